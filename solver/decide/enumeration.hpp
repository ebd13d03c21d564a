// Over a small field, tries all values of the variables in a fixed order, and tests each fact as
// soon as its last variable has one. The checker's rule `exhaustion` repeats the search.
#pragma once

#include "solver/decide/facts.hpp"

namespace gbcert::solver::decision {

struct EnumerationPlan {
  std::vector<Variable> order;
  double work;  // To the end, if each fact holds at one point in p.
};

/// One greedy attempt, and more while they cost little beside the best plan's work.
EnumerationPlan plan_enumeration(const Facts& facts, Workspace& workspace);

struct Enumerated {
  /// A common zero, in the order of the plan.
  std::optional<std::vector<std::uint32_t>> values;
  /// If there is none: the facts and the variables that it took to see that.
  Facts facts;
  std::vector<Variable> variables;
};

Enumerated enumerate(const Facts& facts, const std::vector<Variable>& order, Workspace& workspace);

}  // namespace gbcert::solver::decision

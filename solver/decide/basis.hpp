// Hands the facts to a Gröbner basis engine, in a ring of just their variables, and takes back the
// basis with its derivation.
#pragma once

#include "solver/decide/facts.hpp"

namespace gbcert::solver::decision {

struct FoundBasis {
  /// If there are finitely many solutions, one of them is constant or univariate.
  Facts facts;
  /// Variables that take infinitely many values at the solutions over the algebraic closure.
  std::vector<Variable> unbounded;
};

/// Empty if that takes more than `work`.
std::optional<FoundBasis> basis_of(const Facts& facts, std::uint64_t work, Workspace& workspace);

}  // namespace gbcert::solver::decision

// The claim that equations have a solution in GF(p), or none. See docs/decide-format.md.
#pragma once

#include "checker/kernel/certificate.hpp"

namespace gbcert::checker {

// It shows that some assumptions hold together at no solution.
struct Conflict {
  enum Rule { kConstant, kFactors, kRoots, kRange, kExhaustion };
  static constexpr std::array kRuleNames{"constant", "factors", "roots", "range", "exhaustion"};

  struct Case {
    Id assumption;
    std::size_t conflict;  // an earlier one, counted from 0
  };

  Rule rule = kConstant;
  Ids lines;                             // `line` and then any `bits`; or `lines`
  std::vector<Case> cases;               // for `factors` and `roots`
  std::vector<std::uint32_t> variables;  // for `exhaustion`; distinct
};

// The field is GF(p).
struct Decision {
  bool is_sat() const { return !model.empty(); }

  std::size_t equations = 0;  // So many inputs come first. A refutation may assume the others.
  // Just one of these is not empty.
  std::vector<Integer> model;  // a residue for each variable
  std::vector<Conflict> refutation;
};

}  // namespace gbcert::checker

// The tree of a search that found no model, and the way from it to a certificate.
#pragma once

#include "solver/derivation/proof.hpp"
// It includes FLINT, which comes last.
#include "solver/decide/facts.hpp"

namespace gbcert::solver::decision {

struct Conflict;
using ConflictPointer = std::shared_ptr<const Conflict>;

/// The assumptions of those levels hold together at no solution. See docs/decide-format.md.
struct Conflict {
  /// The last is no rule: it says only that no guess has led anywhere.
  enum class Rule { kConstant, kFactors, kRoots, kRange, kExhaustion, kUnproved };
  struct Case {
    FactPointer assumption;
    ConflictPointer conflict;
  };

  Rule rule;
  Facts facts = {};
  Levels levels = {};
  std::vector<Case> cases = {};
  std::vector<Variable> variables = {};

  bool is_proved() const { return rule != Rule::kUnproved; }
};

/// Fills an empty proof, and returns the value of the key `decision`. The conflict is proved and
/// has no levels.
std::string write_refutation(const Facts& equations, const Conflict& conflict, Workspace& workspace,
                             Proof& proof);

/// The fact as an input of a certificate.
Step step_of(const Fact& fact, Workspace& workspace);

}  // namespace gbcert::solver::decision

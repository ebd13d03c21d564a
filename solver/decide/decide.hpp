// Whether equations over GF(p) have a solution in GF(p) itself. See docs/decide.md.
#pragma once

#include "common/constraints/constraints.hpp"
#include "solver/derivation/proof.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver {

struct Decision {
  enum class Answer { kSat, kUnsat, kUnknown };

  Ring ring;
  Answer answer = Answer::kUnknown;
  /// For kSat, a residue in decimal for each of the user's variables.
  std::vector<std::string> model = {};
  /// For the certificate: its inputs and steps, and its further claim.
  Proof proof = {};
  std::string claim = {};
};

/// It goes on for as long as more work might settle the matter. The result is the same on each run.
Decision decide(const common::Constraints& constraints, bool certify, const Context& context);

}  // namespace gbcert::solver

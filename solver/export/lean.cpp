// A theorem for Lean 4 with Mathlib: one `linear_combination` for each step.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solver/certificate/polynomial_text.hpp"
#include "solver/derivation/cofactors.hpp"
#include "solver/export/formal_proof.hpp"
#include "solver/export/names.hpp"

namespace gbcert::solver {
namespace {

bool lean_accepts(const std::string& name) {
  return !resembles_formal_name(name) && name != "pow_eq_zero_iff";
}

std::string lean_combination(const Ring& ring, const Proof& proof, const Step& step) {
  std::vector<std::string> summands;
  for (const auto& [source, cofactor] : cofactors_of(ring, step)) {
    summands.push_back(
        fmt::format("({}) * {}", to_text(ring, cofactor), formal_name(proof, source)));
  }
  if (summands.empty()) return "rfl";
  return fmt::format("linear_combination {}", fmt::join(summands, "\n      + "));
}

}  // namespace

void write_lean(const Vanishing& theorem, const TextSink& sink) {
  const Proof& proof = theorem.proof;
  Ring ring = renamed(theorem.ring, names_for(theorem.ring.variables, lean_accepts));
  sink(renaming_comments(theorem.ring, ring, "--"));
  // Any library can make a keyword of any word; quoted, a name is never one.
  for (std::string& name : ring.variables) {
    if (!is_letter_and_digits(name)) name = fmt::format("«{}»", name);
  }
  const auto vanishes = [&](const Polynomial& p) {
    return fmt::format("({} : ℚ) = 0", to_text(ring, p));
  };

  sink(fmt::format("import Mathlib\n\nset_option maxHeartbeats 0\n\ntheorem member ({} : ℚ)\n",
                   fmt::join(ring.variables, " ")));
  for (Id id = 0; id < proof.input_count; ++id) {
    sink(fmt::format("    ({} : {})\n", formal_name(proof, id),
                     vanishes(polynomial_of(proof.steps[id]))));
  }
  sink(fmt::format("    : {} := by\n", vanishes(theorem.polynomial)));
  for (Id id = proof.input_count; id < proof.steps.size(); ++id) {
    sink(fmt::format("  have {} : {} := by\n    {}\n", formal_name(proof, id),
                     vanishes(polynomial_of(proof.steps[id])),
                     lean_combination(ring, proof, proof.steps[id])));
  }
  if (theorem.exponent > 1) {
    sink(fmt::format("  refine (pow_eq_zero_iff (n := {}) (by norm_num)).mp ?_\n",
                     theorem.exponent));
  }
  sink(fmt::format("  linear_combination {}\n", formal_name(proof, proof.claims.members.front())));
}

}  // namespace gbcert::solver

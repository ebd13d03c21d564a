// What engines are asked, and what they answer.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "solver/derivation/proof.hpp"

namespace gbcert::solver {

enum class Engine { kAuto, kRb, kMatrix, kF4, kF5c };

struct SolveOptions {
  Engine engine = Engine::kAuto;
  ModuleOrder module_order = ModuleOrder::kSchreyer;
  RewriteOrder rewrite_order = RewriteOrder::kRat;
  /// Without it only the polynomials of the basis are of use, and no certificate can be written.
  bool certify = true;
  /// Lets the proof be the cheapest one, with lemmas if they help.
  bool compact = false;
  /// With `compact`, over Q: takes a modular lemma if one is found, whatever the estimates say.
  bool modular = false;
  /// Demands a rewrite basis whose generators are the inputs as given, whatever that costs.
  bool inputs_are_generators = false;
  /// The search stops, with a claim of membership and no basis, once this is seen in the ideal.
  std::optional<Polynomial> goal;
  /// For homogeneous inputs, under the engines auto and f4. Whenever work is left, but none up to
  /// `degree`, it is shown the leads of the reduced basis so far; a degree may come twice or be
  /// skipped. If it returns true, that basis is the result, with no rewrite basis.
  std::function<bool(std::uint64_t degree, std::span<const Monomial> leads)> stop_after_degree;
};

inline bool wants_rewrite_basis(const SolveOptions& options) {
  return options.certify && !options.compact && !options.stop_after_degree;
}

struct Statistics {
  Engine engine = Engine::kAuto;  // The one that produced the result.
  bool came_from_grevlex = false;
  bool used_fglm = false;
  bool truncated = false;  // Whether `stop_after_degree` ended the search.
  std::size_t rewrite_basis_size = 0;
  std::size_t zero_reductions = 0;
  std::size_t primes = 0;
  std::string remark;  // For the user, when the way taken is not the one expected.
};

struct Solution {
  Proof proof;
  Statistics statistics;
};

}  // namespace gbcert::solver

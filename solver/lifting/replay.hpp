// Repeats a derivation under other primes. Its shape is known, so only the arithmetic is left: no
// monomial is multiplied, no divisor is looked for, and no row is reduced in vain.
#pragma once

#include <span>
#include <vector>

#include "solver/lifting/pass.hpp"

namespace gbcert::solver {

class Replay {
 public:
  /// Each step of `shape` must be one multiple that monic reducers clear in turn, made monic.
  /// The shape and the inputs must outlive the replay.
  Replay(const Draft<WordField>& shape, std::span<const Polynomial> inputs, MonomialTable& table);

  /// A FillPass.
  bool operator()(Pass& pass, const std::vector<bool>& wanted) const;

 private:
  using Slots = std::vector<std::uint32_t>;

  struct Plan {
    std::vector<std::uint32_t> rows;  // For each multiple, its place in `rows_`.
    Slots result;
  };

  bool replay_step(Id id, const PrimeBlock& block, Pass& pass, bool keep_multipliers) const;

  const Draft<WordField>& shape_;
  std::span<const Polynomial> inputs_;
  std::vector<Slots> rows_;  // One for each distinct multiple.
  std::vector<Plan> plans_;  // By id.
  std::size_t slot_count_ = 0;
};

}  // namespace gbcert::solver

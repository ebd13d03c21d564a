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
  /// Its steps and the inputs must outlive the replay. With no inputs, each pass brings their
  /// lists.
  Replay(const Draft<WordField>& shape, std::span<const Polynomial> inputs, MonomialTable& table);

  enum class Trial { kHolds, kTermLeftOver, kUnluckyPrime };

  /// Replays every step and tests its identity. A pass that holds is kept until it is asked for.
  Trial try_out(Pass pass, const MonomialTable& table);

  /// A FillPass.
  bool operator()(Pass& pass, const std::vector<bool>& wanted) const;

 private:
  using Slots = std::vector<std::uint32_t>;

  struct Plan {
    std::vector<std::uint32_t> rows;  // For each multiple, its place in `rows_`.
    Slots result;
  };

  PrimeBlock block_for(const Pass& pass, std::vector<LaneSums>& sums) const;
  bool replay_step(Id id, const PrimeBlock& block, Pass& pass, bool keep_multipliers) const;

  std::span<const DraftStep<WordField>> steps_;
  std::size_t input_count_;
  std::span<const Polynomial> inputs_;
  std::vector<Slots> rows_;  // One for each distinct multiple.
  std::vector<Plan> plans_;  // By id.
  std::size_t slot_count_ = 0;
  mutable Pass tried_{};  // Its lists go to the one pass that has its primes.
};

}  // namespace gbcert::solver

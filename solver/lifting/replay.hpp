// Repeats a derivation under other primes. Its shape is known, so only the arithmetic is left: no
// monomial is multiplied, no divisor is looked for, and no row is reduced in vain.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "solver/derivation/draft.hpp"
#include "solver/lifting/pass.hpp"

namespace gbcert::solver {

/// The arithmetic alone, as plain data that can go to another process.
struct ReplayProgram {
  using Slots = std::vector<std::uint32_t>;

  /// Fills at least the `wanted` lists of a pass that has its inputs' lists, or returns false if
  /// one of its primes is unlucky, or once `goes_on` says no. Several threads may call it at once.
  bool run(Pass& pass, const std::vector<bool>& wanted,
           const std::function<bool()>& goes_on = {}) const;

  std::string bytes() const;
  static ReplayProgram from(std::string_view bytes);

  std::uint64_t input_count = 0;
  std::uint64_t slot_count = 0;
  // One for each distinct multiple.
  std::vector<Slots> rows;
  std::vector<Id> id_of_row;
  // By id.
  std::vector<std::vector<std::uint32_t>> rows_of_step;
  std::vector<Slots> result_of_step;
};

class Replay {
 public:
  /// Each step of `shape` must be one multiple that monic reducers clear in turn, made monic.
  /// Its steps and the inputs must outlive the replay. With no inputs, each pass brings their
  /// lists.
  Replay(const Draft<WordField>& shape, std::span<const Polynomial> inputs, MonomialTable& table);

  enum class Trial { kHolds, kTermLeftOver, kUnluckyPrime };

  /// Replays every step and tests its identity. A pass that holds is kept until it is asked for.
  Trial try_out(Pass pass, const MonomialTable& table);

  const ReplayProgram& program() const { return program_; }
  /// Gives the pass room for every list, and its inputs' lists.
  void begin(Pass& pass) const;
  /// `begin`, and then the program.
  bool operator()(Pass& pass, const std::vector<bool>& wanted) const;

 private:
  std::span<const DraftStep<WordField>> steps_;
  std::span<const Polynomial> inputs_;
  ReplayProgram program_;
  mutable Pass tried_{};  // Its lists go to the one pass that has its primes.
};

}  // namespace gbcert::solver

// Puts off adding the tails of a bundle to a block of rows until the sweep reaches their columns.
// By then most of the bundle's multipliers are known, and each column is written once for all.
#pragma once

#include <vector>

#include "solver/matrix/columns.hpp"

namespace gbcert::solver {

template <class Lanes>
class BundleQueue {
 public:
  using Summand = typename Lanes::Summand;

  BundleQueue(const Columns& columns, Lanes& lanes) : columns_(columns), lanes_(lanes) {}

  /// After `Lanes::start`.
  void start() {
    waiting_.resize(columns_.bundle_count());
    first_due_.resize(columns_.size(), Columns::kNone);
  }

  /// Adds multiples of a reducer's tail, when the sweep is at its leading column.
  void add(const Reducer& reducer, Summand summand) {
    const std::span tail = columns_.tail(reducer);
    if (tail.empty()) return;
    if (reducer.bundle == Columns::kNone || columns_.bundle(reducer.bundle).members == 1) {
      return lanes_.add_terms(summand.multipliers.data(), tail, summand.coefficients);
    }
    Waiting& waiting = waiting_[reducer.bundle];
    if (waiting.summands.empty()) {
      waiting.columns = tail;
      schedule(reducer.bundle);
    }
    // The others may be ahead, by less than a stride.
    const std::span behind = tail.first(tail.size() - waiting.columns.size());
    if (!behind.empty()) lanes_.add_terms(summand.multipliers.data(), behind, summand.coefficients);
    summand.coefficients += behind.size();
    waiting.summands.push_back(summand);
  }

  /// Adds all that is owed to this slot, which the sweep has reached.
  void settle(std::size_t slot) {
    for (std::uint32_t bundle = std::exchange(first_due_[slot], Columns::kNone);
         bundle != Columns::kNone;) {
      advance(std::exchange(bundle, waiting_[bundle].next_due));
    }
  }

 private:
  /// How many columns are served at a time while more of the bundle may be to come.
  static constexpr std::size_t kStride = 32;

  struct Waiting {
    std::span<const Monomial> columns;  // Still to be served; the summands point to the first.
    std::vector<Summand> summands;
    std::uint32_t next_due = Columns::kNone;  // Another bundle that is due at the same slot.
  };

  void schedule(std::uint32_t bundle) {
    const std::uint32_t slot = columns_.slot_of(waiting_[bundle].columns.front());
    waiting_[bundle].next_due = std::exchange(first_due_[slot], bundle);
    lanes_.touched()[slot] = 1;
  }

  void advance(std::uint32_t bundle) {
    Waiting& waiting = waiting_[bundle];
    const std::size_t left = waiting.columns.size();
    const bool is_last = left <= columns_.bundle(bundle).shortest_tail || left < 2 * kStride;
    lanes_.add_products(waiting.summands, waiting.columns.first(is_last ? left : kStride));
    if (is_last) return waiting.summands.clear();
    waiting.columns = waiting.columns.subspan(kStride);
    for (Summand& summand : waiting.summands) summand.coefficients += kStride;
    schedule(bundle);
  }

  const Columns& columns_;
  Lanes& lanes_;
  std::vector<Waiting> waiting_;          // By bundle.
  std::vector<std::uint32_t> first_due_;  // By slot; all kNone between blocks.
};

}  // namespace gbcert::solver

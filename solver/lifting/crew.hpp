// The helpers of a run on a cluster. They know nothing of the problem: rank 0 sends each a replay's
// program once, and then passes to fill. A result is filed under its primes, whoever sent it.
#pragma once

#include <map>
#include <set>

#include "process/ranks.hpp"
#include "solver/lifting/replay.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver {

/// For rank 0, on one thread.
class PassCrew {
 public:
  using LiftNumber = std::uint64_t;

  explicit PassCrew(process::Ranks& ranks) : ranks_(ranks), helpers_(ranks.count() - 1) {}

  std::size_t size() const { return helpers_.size(); }
  LiftNumber begin_lift() { return ++lifts_begun_; }
  /// Its passes are dropped from now on.
  void end_lift(LiftNumber lift);

  /// Whether some helper has fewer than two orders: the second keeps it busy while we are.
  bool has_room() const;
  /// To the helper with the fewest orders. The passes have their inputs' lists.
  void order(LiftNumber lift, const ReplayProgram& program, const std::vector<Pass>& passes,
             const std::vector<bool>& wanted);
  /// The lift's passes that have come back, unlucky ones with no lists. If it is to `wait`, it
  /// first waits for some helper's answer.
  std::vector<Pass> collect(LiftNumber lift, bool wait);

  /// Last of all. It waits for the orders that are still out.
  void dismiss();

 private:
  struct Helper {
    std::size_t orders = 0;
    std::set<LiftNumber> programs;
  };

  void file(const process::Ranks::Message& answer);

  process::Ranks& ranks_;
  std::vector<Helper> helpers_;  // By rank, less 1.
  LiftNumber lifts_begun_ = 0;
  std::map<LiftNumber, std::vector<Pass>> arrived_;  // For each lift with orders, until it ends.
};

/// For the other ranks: fills passes until it is dismissed. It calls `prepare` at its first order.
void serve_passes(process::Ranks& ranks, const std::function<const Context&()>& prepare);

}  // namespace gbcert::solver

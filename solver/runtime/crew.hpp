// The helpers of a run on a cluster. They know nothing of the problem. For each job, rank 0 briefs
// a helper once and then sends it orders, whose answers depend on those bytes alone.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <vector>

#include "process/ranks.hpp"

namespace gbcert::solver {

enum class Trade : std::uint32_t { kFillPasses, kSpellFractions };

/// For rank 0, on one thread.
class Crew {
 public:
  class Job;

  explicit Crew(process::Ranks& ranks) : ranks_(ranks), orders_out_(ranks.count() - 1) {}

  std::size_t size() const { return orders_out_.size(); }
  /// Whether some helper has fewer than two orders: the second keeps it busy while we are.
  bool has_room() const;
  /// Last of all, when no job is left.
  void dismiss();

 private:
  void file(process::Ranks::Message answer);

  process::Ranks& ranks_;
  std::vector<std::size_t> orders_out_;  // By rank, less 1.
  std::uint64_t jobs_begun_ = 0;
  std::map<std::uint64_t, std::vector<std::string>> answers_;  // For each job, until it ends.
};

class Crew::Job {
 public:
  using Briefing = std::function<std::string()>;

  Job(Crew& crew, Trade trade, Briefing briefing);
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;
  /// The helpers drop the orders that are still out.
  ~Job();

  /// To the helper with the fewest orders.
  void order(std::string bytes);
  /// The answers that have come, in any order. If it is to `wait`, it first waits for an answer to
  /// some job.
  std::vector<std::string> collect(bool wait);

 private:
  Crew& crew_;
  std::uint64_t number_;
  Trade trade_;
  Briefing briefing_;
  std::set<std::size_t> briefed_;  // Ranks.
};

/// Long work asks this now and then, on any thread. Once it is false, the answer does not matter.
using StillWanted = std::function<bool()>;
/// Answers the orders of one job.
using Worker = std::function<std::string(std::string_view order, const StillWanted&)>;
using Hire = std::function<Worker(Trade, std::string_view briefing)>;

/// For the other ranks: answers orders until it is dismissed.
void serve(process::Ranks& ranks, const Hire& hire);

}  // namespace gbcert::solver

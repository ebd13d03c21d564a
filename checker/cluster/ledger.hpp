// Accounts for each sum or slice of a job exactly once. Parts are dealt out in a row, and one is
// struck off only by the rank that holds it.
#pragma once

#include <algorithm>
#include <mutex>
#include <optional>
#include <vector>

#include "checker/cluster/protocol.hpp"
#include "checker/kernel/failure.hpp"

namespace gbcert::checker::cluster {

// Any thread may call it.
class Ledger {
 public:
  enum class Sought { kFirstFailure, kAnyFailure };

  // Each part but the last is a multiple of `grain`.
  Ledger(std::size_t count, std::size_t ranks, std::size_t grain,
         Sought sought = Sought::kFirstFailure)
      : count_(count), grain_(grain), sought_(sought), held_(ranks) {}

  // Parts shrink towards the end, so that the ranks finish together.
  std::optional<Part> take(std::size_t rank) {
    const std::lock_guard lock(mutex_);
    if (next_ == count_ || is_closed_ || held_.at(rank)) return std::nullopt;
    const std::size_t left = count_ - next_;
    const std::size_t grains = left / (2 * held_.size() * grain_);
    held_[rank] = Part{next_, std::min(std::max<std::size_t>(grains, 1) * grain_, left)};
    next_ += held_[rank]->count;
    return held_[rank];
  }

  void record(std::size_t rank, Part part, Result result) {
    const std::lock_guard lock(mutex_);
    if (held_.at(rank) != part) limit("rank " + std::to_string(rank) + " reports others' work");
    held_[rank].reset();
    if (result == Result::kPassed) passed_ += part.count;
    if (result != Result::kFailed) return;
    if (!first_failed_ || part.first < first_failed_->first) first_failed_ = part;
    is_closed_ = true;
  }

  // Whether the rank holds a part that can no longer change the outcome.
  bool works_in_vain(std::size_t rank) {
    const std::lock_guard lock(mutex_);
    const std::optional<Part>& part = held_.at(rank);
    if (!part || !first_failed_) return false;
    return sought_ == Sought::kAnyFailure || first_failed_->first < part->first;
  }

  // Deals out no more.
  void close() {
    const std::lock_guard lock(mutex_);
    is_closed_ = true;
  }

  // These are for when no rank is at work.
  std::optional<Part> first_failed() const { return first_failed_; }
  bool has_all_passed() const { return !first_failed_ && passed_ == count_; }

 private:
  const std::size_t count_, grain_;
  const Sought sought_;
  std::mutex mutex_;
  std::vector<std::optional<Part>> held_;  // by rank
  std::size_t next_ = 0, passed_ = 0;
  std::optional<Part> first_failed_;
  bool is_closed_ = false;
};

}  // namespace gbcert::checker::cluster

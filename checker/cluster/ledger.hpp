// Accounts for each sum of a job exactly once. Parts are dealt out in a row, and one is struck off
// only by the rank that holds it.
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
  // Each part but the last is a multiple of `grain`.
  Ledger(std::size_t count, std::size_t ranks, std::size_t grain)
      : count_(count), grain_(grain), held_(ranks) {}

  // Parts shrink towards the end, so that the ranks finish together. They are also small until
  // rank 0 joins in, since it may yet pass all at once.
  std::optional<Part> take(std::size_t rank) {
    const std::lock_guard lock(mutex_);
    if (next_ == count_ || is_closed_ || held_.at(rank)) return std::nullopt;
    const std::size_t left = count_ - next_;
    has_leader_joined_ = has_leader_joined_ || rank == 0;
    const std::size_t grains = has_leader_joined_ ? left / (2 * held_.size() * grain_) : 0;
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
    return part && (has_passed_at_once_ || (first_failed_ && first_failed_->first < part->first));
  }

  // By rank 0 alone. No part that passes counts then.
  void record_all_passed() {
    const std::lock_guard lock(mutex_);
    is_closed_ = has_passed_at_once_ = true;
  }

  // Deals out no more.
  void close() {
    const std::lock_guard lock(mutex_);
    is_closed_ = true;
  }

  // These are for when no rank is at work.
  std::optional<Part> first_failed() const { return first_failed_; }
  bool has_all_passed() const {
    return !first_failed_ && (has_passed_at_once_ || passed_ == count_);
  }

 private:
  const std::size_t count_, grain_;
  std::mutex mutex_;
  std::vector<std::optional<Part>> held_;  // by rank
  std::size_t next_ = 0, passed_ = 0;
  std::optional<Part> first_failed_;
  bool is_closed_ = false, has_leader_joined_ = false, has_passed_at_once_ = false;
};

}  // namespace gbcert::checker::cluster

// One search runs until it hands over, and its successor goes on from there.
#pragma once

#include <string>
#include <utility>

#include "solver/engines/search.hpp"

namespace gbcert::solver {

template <class AnyField>
class Relay final : public Search<AnyField> {
 public:
  /// If it comes to a hand-over, the user is told `remark`.
  Relay(SearchPointer<AnyField> first, std::string remark)
      : runner_(std::move(first)), remark_(std::move(remark)) {}

  bool advance() override {
    if (!runner_->advance()) return false;
    if (auto successor = runner_->hand_over()) {
      earlier_work_ += runner_->work();
      runner_ = std::move(successor);
      has_handed_over_ = true;
    }
    return true;
  }

  std::uint64_t work() const override { return earlier_work_ + runner_->work(); }

  Outcome<AnyField> conclude() override {
    Outcome<AnyField> outcome = runner_->conclude();
    if (has_handed_over_) outcome.statistics.remark = remark_;
    return outcome;
  }

 private:
  SearchPointer<AnyField> runner_;
  std::string remark_;
  std::uint64_t earlier_work_ = 0;
  bool has_handed_over_ = false;
};

}  // namespace gbcert::solver

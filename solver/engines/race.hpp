// Two searches for the same basis take turns, and the first to finish wins.
#pragma once

#include <string>
#include <utility>

#include "solver/engines/search.hpp"

namespace gbcert::solver {

template <class AnyField>
class Race final : public Search<AnyField> {
 public:
  using Entrant = std::unique_ptr<Search<AnyField>>;

  /// The rival works only as much as the favourite concedes. If it wins, the user is told `upset`.
  Race(Entrant favourite, Entrant rival, std::string upset = {})
      : favourite_(std::move(favourite)), rival_(std::move(rival)), upset_(std::move(upset)) {}

  bool advance() override {
    rivals_turn_ = rival_->work() < favourite_->concession();
    return (rivals_turn_ ? rival_ : favourite_)->advance();
  }

  std::uint64_t work() const override { return favourite_->work() + rival_->work(); }

  Outcome<AnyField> conclude() override {
    (rivals_turn_ ? favourite_ : rival_).reset();
    Outcome<AnyField> outcome = (rivals_turn_ ? rival_ : favourite_)->conclude();
    if (rivals_turn_ && !upset_.empty()) outcome.statistics.remark = upset_;
    return outcome;
  }

 private:
  Entrant favourite_;
  Entrant rival_;
  std::string upset_;
  bool rivals_turn_ = false;
};

}  // namespace gbcert::solver

// Two searches for the same basis take turns, and the first to finish wins.
#pragma once

#include <utility>

#include "solver/engines/search.hpp"

namespace gbcert::solver {

template <class AnyField>
class Race final : public Search<AnyField> {
 public:
  /// The rival works only as much as the favourite concedes.
  Race(SearchPointer<AnyField> favourite, SearchPointer<AnyField> rival)
      : favourite_(std::move(favourite)), rival_(std::move(rival)) {}

  bool advance() override {
    rivals_turn_ = rival_->work() < favourite_->concession();
    return (rivals_turn_ ? rival_ : favourite_)->advance();
  }

  std::uint64_t work() const override { return favourite_->work() + rival_->work(); }

  Outcome<AnyField> conclude() override {
    (rivals_turn_ ? favourite_ : rival_).reset();
    return (rivals_turn_ ? rival_ : favourite_)->conclude();
  }

 private:
  SearchPointer<AnyField> favourite_;
  SearchPointer<AnyField> rival_;
  bool rivals_turn_ = false;
};

}  // namespace gbcert::solver

// Records which reducers a row uses, over the several passes that it makes down the columns.
//
// A step must use one reducer for each column, or it could not be replayed from its shape. So a
// later pass keeps to the reducer of an earlier one, and their multipliers add up.
#pragma once

#include <utility>

#include "solver/matrix/columns.hpp"
#include "solver/matrix/row.hpp"

namespace gbcert::solver {

template <class AnyField>
class Ledger {
 public:
  using Element = typename AnyField::Element;

  Ledger(const AnyField& field, const Columns& columns) : field_(field), columns_(columns) {}

  /// Starts a pass, which must visit slots in ascending order.
  void open(Row<Element>& row) {
    row_ = &row;
    uses_.clear();
    look_at(0);
  }

  /// The number of the reducer that an earlier pass used at this slot, or Columns::kNone.
  std::uint32_t earlier_at(std::size_t slot) {
    while (next_slot_ < slot) keep_next();
    return next_slot_ == slot ? row_->uses[next_].reducer : Columns::kNone;
  }

  /// For the slot that `earlier_at` was last asked about.
  void enter(std::uint32_t reducer, Element multiplier) {
    if (next_slot_ != Columns::kNone && row_->uses[next_].reducer == reducer) {
      multiplier = field_.add(multiplier, row_->uses[next_].multiplier);
      look_at(next_ + 1);
    }
    if (multiplier != 0) uses_.push_back({reducer, std::move(multiplier)});
  }

  void close() {
    uses_.insert(uses_.end(), row_->uses.begin() + next_, row_->uses.end());
    row_->uses = uses_;
  }

 private:
  void look_at(std::size_t next) {
    next_ = next;
    next_slot_ = next == row_->uses.size() ? Columns::kNone
                                           : columns_.slot_cleared_by(row_->uses[next].reducer);
  }

  void keep_next() {
    uses_.push_back(std::move(row_->uses[next_]));
    look_at(next_ + 1);
  }

  const AnyField& field_;
  const Columns& columns_;
  Row<Element>* row_ = nullptr;
  std::vector<Use<Element>> uses_;
  std::size_t next_ = 0;  // Among the row's earlier uses.
  std::uint32_t next_slot_ = Columns::kNone;
};

}  // namespace gbcert::solver

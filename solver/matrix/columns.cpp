#include "solver/matrix/columns.hpp"

#include <algorithm>

namespace gbcert::solver {

void Columns::restart(ChooseReducer choose) {
  choose_ = std::move(choose);
  for (const Monomial column : descending_) slot_of_[index_of(column)] = kNone;
  descending_.clear();
  earlier_reducers_ = std::move(reducers_);
  reducers_.clear();
  cleared_.clear();
  entries_ = 0;
}

void Columns::make_room() {
  if (slot_of_.size() >= table_.size()) return;
  const std::size_t size = table_.size() + table_.size() / 8;
  slot_of_.resize(size, kNone);
  reducer_of_.resize(size, kNone);
  products_.resize(size);
}

inline void Columns::include(Monomial column) {
  if (slot_of_[index_of(column)] != kNone) return;
  slot_of_[index_of(column)] = 0;
  added_.push_back(column);
}

/// Makes `products_` hold the product of each with the factor.
void Columns::find_products(std::span<const Monomial> monomials, Monomial factor) {
  if (unknown_.size() < monomials.size()) unknown_.resize(monomials.size());
  std::size_t count = 0;
  for (const Monomial monomial : monomials) {
    unknown_[count] = monomial;
    count += products_[index_of(monomial)].factor != factor ? 1 : 0;
  }
  found_.assign(unknown_.begin(), unknown_.begin() + count);
  table_.multiply(found_, factor);
  for (std::size_t k = 0; k < count; ++k) products_[index_of(unknown_[k])] = {factor, found_[k]};
}

std::vector<Monomial> Columns::include(Multiple multiple) {
  const std::span<const Monomial> monomials = monomials_of_(multiple.id);
  table_.announce_products(monomials.size());
  std::vector<Monomial> row(monomials.begin(), monomials.end());
  make_room();
  if (multiple.factor != Monomial::kOne) {
    find_products(monomials, multiple.factor);
    make_room();
    for (Monomial& monomial : row) monomial = products_[index_of(monomial)].result;
  }
  for (const Monomial monomial : row) include(monomial);
  work_ += 4 * row.size();
  return row;
}

void Columns::add_reducers(std::span<const Monomial> columns) {
  std::vector<std::uint32_t> unexpanded;
  for (const Monomial column : columns) {
    const std::optional<Id> id = choose_(column);
    const std::uint32_t earlier =
        std::exchange(reducer_of_[index_of(column)], id ? reducers_.size() : kNone);
    if (!id) continue;
    cleared_.push_back(column);
    entries_ += monomials_of_(*id).size();
    Reducer* known = earlier < earlier_reducers_.size() ? &earlier_reducers_[earlier] : nullptr;
    if (known != nullptr && known->multiple.id == *id && !known->monomials.empty() &&
        known->monomials.front() == column) {
      reducers_.push_back(std::move(*known));
      for (const Monomial monomial : reducers_.back().monomials) include(monomial);
      work_ += reducers_.back().monomials.size();
    } else {
      unexpanded.push_back(reducers_.size());
      reducers_.push_back({{*id, table_.quotient(column, monomials_of_(*id).front())}, {}});
    }
  }
  std::sort(unexpanded.begin(), unexpanded.end(), [&](std::uint32_t a, std::uint32_t b) {
    return reducers_[a].multiple.factor < reducers_[b].multiple.factor;
  });
  for (const std::uint32_t k : unexpanded) reducers_[k].monomials = include(reducers_[k].multiple);
}

/// Comparisons may be dear and the new columns are often few, so each finds its place by bisection.
void Columns::merge_added() {
  table_.sort_descending(added_);
  auto unmoved = descending_.insert(descending_.end(), added_.begin(), added_.end());
  auto placed = descending_.end();
  for (auto column = added_.rbegin(); column != added_.rend(); ++column) {
    const auto smaller = std::partition_point(descending_.begin(), unmoved,
                                              [&](Monomial m) { return table_.less(*column, m); });
    placed = std::move_backward(smaller, std::exchange(unmoved, smaller), placed);
    *--placed = *column;
  }
}

void Columns::close() {
  if (added_.empty()) return;
  for (std::size_t done = 0; done < added_.size();) {
    const std::vector<Monomial> wave(added_.begin() + done, added_.end());
    done = added_.size();
    add_reducers(wave);
  }
  merge_added();
  for (std::uint32_t slot = 0; slot < size(); ++slot) slot_of_[index_of(descending_[slot])] = slot;
  work_ += 200 * added_.size() + 4 * size();
  added_.clear();
}

void Columns::set_reducer(Id id) {
  const std::span<const Monomial> monomials = monomials_of_(id);
  reducer_of_[index_of(monomials.front())] = reducers_.size();
  reducers_.push_back({{id, Monomial::kOne}, {monomials.begin(), monomials.end()}});
  cleared_.push_back(monomials.front());
  ++pivots_;
  entries_ += monomials.size();
}

}  // namespace gbcert::solver

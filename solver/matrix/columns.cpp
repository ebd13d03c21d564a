#include "solver/matrix/columns.hpp"

#include <algorithm>
#include <utility>

namespace gbcert::solver {

void Columns::restart(ChooseReducer choose) {
  choose_ = std::move(choose);
  for (const Monomial column : descending_) slot_of_[index_of(column)] = kNone;
  descending_.clear();
  earlier_reducers_ = std::move(reducers_);
  reducers_.clear();
  earlier_cleared_ = std::move(cleared_);
  cleared_.clear();
  bundles_.clear();
  bundle_of_.clear();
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

std::vector<Monomial> Columns::include_products(std::span<const Monomial> monomials,
                                                Monomial factor) {
  table_.announce_products(monomials.size());
  std::vector<Monomial> row(monomials.begin(), monomials.end());
  make_room();
  if (factor != Monomial::kOne) {
    find_products(monomials, factor);
    make_room();
    for (Monomial& monomial : row) monomial = products_[index_of(monomial)].result;
  }
  for (const Monomial monomial : row) include(monomial);
  work_ += 4 * row.size();
  return row;
}

std::vector<Monomial> Columns::include(Multiple multiple) {
  return include_products(monomials_of_(multiple.id), multiple.factor);
}

std::uint32_t Columns::include_as_reducer(Multiple multiple) {
  const Monomial lead = table_.product(multiple.factor, monomials_of_(multiple.id).front());
  make_room();
  include(lead);
  return enlist(multiple, lead);
}

std::uint32_t Columns::join_bundle(Frames::Place place, Monomial factor) {
  const auto [known, is_new] =
      bundle_of_.try_emplace(index_of(factor) << 32 | place.frame, bundles_.size());
  if (is_new) bundles_.push_back({place, factor, place.tail_size});
  Bundle& bundle = bundles_[known->second];
  bundle.longest.tail_size = std::max(bundle.longest.tail_size, place.tail_size);
  bundle.shortest_tail = std::min(bundle.shortest_tail, place.tail_size);
  ++bundle.members;
  return known->second;
}

std::uint32_t Columns::enlist(Multiple multiple, Monomial lead) {
  const Frames::Place place = frames_.place_of(multiple.id);
  unexpanded_.push_back(reducers_.size());
  reducers_.push_back(
      {multiple, place.frame == kNone ? kNone : join_bundle(place, multiple.factor)});
  cleared_.push_back(lead);
  return unexpanded_.back();
}

bool Columns::reuse_reducer(Id id, Monomial column) {
  const std::uint32_t earlier = reducer_of_[index_of(column)];
  if (earlier >= earlier_reducers_.size() || earlier_cleared_[earlier] != column) return false;
  Reducer& known = earlier_reducers_[earlier];
  if (known.multiple.id != id || frames_.place_of(id).frame != kNone) return false;
  for (const Monomial monomial : known.own_tail) include(monomial);
  work_ += known.own_tail.size();
  reducers_.push_back(std::move(known));
  cleared_.push_back(column);
  return true;
}

std::vector<std::optional<Id>> Columns::choose_reducers(std::span<const Monomial> columns) const {
  constexpr std::size_t kShare = 512;
  std::vector<std::optional<Id>> chosen(columns.size());
  const auto choose_share = [&](std::size_t share, std::size_t /*worker*/) {
    const std::size_t end = std::min(columns.size(), (share + 1) * kShare);
    for (std::size_t k = share * kShare; k < end; ++k) chosen[k] = choose_(columns[k]);
  };
  const std::size_t shares = (columns.size() + kShare - 1) / kShare;
  if (context_ != nullptr && shares > 1) {
    choose_(columns.front());
    context_->for_each(shares, choose_share);
  } else {
    for (std::size_t share = 0; share < shares; ++share) choose_share(share, 0);
  }
  return chosen;
}

void Columns::add_reducer(Monomial column, std::optional<Id> id) {
  if (id && !reuse_reducer(*id, column)) {
    enlist({*id, table_.quotient(column, monomials_of_(*id).front())}, column);
  }
  reducer_of_[index_of(column)] = id ? reducers_.size() - 1 : kNone;
  entries_ += id ? monomials_of_(*id).size() : 0;
}

void Columns::expand_reducers() {
  std::ranges::sort(unexpanded_, {}, [&](std::uint32_t k) { return reducers_[k].multiple.factor; });
  for (const std::uint32_t number : std::exchange(unexpanded_, {})) {
    Reducer& reducer = reducers_[number];
    const auto [id, factor] = reducer.multiple;
    if (reducer.bundle == kNone) {
      reducer.own_tail = include_products(monomials_of_(id).subspan(1), factor);
      continue;
    }
    Bundle& bundle = bundles_[reducer.bundle];
    const std::span longest = frames_.tail(bundle.longest);
    if (longest.size() == bundle.columns.size()) continue;
    std::vector<Monomial> columns =
        include_products(longest.first(longest.size() - bundle.columns.size()), factor);
    columns.reserve(longest.size());
    columns.insert(columns.end(), bundle.columns.begin(), bundle.columns.end());
    bundle.columns = std::move(columns);
  }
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
  expand_reducers();
  if (added_.empty()) return;
  for (std::size_t done = 0; done < added_.size(); expand_reducers()) {
    for (const auto id : choose_reducers(std::span(added_).subspan(done))) {
      add_reducer(added_[done++], id);
    }
  }
  merge_added();
  for (std::uint32_t slot = 0; slot < size(); ++slot) slot_of_[index_of(descending_[slot])] = slot;
  work_ += 200 * added_.size() + 4 * size();
  added_.clear();
}

void Columns::set_reducer(Id id) {
  const std::span<const Monomial> monomials = monomials_of_(id);
  reducer_of_[index_of(monomials.front())] = reducers_.size();
  reducers_.push_back({{id, Monomial::kOne}, kNone, {monomials.begin() + 1, monomials.end()}});
  cleared_.push_back(monomials.front());
  ++pivots_;
  entries_ += monomials.size();
}

}  // namespace gbcert::solver

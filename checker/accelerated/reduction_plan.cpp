#include "checker/accelerated/reduction_plan.hpp"

#include <set>

namespace gbcert::checker::accelerated {
namespace {

constexpr std::uint32_t kUnmet = INT32_MAX;
constexpr std::uint32_t kOutsideSlice = kUnmet - 1;

}  // namespace

ReductionPlan::ReductionPlan(const Certificate& certificate, const Division& job,
                             std::size_t memory, const Spend& spend, Slice slice)
    : phase_(job.phase),
      slice_(slice),
      divisors_(certificate, shortest_first(certificate, job.divisors)),
      multiples_(certificate, divisors_, kNarrowestFields, memory / 4) {
  while (true) {
    try {
      build(job, memory, spend);
      return;
    } catch (const FieldsTooNarrow& narrow) {
      multiples_ = Multiples(certificate, divisors_, narrow.wider_bits, memory / 4);
    }
  }
}

std::size_t ReductionPlan::bytes() const {
  return multiples_.bytes() + rows_.size() * sizeof(Row) + listed_.size() * sizeof(Handle) +
         places_.size() * sizeof(Place);
}

void ReductionPlan::build(const Division& job, std::size_t memory, const Spend& spend) {
  rows_.clear();
  listed_.clear();
  places_.clear();
  irreducible_count_ = reducer_count_ = 0;
  PackedMonomials& table = multiples_.table();
  // Rows from `closed` on are expanded, which brings further ones, and are then put in order.
  std::size_t closed = 0;
  const auto close = [&] {
    for (std::size_t row = closed; row < rows_.size(); ++row) {
      expand(row);
      spend(multiples_.take_work());
      if (bytes() > memory || rows_.size() + irreducible_count_ >= kUnmet / 2) throw GiveUp();
    }
    std::sort(rows_.begin() + closed, rows_.end(), [&](const Row& a, const Row& b) {
      return a.is_claim() || b.is_claim() ? a.lead < b.lead : table.less(a.lead, b.lead);
    });
    for (; closed < rows_.size(); ++closed) {
      if (!rows_[closed].is_claim()) places_[rows_[closed].lead].number = closed;
    }
  };
  std::set<std::pair<const Polynomial*, Handle>> claimed;
  for (std::size_t k = 0; k < job.count; ++k) {
    const Sum sum = job.sum(k);
    if (sum.cofactors != nullptr) throw GiveUp();
    for (const Multiple& multiple : sum.multiples) {
      const Polynomial* p = multiple.polynomial;
      const Handle m = table.intern(multiple.monomial);
      if (p->is_zero() || !claimed.emplace(p, m).second) continue;
      const Handle lead = table.product(m, multiples_.own(p->terms[0].monomial));
      meet(lead, k);
      // A reducer reduces to zero by definition.
      if (places_[lead].is_reducible && rows_[places_[lead].number].polynomial == p) continue;
      rows_.push_back({p, m, kNone, k, nullptr, 0});
    }
    close();
  }
}

void ReductionPlan::expand(std::size_t row) {
  Row& own = rows_[row];
  const std::span<const Handle> handles = multiples_.expand(own.multiplier, *own.polynomial);
  own.products = multiples_.remembered(own.multiplier);
  if (own.products == nullptr) {
    own.listed = listed_.size();
    listed_.insert(listed_.end(), handles.begin(), handles.end());
  }
  const std::size_t sum = own.sum;
  for (const Handle handle : handles) {
    if (handle >= places_.size() || places_[handle].number == kUnmet) meet(handle, sum);
  }
}

void ReductionPlan::meet(Handle handle, std::size_t sum) {
  if (handle >= places_.size()) places_.resize(multiples_.table().size(), {kUnmet, false});
  Place& place = places_[handle];
  if (place.number != kUnmet) return;
  const auto [polynomial, multiplier] = multiples_.reducer_of(handle);
  place.is_reducible = polynomial != nullptr;
  if (!place.is_reducible) {
    const bool is_inside = !is_sliced() || slice_.holds(multiples_.table().unpack(handle));
    place.number = is_inside ? irreducible_count_++ : kOutsideSlice;
    return;
  }
  place.number = rows_.size();
  rows_.push_back({polynomial, multiplier, handle, sum, nullptr, 0});
  ++reducer_count_;
}

}  // namespace gbcert::checker::accelerated

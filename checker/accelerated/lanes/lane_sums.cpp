#include "checker/accelerated/lanes/lane_sums.hpp"

namespace gbcert::checker::accelerated {
namespace {

// Past this many digits in each factor, the library's faster multiplications win.
constexpr std::size_t kLongFactor = 600;

}  // namespace

LaneSums::LaneSums(Columns& columns, std::size_t memory)
    : columns_(columns), field_(columns.certificate().ring.field), memory_(memory) {
  if (!field_.is_rational()) modulus_.emplace(field_.characteristic);
}

void LaneSums::load(std::span<const Sum> batch) {
  const Certificate& certificate = columns_.certificate();
  denominators_.fill(1);
  pending_.clear();
  for (std::size_t lane = 0; lane < batch.size(); ++lane) {
    columns_.count(sum_factors_[lane].assign(certificate, batch[lane]));
    denominators_[lane] = sum_factors_[lane].common();
    for (std::size_t k = 0; k < batch[lane].multiples.size(); ++k) {
      const Multiple& multiple = batch[lane].multiples[k];
      factors_.clear();
      factors_.set(lane, sum_factors_[lane].of_multiple(k));
      add(factors_.view(), columns_.intern(multiple.monomial), *multiple.polynomial);
    }
  }
  cofactors_.gather(
      certificate.ring, batch,
      [&](LaneIntegers& factors, std::size_t lane, std::size_t k) {
        factors.set(lane, sum_factors_[lane].of_cofactor(k));
      },
      [&](const LaneIntegers& factors, Handle m, Id id) {
        add(factors.view(), columns_.own(m), certificate.polynomial(id));
      });
}

inline void LaneSums::add_product(LaneSum& sum, LaneView a, LaneView b) {
  if (std::min(a.digits.size(), b.digits.size()) > kLongFactor) throw GiveUp();
  if (a.digits.size() + b.digits.size() > sum.room()) {
    bytes_ += (a.digits.size() + b.digits.size() - sum.room()) * sizeof(Digit);
    if (bytes_ > memory_) throw GiveUp();
  }
  // A slot is seldom in the nearest cache.
  columns_.count(5 + a.digits.size() + b.digits.size() + sum.add_product(a, b));
}

inline LaneSum& LaneSums::sum_in(Slot slot) {
  const PendingScales::Age age = std::exchange(ages_[slot], pending_.now());
  if (age != pending_.now() && !sums_[slot].is_untouched()) catch_up(sums_[slot], age);
  return sums_[slot];
}

void LaneSums::catch_up(LaneSum& sum, PendingScales::Age age) {
  sum.take(unscaled_);
  Work work = 20 + unscaled_.view().digits.size();
  add_product(sum, pending_.since(age, work), unscaled_.view());
  columns_.count(work);
  if (pending_.bytes() > memory_) throw GiveUp();
}

void LaneSums::add(LaneView factors, Handle m, const Polynomial& p) {
  const Slot* slot = columns_.expand(m, p);
  sums_.resize(columns_.slot_count());
  ages_.resize(sums_.size());
  for (const Term& term : p.terms) {
    value_.set_all(p.numerators()[term.coefficient]);
    add_product(sum_in(*slot++), value_.view(), factors);
  }
}

// No scale is zero, so those that are pending make no difference here.
bool LaneSums::settle(Slot slot) {
  LaneSum& sum = sums_[slot];
  if (modulus_) {
    columns_.count(modulus_->reduce(sum, top_));
    sum.put(top_);
  }
  if (!sum.is_zero()) return false;
  sum.clear();
  return true;
}

void LaneSums::cancel(Slot slot, Handle m, const Polynomial& p) {
  const Integer& lead = p.numerators()[p.terms[0].coefficient];
  sum_in(slot).take(top_);
  if (lead != 1 && modulus_) {
    value_.set_all(field_.divide(1, lead));
    add_product(sums_[slot], value_.view(), top_.view());
    modulus_->reduce(sums_[slot], top_);
  } else if (lead != 1) {
    divide_fractions(lead);
  }
  add(-top_.view(), m, p);
  sums_[slot].clear();
}

// Divides `top_` by `lead`. A lane's denominator grows if the quotient would be no integer.
void LaneSums::divide_fractions(const Integer& lead) {
  Work work = 0;
  bool grows = false;
  factors_.clear();
  scales_.clear();
  for (std::size_t lane = 0; lane < kLanes; ++lane) {
    top_.view().read(lane, entry_);
    if (divide_or_scale(entry_, lead, quotient_, scale_, work)) {
      grows = true;
      denominators_[lane] *= scale_;
    } else {
      scale_ = 1;
    }
    factors_.set(lane, quotient_);
    scales_.set(lane, scale_);
  }
  columns_.count(work + 30 * kLanes);
  std::swap(top_, factors_);
  if (grows) pending_.push(scales_);
}

std::array<Rational, LaneSums::kLanes> LaneSums::extract(Slot slot) {
  sum_in(slot).take(top_);
  std::array<Rational, kLanes> values;
  for (std::size_t lane = 0; lane < kLanes; ++lane) {
    top_.view().read(lane, entry_);
    field_.reduce(entry_);
    values[lane] = Rational(entry_) / denominators_[lane];
  }
  return values;
}

}  // namespace gbcert::checker::accelerated

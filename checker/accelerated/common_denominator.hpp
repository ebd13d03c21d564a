// Brings fractions over their least common denominator, at about one division for each.
#pragma once

#include "checker/accelerated/limbs.hpp"
#include "checker/accelerated/work.hpp"

namespace gbcert::checker::accelerated {

// Writes a/b as quotient/scale, in lowest terms and with a positive scale. Returns false, and
// leaves `scale` undefined, if that would be 1. b is not zero, and a is neither of the results.
inline bool divide_or_scale(const Integer& a, const Integer& b, Integer& quotient, Integer& scale,
                            Work& work) {
  divide_qr(a, b, quotient, scale);
  work += 2 * product_work(limbs_of(quotient).size(), limbs_of(b).size());
  if (scale.is_zero()) return false;
  work += gcd_work(limbs_of(b).size());
  const Integer common = gcd(scale, b) * b.sign();
  const Integer rest = scale / common;
  scale = b / common;
  quotient *= scale;
  quotient += rest;
  return true;
}

class CommonDenominator {
 public:
  void clear() {
    size_ = 0;
    growth_.clear();
    denominator_ = 1;
    last_ = 0;
  }

  // Appends the fraction a/b, for a positive b.
  void add(const Integer& a, const Integer& b) {
    if (size_ == numerators_.size()) numerators_.emplace_back();
    Integer& numerator = numerators_[size_++];
    if (b != last_) {
      last_ = b;
      divide_qr(denominator_, b, ratio_, scratch_);
      last_divides_ = scratch_.is_zero();
    }
    const Integer& factor = last_divides_ ? ratio_ : denominator_;
    work_ += 2 * product_work(limbs_of(a).size(), limbs_of(factor).size());
    if (last_divides_) {
      numerator = a * factor;
      return;
    }
    product_ = a * factor;
    if (!divide_or_scale(product_, b, numerator, scratch_, work_)) return;
    denominator_ *= scratch_;
    growth_.emplace_back(size_ - 1, scratch_);
    last_ = 0;
  }

  // Once, after the last fraction: the earlier numerators catch up with the denominator.
  Work finish() {
    ratio_ = 1;
    for (; !growth_.empty(); growth_.pop_back()) {
      ratio_ *= growth_.back().second;
      const std::size_t first = growth_.size() > 1 ? growth_[growth_.size() - 2].first : 0;
      for (std::size_t k = first; k < growth_.back().first; ++k) numerators_[k] *= ratio_;
    }
    return std::exchange(work_, 0);
  }

  const Integer& numerator(std::size_t k) const { return numerators_[k]; }
  const Integer& denominator() const { return denominator_; }

 private:
  std::vector<Integer> numerators_;  // Those past `size_` are kept for their memory.
  std::size_t size_ = 0;
  Integer denominator_ = 1;
  // The fractions that made the denominator grow, and by what factor.
  std::vector<std::pair<std::size_t, Integer>> growth_;
  Integer last_ = 0;  // the last b; if it divides the denominator, the quotient is `ratio_`
  bool last_divides_ = false;
  Integer ratio_, product_, scratch_;
  Work work_ = 0;
};

}  // namespace gbcert::checker::accelerated

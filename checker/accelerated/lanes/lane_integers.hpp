// Eight integers of any size side by side, and sums of their products with delayed carries.
// docs/exact-check.md shows that no digit overflows.
#pragma once

#include <span>
#include <vector>

#include "checker/accelerated/lanes/digit_products.hpp"
#include "checker/accelerated/work.hpp"
#include "checker/kernel/field.hpp"

namespace gbcert::checker::accelerated {

// Signs and sizes. Digits lie in 0..2^52-1, the least first.
struct LaneView {
  std::span<const Digit> digits;
  LaneMask negative = 0;

  LaneView operator-() const { return {digits, static_cast<LaneMask>(~negative)}; }
  void read(std::size_t lane, Integer& value) const;
};

class LaneIntegers {
 public:
  LaneView view() const { return {digits_, negative_}; }
  bool is_zero() const { return digits_.empty(); }
  void clear() {
    digits_.clear();
    negative_ = 0;
  }
  // Only for a lane that is zero.
  void set(std::size_t lane, const Integer& value);
  void set_all(const Integer& value);

 private:
  friend class LaneSum;
  std::vector<Digit> digits_;  // The last is not zero in all lanes.
  LaneMask negative_ = 0;
};

class LaneSum {
 public:
  // Returns the work that it took.
  Work add_product(LaneView a, LaneView b) {
    if (a.digits.size() > b.digits.size()) std::swap(a, b);
    const std::size_t held = a.digits.size(), other = b.digits.size();
    if (held == 0) return 0;
    if (digits_.size() < held + other) digits_.resize(held + other);
    for (std::size_t done = 0; done < held; done += kHeldDigits) {
      const std::size_t count = std::min(held - done, kHeldDigits);
      if (load_ + 2 * count > kMaxLoad) carry();
      load_ += 2 * count;
      digit_product(count)(&digits_[done], &a.digits[done], b.digits.data(), other,
                           a.negative ^ b.negative);
    }
    return 5 + (held + 1) * other / 3;
  }

  // Whether nothing was added since the sum was last cleared or taken.
  bool is_untouched() const { return digits_.empty(); }
  bool is_zero();
  void clear() {
    digits_.clear();
    load_ = 0;
  }
  // Both leave their source zero.
  void take(LaneIntegers& value);
  void put(LaneIntegers& value);
  // How many digits it can hold without more memory.
  std::size_t room() const { return digits_.capacity(); }

 private:
  static constexpr std::size_t kMaxLoad = 2047;

  static DigitProduct digit_product(std::size_t held) {
    static const DigitProducts best = runnable_digit_products().back();
    return best[held - 1];
  }
  void carry();

  std::vector<Digit> digits_;  // signed
  std::size_t load_ = 0;       // No digit exceeds load * 2^52 in size.
};

// Reduces sums modulo a prime, by multiplying with its reciprocal.
class LaneModulus {
 public:
  explicit LaneModulus(const Integer& prime);
  // Leaves the sum zero, and `value` congruent to it and below the prime in size.
  Work reduce(LaneSum& sum, LaneIntegers& value);

 private:
  Integer prime_;
  LaneIntegers primes_, reciprocals_, quotients_;
  std::size_t shift_ = 0;  // The reciprocal is just above 2^(52 * shift) / prime.
  LaneSum scratch_;
};

}  // namespace gbcert::checker::accelerated

#include "checker/accelerated/lanes/lane_integers.hpp"

#include <bit>

#include "checker/accelerated/limbs.hpp"
#include "checker/accelerated/processor.hpp"

namespace gbcert::checker::accelerated {
namespace {

// Cuts |value| into digits. The last is not zero.
class DigitsOf {
 public:
  explicit DigitsOf(const Integer& value) : limbs_(limbs_of(value)) {}

  std::size_t size() const {
    if (limbs_.empty()) return 0;
    return (64 * limbs_.size() - std::countl_zero(limbs_.back()) + kDigitBits - 1) / kDigitBits;
  }
  std::int64_t operator[](std::size_t k) const {
    const std::size_t limb = k * kDigitBits / 64, shift = k * kDigitBits % 64;
    const std::uint64_t next = limb + 1 < limbs_.size() ? limbs_[limb + 1] : 0;
    return static_cast<std::int64_t>((limbs_[limb] >> shift | next << 1 << (63 - shift)) &
                                     kDigitMask);
  }

 private:
  decltype(limbs_of(std::declval<const Integer&>())) limbs_;
};

using DigitVector [[gnu::vector_size(sizeof(Digit)), gnu::may_alias]] = std::int64_t;

DigitVector& as_vector(Digit& digit) { return reinterpret_cast<DigitVector&>(digit); }

// Brings all digits but the last into 0..2^52-1.
GBCERT_FOR_EACH_VECTOR_WIDTH void carry_upwards(Digit* digits, std::size_t size) {
  DigitVector carried = {};
  for (std::size_t k = 0; k + 1 < size; ++k) {
    const DigitVector total = as_vector(digits[k]) + carried;
    as_vector(digits[k]) = total & kDigitMask;
    carried = total >> kDigitBits;
  }
  as_vector(digits[size - 1]) += carried;
}

GBCERT_FOR_EACH_VECTOR_WIDTH void negate_lanes(Digit* digits, std::size_t size, LaneMask lanes) {
  const DigitVector shifts = {0, 1, 2, 3, 4, 5, 6, 7};
  const DigitVector flip = -((DigitVector{} + std::int64_t{lanes}) >> shifts & 1);
  for (std::size_t k = 0; k < size; ++k) {
    as_vector(digits[k]) = (as_vector(digits[k]) ^ flip) - flip;
  }
}

GBCERT_FOR_EACH_VECTOR_WIDTH void spread_digits(Digit* digits, std::size_t size, DigitsOf source) {
  for (std::size_t k = 0; k < size; ++k) as_vector(digits[k]) = DigitVector{} + source[k];
}

bool all_lanes_zero(const Digit& digit) {
  std::int64_t any = 0;
  for (const std::int64_t lane : digit) any |= lane;
  return any == 0;
}

}  // namespace

void LaneView::read(std::size_t lane, Integer& value) const {
  std::size_t size = digits.size();
  while (size > 0 && digits[size - 1][lane] == 0) --size;
  assign_limbs(value, size * kDigitBits / 64 + 1, (negative >> lane & 1) != 0, [&](auto* limbs) {
    std::uint64_t pending = 0;
    unsigned filled = 0;  // bits of `pending`
    for (std::size_t k = 0; k < size; ++k) {
      const auto digit = static_cast<std::uint64_t>(digits[k][lane]);
      pending |= digit << filled;
      filled += kDigitBits;
      if (filled < 64) continue;
      *limbs++ = pending;
      filled -= 64;
      pending = digit >> (kDigitBits - filled);
    }
    *limbs = pending;
  });
}

void LaneIntegers::set(std::size_t lane, const Integer& value) {
  const DigitsOf source(value);
  const std::size_t size = source.size();
  if (digits_.size() < size) digits_.resize(size);
  for (std::size_t k = 0; k < size; ++k) digits_[k][lane] = source[k];
  if (value.sign() < 0) negative_ |= 1U << lane;
}

void LaneIntegers::set_all(const Integer& value) {
  const DigitsOf source(value);
  digits_.resize(source.size());
  spread_digits(digits_.data(), digits_.size(), source);
  negative_ = value.sign() < 0 ? UINT8_MAX : 0;
}

// Afterwards the last digit is below 2^52 in size, and its sign is that of the sum.
void LaneSum::carry() {
  if (digits_.empty()) return;
  carry_upwards(digits_.data(), digits_.size());
  const auto is_large = [](std::int64_t digit) { return std::abs(digit) > kDigitMask; };
  if (std::ranges::any_of(digits_.back(), is_large)) {
    digits_.emplace_back();
    carry_upwards(&digits_[digits_.size() - 2], 2);
  }
  load_ = 1;
}

bool LaneSum::is_zero() {
  carry();
  return std::ranges::all_of(digits_, all_lanes_zero);
}

void LaneSum::take(LaneIntegers& value) {
  value.clear();
  if (digits_.empty()) return;
  carry();
  for (std::size_t lane = 0; lane < kDigitLanes; ++lane) {
    value.negative_ |= unsigned{digits_.back()[lane] < 0} << lane;
  }
  if (value.negative_ != 0) {
    negate_lanes(digits_.data(), digits_.size(), value.negative_);
    carry();
  }
  while (!digits_.empty() && all_lanes_zero(digits_.back())) digits_.pop_back();
  value.digits_.swap(digits_);
  load_ = 0;
}

void LaneSum::put(LaneIntegers& value) {
  digits_.swap(value.digits_);
  negate_lanes(digits_.data(), digits_.size(), value.negative_);
  load_ = 1;
  value.clear();
}

LaneModulus::LaneModulus(const Integer& prime) : prime_(prime) { primes_.set_all(prime); }

Work LaneModulus::reduce(LaneSum& sum, LaneIntegers& value) {
  sum.take(value);
  if (value.is_zero()) return 0;
  const std::size_t needed = value.view().digits.size() + primes_.view().digits.size();
  if (shift_ < needed) {
    shift_ = needed;
    reciprocals_.set_all((Integer(1) << kDigitBits * shift_) / prime_ + 1);
  }
  Work work = 60 + scratch_.add_product(value.view(), reciprocals_.view());
  scratch_.take(quotients_);
  LaneView quotients = quotients_.view();
  if (quotients.digits.size() <= shift_) return work;
  quotients.digits = quotients.digits.subspan(shift_);
  sum.put(value);
  work += sum.add_product(-quotients, primes_.view());
  sum.take(value);
  return work;
}

}  // namespace gbcert::checker::accelerated

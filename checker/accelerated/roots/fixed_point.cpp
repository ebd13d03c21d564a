// Horner's scheme at a dyadic point, with only the digits that matter and a bound on what is lost.
#include "checker/accelerated/roots/methods.hpp"

namespace gbcert::checker::accelerated {
namespace {

using Exponents = std::vector<std::int64_t>;

// For each k below `count`, an e with |t|^k <= 2^e. The first is 0. The dyadic t is not zero.
Exponents bounds_on_powers(const Rational& t, std::size_t count) {
  constexpr std::int64_t kKept = 31;
  const std::int64_t dropped = bit_count(numerator(t)) - kKept;
  Integer top;
  scale_into(top, abs(numerator(t)), -dropped);
  const std::uint64_t base = top.convert_to<std::uint64_t>() + 1;
  const std::int64_t base_exponent = dropped - msb(denominator(t));

  Exponents bounds{0};
  std::uint64_t power = 1;
  for (std::int64_t exponent = 0; bounds.size() < count;) {
    power *= base;
    const int excess = std::max<int>(std::bit_width(power), kKept) - kKept;
    power = (power >> excess) + 1;
    exponent += base_exponent + excess;
    bounds.push_back(exponent + std::bit_width(power));
  }
  return bounds;
}

// An e such that term k of p, from k = `skip` on and without so many factors t, is at most 2^e.
std::int64_t bound_on_terms(const Univariate& p, const Exponents& powers, std::size_t skip) {
  std::int64_t largest = INT64_MIN;
  for (std::size_t k = skip; k < p.size(); ++k) {
    if (p[k] != 0) largest = std::max(largest, bit_count(p[k]) + powers[k - skip]);
  }
  return largest;
}

// p(t) / 2^unit, off by at most 2·size. Each step rounds twice, to multiples of what a later
// product with t^k leaves no larger than 2^unit.
Integer value_in_units(const Univariate& p, const Rational& t, const Exponents& powers,
                       std::int64_t unit) {
  const Integer above = numerator(t);
  const std::int64_t below = msb(denominator(t));
  Integer value, scratch;
  for (std::size_t k = p.size(); k-- > 0;) {
    if (value != 0) {
      scratch = value * above;
      scale_into(value, scratch, powers[k] - powers[k + 1] - below);
    }
    scale_into(scratch, p[k], powers[k] - unit);
    value += scratch;
  }
  return value;
}

}  // namespace

int rounded_sign_at(const Univariate& p, const Rational& t) {
  if (is_dyadic(t) && t != 0 && !p.empty()) {
    const Exponents powers = bounds_on_powers(t, p.size());
    const std::int64_t top = bound_on_terms(p, powers, 0);
    const std::int64_t length = bit_count(numerator(t));
    // Near a simple root about as many bits cancel as t has, and then as many again.
    const std::int64_t least = 2 * length + 64;
    for (std::int64_t bits = least; bits < least + length * std::ssize(p); bits *= 2) {
      const Integer value = value_in_units(p, t, powers, top - bits);
      if (abs(value) > 2 * p.size()) return value.sign();
    }
  }
  return plain_root_methods().sign_at(p, t);
}

Range rounded_enclosure(const Univariate& p, const Range& t) {
  if (!is_dyadic(t.low) || !is_dyadic(t.high) || t.low == t.high || p.size() < 2) {
    return plain_root_methods().enclose(p, t);
  }
  const Exponents powers = bounds_on_powers(std::max<Rational>(abs(t.low), abs(t.high)), p.size());
  const Rational width = t.high - t.low;
  // The format's radius is at most size^2 units, and rounding adds 2·size.
  const std::int64_t unit =
      bound_on_terms(p, powers, 1) + bit_count(numerator(width)) - msb(denominator(width));
  const Integer radius = Integer(p.size()) * (p.size() + 2);
  const Integer centre = value_in_units(p, t.low, powers, unit);

  const Integer power = Integer(1) << std::abs(unit);
  const Rational size = unit < 0 ? Rational(1) / power : Rational(power);
  return {size * Integer(centre - radius), size * Integer(centre + radius)};
}

}  // namespace gbcert::checker::accelerated

#include "solver/roots/dyadic.hpp"

#include <bit>
#include <cmath>

namespace gbcert::solver::roots {
namespace {

/// Bounds the powers of a number that is not zero by powers of 2.
class PowerBits {
 public:
  explicit PowerBits(const Dyadic& t) {
    long exponent = 0;
    const double mantissa = mpz_get_d_2exp(&exponent, t.mantissa.get_mpz_t());
    whole_ = exponent + t.exponent;
    fraction_ = std::log2(std::abs(mantissa)) + 1e-9;
  }

  std::int64_t operator()(std::int64_t k) const {
    return whole_ * k + static_cast<std::int64_t>(std::ceil(fraction_ * static_cast<double>(k)));
  }

 private:
  std::int64_t whole_;
  double fraction_;
};

}  // namespace

std::int64_t largest_term(const Univariate& p, const Dyadic& t, std::size_t skip) {
  const PowerBits power(t);
  std::int64_t largest = INT64_MIN;
  for (std::size_t k = skip; k < p.size(); ++k) {
    if (p[k] != 0) largest = std::max(largest, bits_of(p[k]) + power(std::int64_t(k - skip)));
  }
  return largest;
}

// Step k of Horner's scheme has the unit that the remaining k products bring to the final one.
mpz_class value_in_units(const Univariate& p, const Dyadic& t, std::int64_t unit) {
  mpz_class value;
  if (t.mantissa == 0) {
    if (!p.empty()) set_scaled(value, p.front(), -unit);
    return value;
  }
  const PowerBits power(t);
  mpz_class scratch;
  std::int64_t earlier = 0;
  for (std::int64_t k = std::ssize(p); k-- > 0;) {
    const std::int64_t own = power(k);
    scratch = value * t.mantissa;
    set_scaled(value, scratch, own - std::exchange(earlier, own) + t.exponent);
    set_scaled(scratch, p[k], own - unit);
    value += scratch;
  }
  return value;
}

Dyadic value_at(const Univariate& p, Dyadic t, std::int64_t bits, std::int64_t expected) {
  if (t.mantissa == 0) return {p.front(), 0};
  const auto zeros = mpz_scan1(t.mantissa.get_mpz_t(), 0);
  t = {t.mantissa >> zeros, t.exponent + static_cast<std::int64_t>(zeros)};
  // The value is a multiple of 2 to this.
  const std::int64_t grain = std::min<std::int64_t>(t.exponent, 0) * (std::ssize(p) - 1);
  const std::int64_t noise = std::bit_width(2 * p.size());
  for (std::int64_t spare = 24;; spare = 2 * spare + 64 + std::ssize(p) / 4) {
    const std::int64_t unit = expected - bits - noise - spare;
    Dyadic value{value_in_units(p, t, unit), unit};
    if (bits_of(value.mantissa) > bits + noise) return value;
    if (std::max(value.magnitude(), unit + noise) + 1 < grain) return {};
  }
}

int sign_at(const Univariate& p, const Dyadic& t) {
  if (t.mantissa == 0) return sgn(p.front());
  return sgn(value_at(p, t, 1, largest_term(p, t) - bits_of(t.mantissa)).mantissa);
}

}  // namespace gbcert::solver::roots

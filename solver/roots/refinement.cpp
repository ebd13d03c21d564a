#include "solver/roots/refinement.hpp"

#include <algorithm>

namespace gbcert::solver::roots {

Refinement::Refinement(const Univariate& f, const IsolatedRoot& root)
    : f_(&f), low_(root.low), is_exact_(root.is_low), slope_(root.magnitude - root.low.exponent) {
  if (low_.mantissa == 0) slope_ = bits_of(f[1]);
}

void Refinement::narrow_to(std::int64_t exponent) {
  while (!is_exact_ && low_.exponent > exponent) {
    const std::int64_t missing = low_.exponent - exponent;
    // Steps that double should end right at the goal, as the last are the dearest.
    std::int64_t bits = missing;
    for (std::int64_t parts = 3; bits > stride_; parts = 2 * parts + 1) bits = missing / parts + 1;
    if (accuracy_ < bits + 4) {
      accuracy_ = bits + 32;
      at_low_ = value_at(*f_, low_, accuracy_, slope_ + low_.exponent);
      at_high_ = value_at(*f_, low_.next(), accuracy_, slope_ + low_.exponent);
    }
    const std::int64_t next_bits = std::min(2 * bits + 2, missing - bits);
    stride_ = try_step(bits, next_bits + 4) ? std::max(2 * bits + 2, stride_) : (bits + 1) / 2;
  }
  if (low_.exponent > exponent) low_ = {low_.mantissa << (low_.exponent - exponent), exponent};
}

bool Refinement::try_step(std::int64_t bits, std::int64_t accuracy) {
  const std::int64_t top = std::max(at_low_.magnitude(), at_high_.magnitude());
  mpz_class left, right;
  set_scaled(left, abs(at_low_.mantissa), at_low_.exponent - top + bits + 8);
  set_scaled(right, abs(at_high_.mantissa), at_high_.exponent - top + bits + 8);
  const mpz_class parts = mpz_class(1) << bits;
  const mpz_class guess = (2 * parts * left + left + right) / (2 * (left + right) + 1);

  const auto point = [&](const mpz_class& k) {
    return Dyadic{(low_.mantissa << bits) + k, low_.exponent - bits};
  };
  const auto value = [&](const mpz_class& k) {
    if (k == 0 || k == parts) return k == 0 ? at_low_ : at_high_;
    return value_at(*f_, point(k), accuracy, top - bits - 2);
  };
  const int low_sign = sgn(at_low_.mantissa);
  mpz_class k = std::clamp<mpz_class>(guess, 1, parts - 1);
  Dyadic first = value(k);
  const bool goes_up = sgn(first.mantissa) == low_sign;
  Dyadic second = first.mantissa == 0 ? first : value(goes_up ? ++k : --k);
  if (second.mantissa == 0) {
    low_ = point(k);
    return is_exact_ = true;
  }
  if (sgn(first.mantissa) == sgn(second.mantissa)) return false;
  if (goes_up) --k;
  accuracy_ = k == 0 || k + 1 == parts ? std::min(accuracy_, accuracy) : accuracy;
  low_ = point(k);
  at_low_ = std::move(goes_up ? first : second);
  at_high_ = std::move(goes_up ? second : first);
  slope_ = std::max(at_low_.magnitude(), at_high_.magnitude()) - low_.exponent;
  return true;
}

}  // namespace gbcert::solver::roots

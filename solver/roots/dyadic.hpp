// Values of an integer polynomial at dyadic points, in fixed point and with a bound on the error.
#pragma once

#include "solver/roots/solutions.hpp"

namespace gbcert::solver::roots {

/// The bit length of |value|.
inline std::int64_t bits_of(const mpz_class& value) {
  return value == 0 ? 0 : static_cast<std::int64_t>(mpz_sizeinbase(value.get_mpz_t(), 2));
}

/// Times 2^exponent, rounded towards zero.
inline void set_scaled(mpz_class& result, const mpz_class& value, std::int64_t exponent) {
  (exponent < 0 ? mpz_tdiv_q_2exp : mpz_mul_2exp)(result.get_mpz_t(), value.get_mpz_t(),
                                                  std::abs(exponent));
}

inline mpq_class scaled(const mpq_class& value, std::int64_t exponent) {
  return exponent < 0 ? mpq_class(value >> -exponent) : mpq_class(value << exponent);
}

/// mantissa·2^exponent
struct Dyadic {
  mpz_class mantissa;
  std::int64_t exponent = 0;

  mpq_class fraction() const { return scaled(mpq_class(mantissa), exponent); }
  /// Its size is below 2 to this.
  std::int64_t magnitude() const { return bits_of(mantissa) + exponent; }
  /// The next with the same exponent.
  Dyadic next() const { return {mantissa + 1, exponent}; }
};

/// An e such that no term of p has a size above 2^e between -t and t. With `skip` = 1, the same for
/// the terms that have a factor t, without it. There must be such a term, and t must not be zero.
std::int64_t largest_term(const Univariate& p, const Dyadic& t, std::size_t skip = 0);

/// p(t) / 2^unit, off by at most twice the size of p.
mpz_class value_in_units(const Univariate& p, const Dyadic& t, std::int64_t unit);

/// p(t) to so many bits, or exactly zero. It is cheapest if `expected` is its magnitude.
Dyadic value_at(const Univariate& p, Dyadic t, std::int64_t bits, std::int64_t expected);
int sign_at(const Univariate& p, const Dyadic& t);

}  // namespace gbcert::solver::roots

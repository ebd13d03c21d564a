// Faster arithmetic in one variable. Each function meets the terms of its place in RootMethods.
#pragma once

#include <bit>

#include "checker/accelerated/limbs.hpp"
#include "checker/kernel/roots/methods.hpp"

namespace gbcert::checker {

const RootMethods& accelerated_root_methods();

namespace accelerated {

// Of |value|.
inline std::int64_t bit_count(const Integer& value) {
  const auto limbs = limbs_of(value);
  return value == 0 ? 0 : 64 * (std::ssize(limbs) - 1) + std::bit_width(limbs.back());
}

inline bool is_dyadic(const Rational& t) { return lsb(denominator(t)) == msb(denominator(t)); }

// Times 2^exponent, and off by less than 1.
inline void scale_into(Integer& result, const Integer& value, std::int64_t exponent) {
  if (exponent >= 0) {
    result = value << exponent;
  } else {
    result = value;
    shift_down(result, -exponent);
  }
}

// kronecker.cpp
Univariate kronecker_product(const Univariate& a, const Univariate& b, const Poll& poll);
bool kronecker_divides(const Univariate& primitive, const Univariate& p, const Poll& poll);

// fixed_point.cpp
int rounded_sign_at(const Univariate& p, const Rational& t);
Range rounded_enclosure(const Univariate& p, const Range& t);

// subdivision.cpp
std::size_t bound_by_subdivision(const Univariate& p, const std::vector<Rational>& cuts,
                                 const Context& context);

}  // namespace accelerated
}  // namespace gbcert::checker

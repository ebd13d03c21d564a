#include "solver/fields/coefficient_field.hpp"

namespace gbcert::solver {

Scalar CoefficientField::settle(Scalar s) const {
  if (!is_extension() || s.degree() < minpoly.degree()) return s;
  return s.division(minpoly).second;
}

// Euclid's algorithm. Modulo m, `s` and `other` are `of_s` and `of_other` times the first s.
Scalar CoefficientField::inverse(Scalar s) const {
  Scalar other = minpoly;
  Scalar of_s = one;
  Scalar of_other;
  while (!s.is_constant()) {
    auto [quotient, remainder] = other.division(s);
    of_other = std::exchange(of_s, of_other + -(quotient * of_s));
    other = std::exchange(s, std::move(remainder));
  }
  return of_s / s;
}

Scalar CoefficientField::power(const Scalar& s, std::uint64_t exponent) const {
  if (exponent == 0) return one;
  const Scalar half = power(s, exponent / 2);
  const Scalar square = settle(half * half);
  return exponent % 2 == 0 ? square : settle(square * s);
}

}  // namespace gbcert::solver

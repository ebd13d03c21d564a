// Polynomials in one variable t with integer coefficients, which over GF(p) are residues.
#pragma once

#include <vector>

#include "checker/kernel/field.hpp"

namespace gbcert::checker {

// The lowest term comes first, and the last is not zero.
using Univariate = std::vector<Integer>;

// The closed interval between two fractions.
struct Range {
  Rational low, high;
};

// Reduces the coefficients, and drops the leading zeros.
Univariate settled(const Field& field, Univariate p);

// These three leave the result to be settled.
Univariate plus(Univariate a, const Univariate& b);
Univariate times(Univariate p, const Integer& factor);
Univariate derivative(const Univariate& p);

// p(-t), over the integers.
Univariate mirrored(Univariate p);

// Over GF(p) only, and for a divisor that is not zero.
Univariate long_remainder(const Field& field, Univariate p, const Univariate& divisor);

// A polynomial that is not zero, over the greatest common divisor of its coefficients.
Univariate primitive_part(Univariate p);

}  // namespace gbcert::checker

// The Hilbert series of a monomial ideal, and the dimension and degree that can be read from it.
#pragma once

#include <gmpxx.h>

#include <map>
#include <string>
#include <vector>

#include "solver/algebra/monomials.hpp"

namespace gbcert::solver {

/// A polynomial in t: its non-zero coefficients, by exponent.
using SeriesNumerator = std::map<std::uint64_t, mpz_class>;

/// numerator / (1-t)^poles, whose coefficient of t^d counts the monomials of degree d that are
/// outside the ideal.
struct HilbertSeries {
  SeriesNumerator numerator;
  std::size_t poles = 0;
  std::int64_t dimension = -1;  // It is -1 if the ideal holds 1.
  mpz_class degree = 0;

  std::string text() const;
};

/// The series is in lowest terms, unless its numerator would then have over 10,000 terms.
HilbertSeries hilbert_series(MonomialTable& table, std::vector<Monomial> generators);

}  // namespace gbcert::solver

// Counts the monomials outside a monomial ideal. For the leading monomials of a Gröbner basis, that
// gives the ideal's dimension and degree.
#pragma once

#include <map>
#include <vector>

#include "checker/kernel/context.hpp"
#include "checker/kernel/field.hpp"
#include "checker/kernel/monomial.hpp"

namespace gbcert::checker {

// A polynomial in t: its coefficients by exponent, none of them zero.
using Series = std::map<std::uint64_t, Integer>;

Series series_product(const Series& a, const Series& b);

// In n variables, the Hilbert series is this over (1-t)^n.
Series hilbert_numerator(std::vector<Monomial> generators, const Context& context);

struct Extent {
  std::int64_t dimension = -1;
  Integer degree = 0;
};

Extent extent_of(const Series& numerator, std::size_t variable_count);

}  // namespace gbcert::checker

// Polynomials in t, by way of FLINT.
#pragma once

#include "solver/algebra/word_field.hpp"
#include "solver/roots/solutions.hpp"

namespace gbcert::solver::roots {

/// Drops the zeros at the top.
Univariate trimmed(Univariate p);
/// scale·f', over the field.
Univariate denominator_of(const Component& component, const Field& field);

// Over the integers. Only the product is exact; the others are right up to a constant factor.
Univariate integer_product(const Univariate& a, const Univariate& b);
Univariate primitive_gcd(const Univariate& a, const Univariate& b);
Univariate squarefree_part(const Univariate& p);
/// The remainders over Q, all times the same constant.
std::vector<Univariate> scaled_remainders(const std::vector<Univariate>& dividends,
                                          const Univariate& divisor);

/// For a monic polynomial of degree below p: its greatest common divisor with its derivative, and
/// the quotient by that.
std::pair<std::vector<Residue>, std::vector<Residue>> split_off_repeats(
    const WordField& field, const std::vector<Residue>& monic);

// Over GF(p), for a prime of any size.
Univariate product_modulo(const mpz_class& p, const Univariate& a, const Univariate& b);
Univariate squarefree_part_modulo(const mpz_class& p, const Univariate& monic);
std::vector<Univariate> irreducible_factors(const mpz_class& p, const Univariate& monic);
/// The coordinates of a component as polynomials, of lower degree than its eliminant.
std::vector<Univariate> coordinates_of(const Component& component, const Field& field);
/// Those of its points that lie in the field.
std::vector<std::vector<mpz_class>> points_of(const Component& component, const Field& field);

/// The fraction of least denominator in a range.
mpq_class simplest_in(const Range& range);

}  // namespace gbcert::solver::roots

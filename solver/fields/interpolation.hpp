// Finds the coefficients of a guide's polynomials as rational functions over GF(p), from their
// values at points. It is Zippel's method: one parameter after another is set free, and the terms
// found so far say how many lines along the next one are needed.
//
// The coefficients of one polynomial share a denominator. On each line it is found up to a
// constant, as that of a random combination; and where the line starts its value is known already.
#pragma once

#include "solver/fields/guide.hpp"
#include "solver/fields/univariate.hpp"

namespace gbcert::solver {

/// A polynomial in the parameters, by descending terms under lex.
struct SparseImage {
  std::vector<Exponent> exponents;  // Those of one term after those of another.
  Residues coefficients;
};

/// The coefficients of a monic polynomial times their least common denominator, which is thus the
/// first of them. That one is monic.
using ClearedImage = std::vector<SparseImage>;

/// How many points a line along one parameter needs.
struct LineLengths {
  std::size_t for_fractions = 0;
  std::size_t for_numerators = 0;
};

/// For these steps of the guide; nothing if a point was unlucky or a degree is in the thousands.
/// `lengths`, by parameter, is filled where it is short, and serves other primes too.
std::optional<std::vector<ClearedImage>> interpolate(
    const Guide& guide, const FieldProof& proof, std::span<const Id> ids, const WordField& field,
    std::vector<LineLengths>& lengths, std::mt19937_64& random, const Context& context);

}  // namespace gbcert::solver

// Gives the field's symbols values in GF(p): any for parameters, and a root for a generator.
#pragma once

#include <random>

#include "solver/derivation/draft.hpp"
#include "solver/fields/field_ring.hpp"

namespace gbcert::solver {

struct Specialisation {
  /// Unless a denominator of a coefficient vanishes.
  std::optional<Residue> value_of(const Scalar& s) const;
  /// The inputs of a proof, unless that makes one of their terms vanish.
  std::optional<Draft<WordField>> inputs_of(const FieldProof& proof) const;

  WordField field;
  std::vector<Residue> point;
};

/// The distinct roots modulo p of a scalar in one symbol, with integer coefficients; or none, if
/// they are fewer than `least`.
std::vector<Residue> roots_of(const Scalar& m, const WordField& field, std::size_t least);

/// Whether `random_specialisation` has some that are likely to be lucky.
bool has_specialisations(const CoefficientField& field);
/// In characteristic 0 the prime is random too.
Specialisation random_specialisation(const CoefficientField& field, std::mt19937_64& random);
/// Seeded by the inputs, so that an input built against one choice would get another.
std::mt19937_64 unforeseen_random(const FieldProof& proof);

}  // namespace gbcert::solver

// A derivation over a number field from its images. Modulo a prime at which m splits, the guide is
// replayed at every root, and a coefficient is the polynomial with those values.
#pragma once

#include "solver/fields/guide.hpp"

namespace gbcert::solver {

/// The wanted lists of the guide, by their numbers in a Pass; or nothing, if such primes are too
/// rare. `proof` has the inputs.
std::optional<std::vector<Scalars>> lift_algebraic(const CoefficientField& field,
                                                   const Guide& guide, const FieldProof& proof,
                                                   std::vector<bool> wanted,
                                                   const Context& context);

}  // namespace gbcert::solver

// The basis over k(u) from its images modulo primes, with no arithmetic in the field at all.
#pragma once

#include "solver/fields/guide.hpp"

namespace gbcert::solver {

/// The polynomials of these steps of the guide, free of denominators and of content; or nothing,
/// after bad luck or if their degrees are too high. `proof` has the inputs.
std::optional<std::vector<Scalars>> lift_parametric(const CoefficientField& field,
                                                    const Guide& guide, const FieldProof& proof,
                                                    std::span<const Id> ids,
                                                    std::mt19937_64& random,
                                                    const Context& context);

}  // namespace gbcert::solver

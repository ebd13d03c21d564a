// With parameters the checker divides slowly, since it takes no gcd. So a certificate shows how the
// inputs and enough S-polynomials reduce to zero, as steps whose polynomial is zero.
#pragma once

#include "solver/fields/field_ring.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver {

/// For a proof with a basis.
std::vector<FieldStep> relations_of(FieldRing& ring, const FieldProof& proof,
                                    const Context& context);

}  // namespace gbcert::solver

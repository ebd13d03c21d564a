// F4 in the exact arithmetic of any field with symbols. It is the way that always works.
#pragma once

#include "solver/fields/exact_row.hpp"

namespace gbcert::solver {

/// Makes the proof claim the reduced basis of its inputs. A basis that it claims already is taken
/// as a start: its polynomials are normalised, and no lead among them divides another.
void complete_exactly(FieldRing& ring, FieldProof& proof, const Context& context);

}  // namespace gbcert::solver

// F4 over GF(p^n), for p below 2^31, in machine words.
#pragma once

#include "solver/fields/field_ring.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver {

/// A trimmed proof of the reduced basis. Unless `record`, its steps are just the basis.
FieldProof solve_in_finite_field(FieldProblem& problem, bool record, const Context& context);

}  // namespace gbcert::solver

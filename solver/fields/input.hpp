// Gives meaning to what the readers found in a file whose field has symbols. Errors are InputError
// or LimitError, with file, line and column.
#pragma once

#include "common/problem.hpp"
#include "solver/fields/field_ring.hpp"

namespace gbcert::solver {

/// In lowest terms.
FieldPolynomial evaluate(FieldRing& ring, const common::Expression& expression);
/// The same times its denominator.
FieldPolynomial evaluate_cleared(FieldRing& ring, const common::Expression& expression);

/// The order is on the ordinary variables.
FieldProblem make_field_problem(const common::Problem& text, const common::Order& order);

/// Makes the field an extension. Throws InputError, with a bare message, unless m is irreducible.
void set_minpoly(FieldRing& ring, const Polynomial& m);

}  // namespace gbcert::solver

// Multiplies out a user's polynomial with the checker's own arithmetic.
#pragma once

#include "checker/plain_polynomials.hpp"
#include "common/expression.hpp"

namespace gbcert::checker {

// Throws InputError for a division by zero or by a polynomial, and LimitError, before the work is
// done, for a result that is too large. The expression's variables must be the ring's.
PlainPolynomial evaluate(const Ring& ring, const common::Expression& expression);

}  // namespace gbcert::checker

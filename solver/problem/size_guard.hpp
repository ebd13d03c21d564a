// A short text can stand for a polynomial that no machine could hold. These bound the size of a
// result, and the work of finding it, beforehand. They throw LimitError with a bare message.
#pragma once

#include "solver/algebra/polynomial.hpp"

namespace gbcert::solver {

void require_feasible_product(const Ring& ring, const Polynomial& a, const Polynomial& b);
void require_feasible_power(const Ring& ring, const Polynomial& base, Exponent exponent);

}  // namespace gbcert::solver

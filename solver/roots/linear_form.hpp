// A linear form as a new, least variable. Under grevlex, most multiples of standard monomials by
// the least variable are standard again, and the others lead the basis. So its matrix costs next to
// nothing, and has few dense rows.
#pragma once

#include <random>

#include "solver/algebra/polynomial.hpp"

namespace gbcert::solver::roots {

/// Its coefficients are integers of at most that size.
Polynomial random_form(Ring& ring, std::uint64_t size, std::mt19937_64& random);

/// The problem with one more variable t, and t - form for its first input.
Problem with_variable_for(const Polynomial& form, const Problem& problem);

}  // namespace gbcert::solver::roots

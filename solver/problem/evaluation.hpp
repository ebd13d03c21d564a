// Gives meaning to what the readers found in a file: numerals become a field and coefficients, and
// expressions become polynomials. Errors are InputError or LimitError, with file, line and column.
#pragma once

#include <span>
#include <vector>

#include "common/problem.hpp"
#include "solver/algebra/polynomial.hpp"

namespace gbcert::solver {

Ring make_ring(const common::Variables& variables, const common::Characteristic& characteristic,
               const common::Order& order);

Polynomial evaluate(Ring& ring, const common::Expression& expression);
std::vector<Polynomial> evaluate(Ring& ring, std::span<const common::Expression> expressions);

Problem make_problem(const common::Problem& text, const common::Order& order);

/// The order of a ring, as the readers and the checker's options spell it.
common::Order spelled_order(const Ring& ring);

}  // namespace gbcert::solver

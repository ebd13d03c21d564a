// Draws the monomials that no leading monomial divides, as squares or cubes.
#pragma once

#include <span>
#include <string>

#include "solver/algebra/polynomial.hpp"

namespace gbcert::solver {

/// An HTML figure. Empty unless there are two or three variables and few enough steps to draw.
std::string staircase_html(const Ring& ring, std::span<const Monomial> leads);

}  // namespace gbcert::solver

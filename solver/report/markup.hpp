// Text and polynomials as HTML of bounded length.
#pragma once

#include <string>
#include <string_view>

#include "solver/derivation/proof.hpp"

namespace gbcert::solver {

/// Shows as the text itself, in an element or an attribute, whatever the text holds.
std::string escaped_html(std::string_view text);

std::string monomial_html(const Ring& ring, Monomial monomial);
/// The first few terms, with long numbers abridged, and how many there are if some are left out.
std::string polynomial_html(const Ring& ring, const Polynomial& p);

}  // namespace gbcert::solver

// The solutions that a certificate claims, as a section of its page: a table, and for real ones a
// plot by two variables.
#pragma once

#include <string>
#include <string_view>

#include "solver/algebra/polynomial.hpp"

namespace gbcert::solver {

/// For the bytes of a verified certificate. `axes` is "a,b", or empty for the first two variables.
/// Throws InputError if it is given, and names no two variables or has nothing to plot.
std::string solutions_html(const Ring& ring, std::string_view certificate, const std::string& axes);

}  // namespace gbcert::solver

// The three layouts in which solutions are printed: see docs/roots.md.
#pragma once

#include "checker/kernel/roots/solutions.hpp"

namespace gbcert::checker {

// Reads the text, and rejects whatever departs from the certificate. That has the claim `solutions`
// unless the dimension is positive.
void require_printed_solutions(std::string_view text, const Certificate& certificate,
                               std::int64_t dimension, const Context& context);

}  // namespace gbcert::checker

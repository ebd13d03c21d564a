// The three layouts in which solutions are printed: see docs/roots.md.
#pragma once

#include "checker/kernel/roots/solutions.hpp"

namespace gbcert::checker {

// By variable. Over GF(p) its ends are equal.
using Box = std::vector<Range>;

// Reads the text, and rejects whatever departs from the certificate. That has the claim `solutions`
// unless the dimension is positive.
void require_printed_solutions(std::string_view text, const Certificate& certificate,
                               std::int64_t dimension, const Context& context);

// What all layouts rely on, in solutions.cpp.
std::size_t listed_count(const Solutions& solutions);
void require_all_solutions(const std::vector<Box>& printed, const Certificate& certificate);

}  // namespace gbcert::checker

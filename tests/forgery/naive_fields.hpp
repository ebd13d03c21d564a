// The page on fields with symbols, word for word. Every input and every pair is divided, whatever
// relations there are.
#pragma once

#include "tests/forgery/naive_form.hpp"

namespace gbcert::naive {

bool is_scalar(const Ring& ring, const Polynomial& p);

// Throws Broken.
void apply_field_rules(const Document& document);

}  // namespace gbcert::naive

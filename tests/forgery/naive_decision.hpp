// docs/decide-format.md, word for word. It tries every element, so the field must be small.
#pragma once

#include "tests/forgery/naive_form.hpp"

namespace gbcert::naive {

using Point = std::vector<long>;

// Every point of GF(p)^n.
std::vector<Point> all_points(const Ring& ring);
bool vanishes(const Ring& ring, const Polynomial& p, const Point& point);
// x - root, x^2 - x and x^p - x, for the variable x with that number.
Polynomial linear(const Ring& ring, std::size_t x, long root);
Polynomial bit_equation(const Ring& ring, std::size_t x);
Polynomial field_equation(const Ring& ring, std::size_t x);

// "verified", or "unsound" if the rules accept a false claim. Throws Malformed or Broken.
std::string judge_decision(const Document& document);

}  // namespace gbcert::naive

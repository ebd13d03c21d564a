// A file may give each term a denominator of its own, but a Polynomial has only one.
#pragma once

#include "checker/kernel/polynomial.hpp"

namespace gbcert::checker {

// There is at least one denominator. For each numerator, `denominator_of` has the place of its own,
// or kNone for 1.
inline void bring_over_common_denominator(Coefficients& c, const std::vector<Integer>& denominators,
                                          const std::vector<std::uint32_t>& denominator_of) {
  c.denominator = *std::max_element(denominators.begin(), denominators.end());
  for (const Integer& d : denominators) {
    if (c.denominator % d != 0) c.denominator = lcm(c.denominator, d);
  }
  std::vector<Integer> factors;
  factors.reserve(denominators.size());
  for (const Integer& d : denominators) factors.emplace_back(c.denominator / d);
  for (std::size_t k = 0; k < c.numerators.size(); ++k) {
    const std::uint32_t over = denominator_of[k];
    const Integer& factor = over == kNone ? c.denominator : factors[over];
    if (factor != 1) c.numerators[k] *= factor;
  }
}

}  // namespace gbcert::checker

// A file may give each term a denominator of its own, but a Polynomial has only one.
#pragma once

#include "checker/kernel/certificate.hpp"

namespace gbcert::checker {

// There is at least one denominator. For each numerator, `denominator_of` has the place of its own,
// or kNone for 1.
inline void bring_over_common_denominator(Polynomial& p, const std::vector<Integer>& denominators,
                                          const std::vector<std::uint32_t>& denominator_of) {
  p.denominator = *std::max_element(denominators.begin(), denominators.end());
  for (const Integer& d : denominators) {
    if (p.denominator % d != 0) p.denominator = lcm(p.denominator, d);
  }
  std::vector<Integer> factors;
  factors.reserve(denominators.size());
  for (const Integer& d : denominators) factors.emplace_back(p.denominator / d);
  for (std::size_t k = 0; k < p.numerators.size(); ++k) {
    const std::uint32_t over = denominator_of[k];
    const Integer& factor = over == kNone ? p.denominator : factors[over];
    if (factor != 1) p.numerators[k] *= factor;
  }
}

}  // namespace gbcert::checker

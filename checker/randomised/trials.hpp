// The two kinds of trial. Each returns the number of leading sums in which it has found no fault.
#pragma once

#include "checker/accelerated/long_division.hpp"
#include "checker/randomised/bounds.hpp"
#include "checker/randomised/residues.hpp"

namespace gbcert::checker {

// For the job of the rule `identity`. Gives up where exact division would be quicker.
std::size_t steps_passed(const Certificate& certificate, const Context& context);

std::size_t dividends_passed(const accelerated::LongDivision& rival);

// A bound on the bits of twice the denominator, and of twice the sum of the numerators' sizes.
inline double height_of(const Polynomial& p) {
  std::size_t limbs = accelerated::limbs_of(p.denominator()).size();
  for (const Integer& value : p.numerators()) {
    limbs = std::max(limbs, accelerated::limbs_of(value).size());
  }
  return 64 * static_cast<double>(limbs) + 33;
}

// The least result of as many rounds as `rational_safety` calls for, each with its own prime.
template <class Trial>
std::size_t least_over_primes(double degree, double bits, Entropy& entropy, const Trial& trial) {
  const double gain = rational_safety(degree, bits);
  if (gain < 8) throw accelerated::GiveUp();
  std::size_t least = SIZE_MAX;
  for (int rounds = 0; rounds * gain < kWantedSafety; ++rounds) {
    least = std::min(least, trial(WordResidues(entropy.prime())));
  }
  return least;
}

}  // namespace gbcert::checker

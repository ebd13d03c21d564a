#include "solver/lifting/primes.hpp"

#include <flint/ulong_extras.h>

#include "common/errors.hpp"

namespace gbcert::solver {
namespace {

// Unforeseen primes lie below this, and the others above.
constexpr Residue kWatershed = Residue{3} << 29;

std::uint64_t hash_of(std::span<const Polynomial> inputs) {
  std::uint64_t hash = 0;
  const auto mix = [&hash](std::uint64_t word) {
    hash = (hash + word + 1) * 0x9E3779B97F4A7C15;
    hash ^= hash >> 29;
  };
  for (const Polynomial& input : inputs) {
    for (const Monomial monomial : input.monomials) mix(index_of(monomial));
    for (const Number& coefficient : input.coefficients) {
      for (const mpz_srcptr part : {coefficient.get_num_mpz_t(), coefficient.get_den_mpz_t()}) {
        mix(mpz_sgn(part));
        for (std::size_t k = 0; k < mpz_size(part); ++k) mix(mpz_limbs_read(part)[k]);
      }
    }
  }
  return hash;
}

}  // namespace

PrimeSource::PrimeSource(std::span<const Polynomial> inputs)
    : inputs_(inputs), random_(hash_of(inputs)) {}

bool PrimeSource::is_usable(Residue candidate) const {
  // This test is exact for one word, and unlike n_is_prime it builds no table.
  if (candidate % 2 == 0 || n_is_probabprime_BPSW(candidate) == 0) return false;
  for (const Polynomial& input : inputs_) {
    for (const Number& coefficient : input.coefficients) {
      if (mpz_divisible_ui_p(coefficient.get_num_mpz_t(), candidate) != 0 ||
          mpz_divisible_ui_p(coefficient.get_den_mpz_t(), candidate) != 0) {
        return false;
      }
    }
  }
  return true;
}

Residue PrimeSource::next() {
  while (--last_ > kWatershed) {
    if (is_usable(last_)) return last_;
  }
  throw common::LimitError("the coefficients need more primes than there are of 31 bits");
}

Residue PrimeSource::unforeseen() {
  for (;;) {
    const auto candidate = static_cast<Residue>(kWatershed - 1 - random_() % (kWatershed / 2));
    if (is_usable(candidate)) return candidate;
  }
}

}  // namespace gbcert::solver

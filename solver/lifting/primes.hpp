// The primes that stand in for Q. None divides a numerator or denominator of the inputs.
#pragma once

#include <random>
#include <span>

#include "solver/algebra/polynomial.hpp"
#include "solver/algebra/word_field.hpp"

namespace gbcert::solver {

class PrimeSource {
 public:
  explicit PrimeSource(std::span<const Polynomial> inputs);

  /// The primes below 2^31, from the largest down. An input can be built to make them unlucky.
  Residue next();
  /// A prime that a hash of the inputs chooses: an input built against it would get another.
  Residue unforeseen();

 private:
  bool is_usable(Residue candidate) const;

  std::span<const Polynomial> inputs_;
  Residue last_ = WordField::kPrimeBound;
  std::mt19937_64 random_;
};

}  // namespace gbcert::solver

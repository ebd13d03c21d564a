// A list of exact coefficients, left in the compact form in which its engine produced it.
#pragma once

#include <variant>
#include <vector>

#include "solver/algebra/field.hpp"
#include "solver/algebra/word_field.hpp"

namespace gbcert::solver {

/// Fractions whose neighbours share a denominator. They need not be in lowest terms: a gcd for
/// each would cost more than finding them did.
struct Fractions {
  struct Run {
    std::size_t begin;  // The first numerator over this denominator.
    mpz_class denominator;
  };

  std::vector<mpz_class> numerators;
  std::vector<Run> runs;

  std::size_t size() const { return numerators.size(); }
  std::size_t run_of(std::size_t k) const;
};

class Coefficients {
 public:
  using Storage = std::variant<std::vector<Residue>, std::vector<Number>, Fractions>;

  Coefficients() = default;
  explicit Coefficients(Storage storage) : storage_(std::move(storage)) {}

  const Storage& storage() const { return storage_; }
  std::size_t size() const;
  Number operator[](std::size_t k) const;
  std::vector<Number> numbers() const;

 private:
  Storage storage_;
};

}  // namespace gbcert::solver

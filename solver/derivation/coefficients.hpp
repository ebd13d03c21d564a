// A list of exact coefficients, left in the compact form in which its engine produced it.
#pragma once

#include <span>
#include <variant>
#include <vector>

#include "solver/algebra/fields.hpp"

namespace gbcert::solver {

/// The items at those places, in that order.
template <class Item>
std::vector<Item> picked(const std::vector<Item>& items, std::span<const std::uint32_t> places) {
  std::vector<Item> result;
  result.reserve(places.size());
  for (const std::uint32_t place : places) result.push_back(items[place]);
  return result;
}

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

Fractions picked(const Fractions& fractions, std::span<const std::uint32_t> places);

/// Residues of `width` words each, the least significant first.
struct WideResidues {
  std::size_t width = 1;
  std::vector<std::uint64_t> words;

  std::size_t size() const { return words.size() / width; }
  std::span<const std::uint64_t> operator[](std::size_t k) const {
    return {words.data() + k * width, width};
  }
};

WideResidues picked(const WideResidues& residues, std::span<const std::uint32_t> places);

class Coefficients {
 public:
  using Storage = std::variant<std::vector<Residue>, std::vector<Number>, Fractions, WideResidues>;

  Coefficients() = default;
  explicit Coefficients(Storage storage) : storage_(std::move(storage)) {}
  /// Leaves out the leading words that are zero throughout.
  template <std::size_t N>
  explicit Coefficients(const std::vector<Natural<N>>& residues);

  const Storage& storage() const { return storage_; }
  std::size_t size() const;
  Number operator[](std::size_t k) const;
  std::vector<Number> numbers() const;
  Coefficients picked(std::span<const std::uint32_t> places) const;

 private:
  Storage storage_;
};

}  // namespace gbcert::solver

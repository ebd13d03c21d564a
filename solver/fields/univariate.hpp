// Interpolation in one variable over GF(p). A polynomial is its coefficients from the constant one
// up, and ends with one that is not zero.
#pragma once

#include <span>
#include <vector>

#include "solver/algebra/word_field.hpp"

namespace gbcert::solver {

using Residues = std::vector<Residue>;

Residue value_at(const WordField& field, std::span<const Residue> polynomial, Residue point);

/// For each of some nodes, the polynomial of least degree that is 1 there and 0 at the others.
class LagrangeBasis {
 public:
  LagrangeBasis(const WordField& field, Residues nodes);

  /// The product of z - node.
  const Residues& vanishing() const { return vanishing_; }
  /// Writes the polynomial of node k, but for a factor, which it returns: zero if the node repeats.
  Residue unscaled(std::size_t k, std::span<Residue> polynomial) const;

 private:
  WordField field_;
  Residues nodes_;
  Residues vanishing_;
};

/// Finds functions from their values at distinct nodes, which are always the same.
class Interpolator {
 public:
  Interpolator(const WordField& field, const Residues& nodes);

  std::size_t size() const { return size_; }
  /// Of z^exponent, in the polynomial with these `size()` values.
  Residue coefficient(std::size_t exponent, const Residue* values) const;

  struct Fraction {
    std::size_t numerator_size;
    Residues denominator;
  };
  /// In lowest terms, if one with these values has a node to spare.
  std::optional<Fraction> fraction(const Residue* values) const;

 private:
  WordField field_;
  std::size_t size_;
  Residues vanishing_;
  Residues matrix_;  // By exponent, then by node.
};

}  // namespace gbcert::solver

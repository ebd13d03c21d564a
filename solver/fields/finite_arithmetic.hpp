// GF(p^n) in machine words, for p below 2^31: its elements, and a dense row of sums of them.
#pragma once

#include <memory>

#include "solver/algebra/monomials.hpp"
#include "solver/algebra/word_field.hpp"

namespace gbcert::solver {

/// An element that is not zero is `width()` words, whose meaning is the arithmetic's own.
class FiniteArithmetic {
 public:
  using Word = std::uint32_t;

  virtual ~FiniteArithmetic() = default;

  virtual std::size_t width() const = 0;
  /// From and to the coefficients of 1, a, ..., a^(n-1).
  virtual void encode(std::span<const Residue> residues, Word* element) const = 0;
  virtual void decode(const Word* element, std::span<Residue> residues) const = 0;
  virtual void negate(Word* element) const = 0;
  virtual void invert(Word* element) const = 0;
  /// Multiplies each of the elements by the factor.
  virtual void scale(std::span<Word> elements, const Word* factor) const = 0;

  /// The row is zero before and after.
  virtual void resize_row(std::size_t slots) = 0;
  /// Adds multiplier·elements[k] to the slot of monomials[k].
  virtual void add_to_row(const Word* multiplier, std::span<const Monomial> monomials,
                          const Word* elements, const std::uint32_t* slot_of) = 0;
  /// Moves the first sum that is not zero, from that slot on, to `element`, and returns its slot;
  /// or the row's size.
  virtual std::size_t take_next(std::size_t slot, Word* element) = 0;
};

/// Modulo an irreducible polynomial, given by its coefficients from the constant one up.
std::unique_ptr<FiniteArithmetic> finite_arithmetic(const WordField& field,
                                                    std::vector<Residue> minpoly);

}  // namespace gbcert::solver

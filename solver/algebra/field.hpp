// The coefficient field of a problem, in exact arithmetic of any size: Q or GF(p).
#pragma once

#include <gmpxx.h>

#include <optional>
#include <utility>

namespace gbcert::solver {

/// A fraction in lowest terms over Q; an integer in 0..p-1 over GF(p).
using Number = mpq_class;

/// Shares its interface with the fields of fixed width, so that one algorithm serves all.
class Field {
 public:
  using Element = Number;
  /// A sum of products whose reduction is put off.
  using Sum = Number;

  /// `characteristic` is zero or a prime.
  explicit Field(mpz_class characteristic) : characteristic_(std::move(characteristic)) {}

  const mpz_class& characteristic() const { return characteristic_; }
  bool is_rational() const { return characteristic_ == 0; }

  static Number element_of(const mpz_class& residue) { return residue; }

  /// The image of a fraction, unless its denominator is zero in the field.
  std::optional<Number> image(const mpq_class& fraction) const;

  Number add(const Number& a, const Number& b) const { return settle(a + b); }
  Number negate(const Number& a) const { return settle(-a); }
  Number multiply(const Number& a, const Number& b) const;
  /// The inverse of a non-zero element.
  Number invert(const Number& a) const;

  void add_product(Sum& sum, const Number& a, const Number& b) const;
  Number settle(Sum sum) const;

 private:
  mpz_class characteristic_;
};

}  // namespace gbcert::solver

// A scalar is a polynomial over Q or GF(p) in the symbols of a field: its parameters, or its
// generator. FLINT does the arithmetic. Scalars never change, so copies are cheap.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "solver/algebra/field.hpp"
#include "solver/algebra/monomial_order.hpp"

namespace gbcert::solver {

class ScalarRing;

class Scalar {
 public:
  using Visit = std::function<void(Exponents exponents, const Number& coefficient)>;

  Scalar() = default;  // Zero, in any ring.

  bool is_zero() const { return terms_ == nullptr; }
  bool is_constant() const;
  bool is_one() const;
  std::size_t size() const;
  /// The total degree, and 0 for zero.
  std::uint64_t degree() const;
  /// Under lex, from the largest down.
  void for_each_term(const Visit& visit) const;
  /// The same for two scalars only if one is a copy of the other.
  const void* identity() const { return terms_.get(); }

  friend Scalar operator+(const Scalar& a, const Scalar& b);
  friend Scalar operator-(const Scalar& a);
  friend Scalar operator*(const Scalar& a, const Scalar& b);
  friend bool operator==(const Scalar& a, const Scalar& b);

  // A divisor may not be zero, here and below.
  std::optional<Scalar> divided_by(const Scalar& divisor) const;
  /// Where the divisor is known to divide.
  friend Scalar operator/(const Scalar& a, const Scalar& b) { return a.divided_by(b).value(); }
  /// The quotient and the remainder.
  std::pair<Scalar, Scalar> division(const Scalar& divisor) const;
  /// Of two that are not zero. Over Q it includes the gcd of their contents, so that both quotients
  /// have integer coefficients. Its leading coefficient is positive, and in GF(p) it is 1.
  friend Scalar gcd(const Scalar& a, const Scalar& b);
  /// The constant by which to divide for a monic scalar in GF(p), and over Q for coprime integer
  /// coefficients of which the first is positive. It is not defined for zero.
  Scalar unit() const;
  /// The distinct irreducible ones, each with the unit 1.
  std::vector<Scalar> factors() const;

 private:
  friend class ScalarRing;
  struct Flint;
  struct Terms;

  explicit Scalar(std::shared_ptr<Terms> terms);

  std::shared_ptr<Terms> terms_;
};

/// Cheap to copy.
class ScalarRing {
 public:
  ScalarRing(const Field& field, std::size_t symbols);

  Scalar constant(const Number& value) const;
  /// The exponents of one term after those of another. Terms may come in any order, and repeat.
  Scalar from_terms(Exponents exponents, std::span<const Number> coefficients) const;

 private:
  std::shared_ptr<Scalar::Flint> flint_;
};

}  // namespace gbcert::solver

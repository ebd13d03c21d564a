// A scalar is a polynomial in the field's symbols alone. All that is done with them here is to
// multiply and to divide, as in a textbook.
#pragma once

#include <map>

#include "checker/kernel/division.hpp"

namespace gbcert::checker {

struct DescendingLex {
  bool operator()(const Monomial& a, const Monomial& b) const {
    return Order{{}, Order::kLex}.compare(a, b) > 0;
  }
};

using Scalar = std::map<Monomial, Rational, DescendingLex>;  // with no zero term

inline bool is_constant(const Scalar& s) { return s.empty() || s.begin()->first.degree() == 0; }

// The terms of a polynomial whose monomials have the first one's ordinary part, without that part.
// So it is the leading coefficient, and the polynomial itself if that is a scalar.
Scalar leading_scalar(const Ring& ring, const Polynomial& p);
Scalar leading_scalar(const Ring& ring, const PlainPolynomial& p);
PlainPolynomial as_plain(const Scalar& s);

class ScalarArithmetic {
 public:
  explicit ScalarArithmetic(const Field& field) : field_(field) {}

  // Adds c·m·s.
  void add_multiple(Scalar& sum, const Rational& c, const Monomial& m, const Scalar& s) const;
  // Adds c·a·b.
  void add_product(Scalar& sum, const Rational& c, const Scalar& a, const Scalar& b) const;
  Scalar product(const Scalar& a, const Scalar& b) const;

  // Takes multiples of b from a while they cancel its leading term, and returns their quotient.
  Scalar cancel_leads(Scalar& a, const Scalar& b) const;
  // a/b, if b divides a. Neither may be zero.
  std::optional<Scalar> exact_quotient(const Scalar& a, const Scalar& b) const;
  // For polynomials in one symbol: the inverse of a modulo m, unless they have a common root.
  std::optional<Scalar> inverse(Scalar a, Scalar m) const;

 private:
  const Field& field_;
};

}  // namespace gbcert::checker

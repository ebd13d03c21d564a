// Division by the basis over k(u), without fractions: where a leading coefficient does not divide,
// the dividend is multiplied by those of its factors that are lacking. So a remainder is the true
// one times a product of factors of the basis's leading coefficients.
#pragma once

#include "checker/kernel/fields/exceptions.hpp"

namespace gbcert::checker {

class PseudoDivider {
 public:
  // The certificate has parameters, and a basis that has passed the rule `basis`.
  PseudoDivider(const Certificate& certificate, const Context& context);

  // Unless `whole`, division stops at the first term that stays, and only that term is returned.
  PlainPolynomial remainder(const PlainPolynomial& p, bool whole) const;
  // These two return only that term. The pair is one of the basis.
  PlainPolynomial remainder(const Polynomial& p) const;
  PlainPolynomial remainder_of_pair(Id a, Id b) const;

 private:
  // The coefficients, none of them zero, by ascending ordinary monomial.
  using Grouped = std::map<Monomial, Scalar, std::reference_wrapper<const Order>>;
  struct Divisor {
    Monomial lead;
    Exceptions::Factored lead_coefficient;
    Grouped tail;
  };

  Grouped grouped(const PlainPolynomial& p) const;
  PlainPolynomial multiple(const Monomial& m, const Polynomial& p) const;
  void cancel(Grouped& p, const Monomial& m, const Divisor& divisor) const;
  PlainPolynomial divide(Grouped p, bool whole) const;

  const Certificate& certificate_;
  const Context& context_;
  const Ring& ring_ = certificate_.ring;
  ScalarArithmetic scalars_{ring_.field};
  Exceptions factors_{certificate_};
  std::map<Id, Divisor> divisors_;
};

}  // namespace gbcert::checker

// Writes a sum as an integer combination of its polynomials' numerators, over one denominator.
#pragma once

#include "checker/accelerated/common_denominator.hpp"
#include "checker/kernel/division.hpp"

namespace gbcert::checker::accelerated {

// The term's coefficient times the polynomial's denominator. A word is put into `room`.
inline const Integer& numerator_of(const Polynomial& p, const Term& term, Integer& room) {
  if (!p.numerators().empty()) return p.numerators()[term.coefficient];
  room = term.coefficient;
  return room;
}

// In a prime field the denominator is 1.
class SumFactors {
 public:
  Work assign(const Certificate& certificate, const Sum& sum) {
    const Field& field = certificate.ring.field;
    fractions_.clear();
    // The whole sum is first multiplied by the denominator of its cofactors.
    denominator_ = 1;
    cofactor_count_ = 0;
    if (const Polynomial* cofactors = sum.cofactors; cofactors != nullptr) {
      denominator_ = cofactors->denominator();
      cofactor_count_ = cofactors->terms.size();
      for (const Term& term : cofactors->terms) {
        fractions_.add(numerator_of(*cofactors, term, word_),
                       certificate.polynomial(term.id).denominator());
      }
    }
    for (const auto& [c, m, p] : sum.multiples) {
      if (field.is_rational()) {
        fractions_.add(numerator(c) * denominator_, denominator(c) * p->denominator());
      } else {
        fractions_.add(field.divide(numerator(c), denominator(c)), 1);
      }
    }
    denominator_ *= fractions_.denominator();
    return fractions_.finish();
  }

  const Integer& of_cofactor(std::size_t k) const { return fractions_.numerator(k); }
  const Integer& of_multiple(std::size_t k) const { return of_cofactor(cofactor_count_ + k); }
  const Integer& common() const { return denominator_; }

 private:
  CommonDenominator fractions_;
  std::size_t cofactor_count_ = 0;
  Integer denominator_, word_;
};

}  // namespace gbcert::checker::accelerated

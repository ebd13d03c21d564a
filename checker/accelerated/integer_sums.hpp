// The coefficients of a long division in the library's integers, one sum at a time and over a
// common denominator. It serves any field, and is the last resort. See WordSums for the methods.
#pragma once

#include <array>

#include "checker/accelerated/columns.hpp"
#include "checker/accelerated/sum_factors.hpp"

namespace gbcert::checker::accelerated {

class IntegerSums {
 public:
  static constexpr std::size_t kLanes = 1;

  IntegerSums(Columns& columns, std::size_t /*memory*/)
      : columns_(columns), field_(columns.certificate().ring.field) {}

  void load(std::span<const Sum> batch) {
    const Certificate& certificate = columns_.certificate();
    const Sum& sum = batch[0];
    columns_.count(factors_.assign(certificate, sum));
    common_ = factors_.common();
    for (std::size_t k = 0; k < sum.multiples.size(); ++k) {
      const Multiple& multiple = sum.multiples[k];
      add(factors_.of_multiple(k), columns_.intern(multiple.monomial), *multiple.polynomial);
    }
    for (std::size_t k = 0; sum.cofactors != nullptr && k < sum.cofactors->terms.size(); ++k) {
      const Term& term = sum.cofactors->terms[k];
      add(factors_.of_cofactor(k), columns_.own(term.monomial), certificate.polynomial(term.id));
    }
  }

  bool settle(Slot slot) {
    field_.reduce(sums_[slot]);
    return sums_[slot].is_zero();
  }

  void cancel(Slot slot, Handle m, const Polynomial& p) {
    const Integer& lead = numerator_of(p, p.terms[0], word_);
    Work work = 0;
    if (!field_.is_rational()) {
      quotient_ = field_.divide(sums_[slot], lead);
    } else if (divide_or_scale(sums_[slot], lead, quotient_, scale_, work)) {
      for (const Handle handle : columns_.live()) sums_[columns_.slot_of(handle)] *= scale_;
      work += columns_.live().size() *
              product_work(limbs_of(scale_).size(), limbs_of(sums_[slot]).size());
      common_ *= scale_;
    }
    columns_.count(work);
    quotient_ = -quotient_;
    add(quotient_, m, p);
    sums_[slot] = 0;
  }

  std::array<Rational, kLanes> extract(Slot slot) {
    return {Rational(std::exchange(sums_[slot], 0)) / common_};
  }

 private:
  void add(const Integer& factor, Handle m, const Polynomial& p) {
    if (p.is_zero()) return;
    const Slot* slot = columns_.expand(m, p);
    sums_.resize(columns_.slot_count());
    for (const Term& term : p.terms) sums_[*slot++] += factor * numerator_of(p, term, word_);
    const std::size_t limbs = limbs_of(numerator_of(p, p.terms.back(), word_)).size();
    columns_.count(p.terms.size() * product_work(limbs_of(factor).size(), limbs));
  }

  Columns& columns_;
  const Field& field_;
  SumFactors factors_;
  std::vector<Integer> sums_;
  Integer common_, quotient_, scale_, word_;
};

}  // namespace gbcert::checker::accelerated

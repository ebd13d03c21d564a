// Regular reduction, one term at a time from the largest down: the `sig-trd` of algorithm RB.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "solver/derivation/draft.hpp"
#include "solver/engines/rb/rb_basis.hpp"

namespace gbcert::solver {

template <class AnyField>
class RegularReduction {
 public:
  /// Unless `record`, steps come without their multiples.
  RegularReduction(const AnyField& field, MonomialTable& table, const Draft<AnyField>& draft,
                   bool record)
      : field_(field), table_(table), draft_(draft), record_(record) {}

  /// Reduces the multiple, whose signature is given, until no term has a regular reducer. The
  /// result keeps that signature, and is monic or zero.
  DraftStep<AnyField> reduce(Multiple start, WeightedSignature signature, RbBasis& basis) {
    DraftStep<AnyField> step;
    add_multiple(step, start, 1, 0);
    while (!heap_.empty()) {
      auto [monomial, coefficient] = take_largest_term();
      if (coefficient == 0) continue;
      if (const auto reducer = basis.regular_reducer(monomial, signature)) {
        add_multiple(step, *reducer, field_.negate(coefficient), 1);
      } else {
        step.polynomial.monomials.push_back(monomial);
        step.polynomial.coefficients.push_back(std::move(coefficient));
      }
    }
    if (!step.polynomial.is_zero()) make_monic(field_, step);
    return step;
  }

 private:
  using Element = typename AnyField::Element;

  struct Term {
    typename AnyField::Sum sum{};
    bool in_heap = false;
  };

  auto ascending() const {
    return [this](Monomial a, Monomial b) { return table_.less(a, b); };
  }

  /// Leaves out the terms before `first`: a reducer's leading term is known to cancel.
  void add_multiple(DraftStep<AnyField>& step, Multiple multiple, const Element& multiplier,
                    std::size_t first) {
    const auto& polynomial = draft_.steps[multiple.id].polynomial;
    for (std::size_t k = first; k < polynomial.size(); ++k) {
      const Monomial monomial = table_.product(multiple.factor, polynomial.monomials[k]);
      if (index_of(monomial) >= terms_.size()) terms_.resize(table_.size());
      Term& term = terms_[index_of(monomial)];
      field_.add_product(term.sum, multiplier, polynomial.coefficients[k]);
      if (std::exchange(term.in_heap, true)) continue;
      heap_.push_back(monomial);
      std::push_heap(heap_.begin(), heap_.end(), ascending());
    }
    if (!record_) return;
    step.multiples.push_back(multiple);
    step.multipliers.push_back(multiplier);
  }

  std::pair<Monomial, Element> take_largest_term() {
    std::pop_heap(heap_.begin(), heap_.end(), ascending());
    const Monomial monomial = heap_.back();
    heap_.pop_back();
    return {monomial, field_.settle(std::exchange(terms_[index_of(monomial)], {}).sum)};
  }

  const AnyField& field_;
  MonomialTable& table_;
  const Draft<AnyField>& draft_;
  bool record_;
  // The polynomial being reduced: its terms by monomial, and those monomials in a heap.
  std::vector<Term> terms_;
  std::vector<Monomial> heap_;
};

}  // namespace gbcert::solver

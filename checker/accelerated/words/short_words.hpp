// The arithmetic of WordSums and of forms over GF(p), for p below 2^32.
#pragma once

#include "checker/accelerated/words/word_products.hpp"

namespace gbcert::checker::accelerated {

class ShortWords {
 public:
  using Value = std::uint32_t;  // at most the prime
  using Total = std::uint64_t;
  using Totals = WordTotals;
  using Summand = accelerated::Summand;
  static constexpr std::size_t kLanes = kWordLanes;
  // Of a product, in comparison.
  static constexpr std::size_t kCost = 1;

  explicit ShortWords(const Field& field) : prime_(field.word), modulus_(prime_) {}

  static Value coefficient(const Polynomial& /*p*/, const Term& term) { return term.coefficient; }
  static Value value_of(Total reduced) { return reduced; }

  // Adds to totals[slots[k]] the coefficient of p's term k times each of kLanes factors.
  void scatter(Totals* totals, const std::uint32_t* slots, const Polynomial& p,
               const Value* factors) const {
    word_products().scatter(totals, slots, p.terms, factors, modulus_);
  }
  // Adds to totals[k] each summand's factor times its values[k]. The size is a multiple of 8.
  void gather(std::span<Total> totals, std::span<const Summand> summands) const {
    word_products().gather(totals, summands, modulus_);
  }
  // Makes each total its residue, and tells whether all are zero.
  bool reduce(std::span<Total> totals) const;
  // result[k] = -reduced[k] / lead
  void cancel(std::span<const Total> reduced, Value lead, Value* result) const;

 private:
  Value prime_;
  WordModulus modulus_;
};

}  // namespace gbcert::checker::accelerated

// The coefficients of a long division over GF(p) for p below 2^32: machine words, a lane for each
// sum, that are reduced only when they are read.
#pragma once

#include <array>

#include "checker/accelerated/columns.hpp"
#include "checker/accelerated/shared_cofactors.hpp"
#include "checker/accelerated/word_products.hpp"

namespace gbcert::checker::accelerated {

class WordSums {
 public:
  static constexpr std::size_t kLanes = kWordLanes;
  struct Factors : std::array<std::uint32_t, kLanes> {
    void clear() { fill(0); }
  };

  WordSums(Columns& columns, std::size_t memory);

  void load(std::span<const Sum> batch);
  // Reduces the slot's coefficients, and tells whether all are zero.
  bool settle(Slot slot);
  // Subtracts the multiples of m*p that cancel a settled slot, that of m*lm(p).
  void cancel(Slot slot, Handle m, const Polynomial& p);
  // The coefficients of a settled slot, which is left zero.
  std::array<Rational, kLanes> extract(Slot slot);

 private:
  void add(const Factors& factors, Handle m, const Polynomial& p);

  Columns& columns_;
  const Field& field_;
  const WordModulus modulus_;
  const std::size_t memory_;
  std::vector<WordTotals> sums_;
  SharedCofactors<Factors> cofactors_;
};

}  // namespace gbcert::checker::accelerated

// The coefficients of a long division over GF(p) for p below 2^64: machine words, a lane for each
// sum, that are reduced only when they are read.
#pragma once

#include <array>

#include "checker/accelerated/columns.hpp"
#include "checker/accelerated/shared_cofactors.hpp"
#include "checker/accelerated/words/long_words.hpp"
#include "checker/accelerated/words/short_words.hpp"

namespace gbcert::checker::accelerated {

// For ShortWords and LongWords.
template <class Words>
class WordSums {
 public:
  using Value = typename Words::Value;
  static constexpr std::size_t kLanes = Words::kLanes;
  struct Factors : std::array<Value, kLanes> {
    void clear() { this->fill(0); }
  };

  WordSums(Columns& columns, std::size_t memory);

  void load(std::span<const Sum> batch);
  // Reduces the slot's coefficients, and tells whether all are zero.
  bool settle(Slot slot) { return words_.reduce(sums_[slot]); }
  // Subtracts the multiples of m*p that cancel a settled slot, that of m*lm(p).
  void cancel(Slot slot, Handle m, const Polynomial& p);
  // The coefficients of a settled slot, which is left zero.
  std::array<Rational, kLanes> extract(Slot slot);

 private:
  void add(const Factors& factors, Handle m, const Polynomial& p);

  Columns& columns_;
  const Field& field_;
  const Words words_;
  const std::size_t memory_;
  std::vector<typename Words::Totals> sums_;
  SharedCofactors<Factors> cofactors_;
};

}  // namespace gbcert::checker::accelerated

// The coefficients of a long division over Q or a prime field above 2^64: integers in vector
// lanes, one for each sum and over that sum's denominator. See WordSums for the methods.
#pragma once

#include "checker/accelerated/columns.hpp"
#include "checker/accelerated/lanes/pending_scales.hpp"
#include "checker/accelerated/shared_cofactors.hpp"
#include "checker/accelerated/sum_factors.hpp"

namespace gbcert::checker::accelerated {

class LaneSums {
 public:
  static constexpr std::size_t kLanes = kDigitLanes;

  LaneSums(Columns& columns, std::size_t memory);

  void load(std::span<const Sum> batch);
  bool settle(Slot slot);
  void cancel(Slot slot, Handle m, const Polynomial& p);
  std::array<Rational, kLanes> extract(Slot slot);

 private:
  void add(LaneView factors, Handle m, const Polynomial& p);
  inline void add_product(LaneSum& sum, LaneView a, LaneView b);
  void divide_fractions(const Integer& lead);
  inline LaneSum& sum_in(Slot slot);
  void catch_up(LaneSum& sum, PendingScales::Age age);

  Columns& columns_;
  const Field& field_;
  const std::size_t memory_;
  std::size_t bytes_ = 0;
  std::optional<LaneModulus> modulus_;
  std::vector<LaneSum> sums_;
  std::vector<PendingScales::Age> ages_;  // by slot: how many scales its sum has taken
  PendingScales pending_;
  std::array<Integer, kLanes> denominators_;
  std::array<SumFactors, kLanes> sum_factors_;
  SharedCofactors<LaneIntegers> cofactors_;
  LaneIntegers top_, factors_, scales_, value_, unscaled_;
  Integer entry_, quotient_, scale_;
};

}  // namespace gbcert::checker::accelerated

// Linear facts whose variables are all 0 or 1, read over the integers. Such a sum lies between two
// bounds and must be a multiple of p, which often settles its heaviest bits.
#pragma once

#include "solver/decide/facts.hpp"

namespace gbcert::solver::decision {

class BitSums {
 public:
  BitSums(const Facts& facts, Workspace& workspace);

  /// For the rule `range`: a sum that cannot vanish, and x^2 - x for each of its bits. Or empty.
  Facts out_of_range() const;
  /// A fact with two cases, of which the bounds rule out one. Null if none is known.
  FactPointer forced() const;
  /// x^2 - x for the bit with the greatest weight, or null if there is no sum.
  FactPointer heaviest() const;

 private:
  struct Bit {
    mpz_class weight;
    Variable variable;
  };
  struct Sum {
    FactPointer fact;
    std::vector<Bit> bits;  // The two heaviest come first.
    mpz_class low;
    mpz_class high;
  };

  FactPointer narrowed(const FactPointer& fact) const;
  Sum sum_of(FactPointer fact) const;
  /// Whether it might vanish if its first bits have these values.
  bool allows(const Sum& sum, std::initializer_list<int> values) const;
  FactPointer equal_or_opposite(Variable x, Variable y) const;

  Workspace& workspace_;
  const mpz_class& prime_;
  Facts domains_;  // By variable, its multiple of x^2 - x.
  std::vector<Sum> sums_;
};

}  // namespace gbcert::solver::decision

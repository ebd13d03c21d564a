// Takes monomials and polynomials from one table to another.
#pragma once

#include <vector>

#include "solver/derivation/proof.hpp"

namespace gbcert::solver {

/// Variables that the second table lacks are set to 1.
class Renaming {
 public:
  Renaming(const MonomialTable& from, MonomialTable& to) : from_(from), to_(to) {}

  Monomial operator()(Monomial m) {
    if (known_.size() <= index_of(m)) known_.resize(from_.size(), Monomial::kAbsent);
    Monomial& renamed = known_[index_of(m)];
    if (renamed != Monomial::kAbsent) return renamed;
    powers_.clear();
    from_.for_each_power(m, [&](Power power) {
      if (power.variable < to_.variables()) powers_.push_back(power);
    });
    return renamed = to_.intern_powers(powers_);
  }

  void apply(std::vector<Monomial>& monomials) {
    for (Monomial& m : monomials) m = (*this)(m);
  }

  template <class CoefficientList>
  void apply(BasicStep<CoefficientList>& step) {
    apply(step.polynomial.monomials);
    for (Multiple& multiple : step.multiples) multiple.factor = (*this)(multiple.factor);
  }

 private:
  const MonomialTable& from_;
  MonomialTable& to_;
  std::vector<Monomial> known_;
  std::vector<Power> powers_;
};

}  // namespace gbcert::solver

// Takes monomials from one table to another with the same variables.
#pragma once

#include <vector>

#include "solver/algebra/monomials.hpp"

namespace gbcert::solver {

class Renaming {
 public:
  Renaming(const MonomialTable& from, MonomialTable& to) : from_(from), to_(to) {}

  Monomial operator()(Monomial m) {
    if (known_.size() <= index_of(m)) known_.resize(from_.size(), Monomial::kAbsent);
    Monomial& renamed = known_[index_of(m)];
    if (renamed == Monomial::kAbsent) renamed = to_.intern(from_.exponents(m));
    return renamed;
  }

  void apply(std::vector<Monomial>& monomials) {
    for (Monomial& m : monomials) m = (*this)(m);
  }

 private:
  const MonomialTable& from_;
  MonomialTable& to_;
  std::vector<Monomial> known_;
};

}  // namespace gbcert::solver

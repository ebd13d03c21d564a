// Takes monomials and polynomials from one table to another.
#pragma once

#include <algorithm>
#include <numeric>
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

/// The places of the monomials, from the largest down.
inline std::vector<std::uint32_t> descending_places(const std::vector<Monomial>& monomials,
                                                    const MonomialTable& table) {
  std::vector<std::uint32_t> places(monomials.size());
  std::iota(places.begin(), places.end(), 0);
  const auto precedes = [&](auto a, auto b) { return table.less(monomials[b], monomials[a]); };
  if (!std::is_sorted(places.begin(), places.end(), precedes)) {
    std::sort(places.begin(), places.end(), precedes);
  }
  return places;
}

template <class CoefficientList>
void sort_terms(BasicPolynomial<CoefficientList>& polynomial, const MonomialTable& table) {
  const std::vector<std::uint32_t> places = descending_places(polynomial.monomials, table);
  if (std::is_sorted(places.begin(), places.end())) return;
  polynomial.monomials = picked(polynomial.monomials, places);
  if constexpr (std::is_same_v<CoefficientList, Coefficients>) {
    polynomial.coefficients = polynomial.coefficients.picked(places);
  } else {
    polynomial.coefficients = picked(polynomial.coefficients, places);
  }
}

}  // namespace gbcert::solver

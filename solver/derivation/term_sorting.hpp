// Puts terms in the order of a table.
#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "solver/derivation/proof.hpp"

namespace gbcert::solver {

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

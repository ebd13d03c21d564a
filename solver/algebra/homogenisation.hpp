// Makes polynomials homogeneous with one more variable, the last.
#pragma once

#include <algorithm>

#include "solver/algebra/monomials.hpp"

namespace gbcert::solver {

/// Monomials of one degree compare as they do when that variable is 1.
inline MonomialOrder homogenised_order(MonomialOrder order, std::size_t variables) {
  using Ties = MonomialOrder::Ties;
  if (order.ties == Ties::kDeglex) order.weights.emplace_back(variables, 1);
  if (order.ties == Ties::kLex) order.ties = Ties::kDeglex;
  if (order.weights.empty()) return order;
  for (auto& row : order.weights) row.push_back(0);
  order.weights.emplace(order.weights.begin(), variables + 1, 1);
  return order;
}

/// Brings monomials of the table, which lack that variable, up to the highest of their degrees.
inline void homogenise(std::vector<Monomial>& monomials, MonomialTable& table) {
  std::uint64_t degree = 0;
  for (const Monomial m : monomials) degree = std::max(degree, table.degree(m));
  for (Monomial& m : monomials) {
    m = table.product(m, table.power(table.variables() - 1, degree - table.degree(m)));
  }
}

}  // namespace gbcert::solver

#include "checker/ties/orders.hpp"

#include <map>

namespace gbcert::checker {
namespace {

using SparseRow = std::map<std::size_t, Rational>;  // with no zero entry

// Rows that decide every comparison among monomials in these variables.
std::vector<SparseRow> matrix_of(const Order& order, const VariableList& variables) {
  std::vector<SparseRow> rows;
  const std::size_t count = variables.size();
  for (const auto& weights : order.weights) {
    SparseRow& row = rows.emplace_back();
    for (std::size_t i = 0; i < count; ++i) {
      if (weights.at(variables[i]) != 0) row[i] = weights[variables[i]];
    }
  }
  if (order.ties != Order::kLex) {
    SparseRow& degree = rows.emplace_back();
    for (std::size_t i = 0; i < count; ++i) degree[i] = 1;
  }
  for (std::size_t i = 0; i < count; ++i) {
    rows.push_back(order.ties == Order::kGrevlex ? SparseRow{{count - 1 - i, -1}}
                                                 : SparseRow{{i, 1}});
  }
  return rows;
}

// An order does not change if a multiple of an earlier row is added to a later one, a row is scaled
// by a positive number, or a zero row goes. What is left when those steps have cleared every column
// below its pivot depends on the order alone.
std::vector<SparseRow> canonical_matrix(const Order& order, const VariableList& variables) {
  std::vector<SparseRow> canonical;
  for (SparseRow& row : matrix_of(order, variables)) {
    for (const SparseRow& earlier : canonical) {
      const auto& [column, pivot] = *earlier.rbegin();
      if (!row.contains(column)) continue;
      const Rational factor = row[column] / pivot;
      for (const auto& [i, weight] : earlier) {
        if ((row[i] -= factor * weight) == 0) row.erase(i);
      }
    }
    if (row.empty()) continue;
    const Rational scale = abs(row.rbegin()->second);
    for (auto& entry : row) entry.second /= scale;
    canonical.push_back(std::move(row));
  }
  return canonical;
}

std::size_t first_row_that_weighs(const Order& order, std::uint32_t variable) {
  for (std::size_t row = 0; row < order.weights.size(); ++row) {
    if (order.weights[row].at(variable) != 0) return row;
  }
  return order.weights.size() + (order.ties == Order::kLex ? variable : 0);
}

}  // namespace

Order to_kernel_order(const common::Order& order) {
  const Order::Name ties = order.ties == common::NamedOrder::kLex      ? Order::kLex
                           : order.ties == common::NamedOrder::kDeglex ? Order::kDeglex
                                                                       : Order::kGrevlex;
  return {order.weights, ties};
}

bool same_order(const Order& a, const VariableList& in_a, const Order& b,
                const VariableList& in_b) {
  if (in_a == in_b && a.weights == b.weights && a.ties == b.ties) return true;
  // From three variables on, the named orders all differ.
  if (in_a.size() >= 3 && in_a.size() == in_b.size() && a.weights.empty() && b.weights.empty()) {
    return a.ties == b.ties;
  }
  return canonical_matrix(a, in_a) == canonical_matrix(b, in_b);
}

// A variable's first weight is positive. So x exceeds all powers of y just if it is weighed
// earlier.
bool eliminates(const Order& order, const VariableList& eliminated, const VariableList& kept) {
  std::size_t rows_needed = 0;
  for (const std::uint32_t x : eliminated) {
    rows_needed = std::max(rows_needed, first_row_that_weighs(order, x) + 1);
  }
  return std::all_of(kept.begin(), kept.end(), [&](std::uint32_t y) {
    return first_row_that_weighs(order, y) >= rows_needed;
  });
}

}  // namespace gbcert::checker

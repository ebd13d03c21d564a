// Exponent vectors as lists of their non-zero entries, for rings with many variables.
#pragma once

#include <unordered_map>
#include <vector>

#include "solver/algebra/monomial_order.hpp"

namespace gbcert::solver {

struct Power {
  std::uint32_t variable;
  Exponent exponent;

  bool operator==(const Power&) const = default;
};

/// By ascending variable, and with no exponent zero.
using Powers = std::span<const Power>;

/// Calls `visit(variable, a's exponent, b's exponent)` wherever one of the two is not zero.
template <class Visit>
void merge_powers(Powers a, Powers b, Visit visit) {
  auto x = a.begin();
  auto y = b.begin();
  while (x != a.end() || y != b.end()) {
    const bool in_a = y == b.end() || (x != a.end() && x->variable <= y->variable);
    const bool in_b = x == a.end() || (y != b.end() && y->variable <= x->variable);
    const std::uint32_t variable = (in_a ? x : y)->variable;
    visit(variable, in_a ? (x++)->exponent : 0, in_b ? (y++)->exponent : 0);
  }
}

template <class Combine>
void zip_powers(Powers a, Powers b, Combine combine, std::vector<Power>& result) {
  result.clear();
  merge_powers(a, b, [&](std::uint32_t variable, Exponent x, Exponent y) {
    const auto exponent = static_cast<Exponent>(combine(x, y));
    if (exponent != 0) result.push_back({variable, exponent});
  });
}

/// `by_degree` is how the total degrees compare.
std::strong_ordering compare_powers(const MonomialOrder& order, Powers a, Powers b,
                                    std::strong_ordering by_degree);

class SparseExponents {
 public:
  void add(Powers powers) {
    powers_.insert(powers_.end(), powers.begin(), powers.end());
    starts_.push_back(powers_.size());
  }

  Powers operator[](std::size_t k) const {
    return {powers_.data() + starts_[k], starts_[k + 1] - starts_[k]};
  }

  /// The whole vector, which is written out when first asked for, and kept.
  Exponents dense(std::size_t k, std::size_t variables) const;

 private:
  std::vector<Power> powers_;
  std::vector<std::size_t> starts_{0};
  mutable std::unordered_map<std::size_t, std::vector<Exponent>> written_out_;
};

}  // namespace gbcert::solver

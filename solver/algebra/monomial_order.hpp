// Monomial orders as the certificate writes them: rows of weights, then a classical order.
#pragma once

#include <compare>
#include <cstdint>
#include <span>
#include <vector>

namespace gbcert::solver {

using Exponent = std::uint32_t;
using Exponents = std::span<const Exponent>;

struct MonomialOrder {
  enum class Ties { kLex, kDeglex, kGrevlex };

  std::vector<std::vector<std::int64_t>> weights;
  Ties ties = Ties::kGrevlex;

  /// Whether the total degree decides first.
  bool is_graded() const { return weights.empty() && ties != Ties::kLex; }

  /// `by_degree` is how the total degrees compare, which callers know without adding up.
  std::strong_ordering compare(Exponents a, Exponents b, std::strong_ordering by_degree) const;
  /// Compares a1·a2 with b1·b2.
  std::strong_ordering compare_products(Exponents a1, Exponents a2, Exponents b1, Exponents b2,
                                        std::strong_ordering by_degree) const;

  bool operator==(const MonomialOrder&) const = default;
};

}  // namespace gbcert::solver

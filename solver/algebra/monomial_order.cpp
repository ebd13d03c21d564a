#include "solver/algebra/monomial_order.hpp"

namespace gbcert::solver {
namespace {

// 4,096 products of a 32-bit weight and a 32-bit exponent do not fit 64 bits.
__extension__ using WeightedDegree = __int128;

/// The sign of a quotient of monomials, whose exponent of variable v is `difference(v)`.
template <class Difference>
std::strong_ordering sign_of(const MonomialOrder& order, std::size_t variables,
                             std::strong_ordering by_degree, Difference difference) {
  for (const auto& row : order.weights) {
    WeightedDegree weight = 0;
    for (std::size_t v = 0; v < variables; ++v) weight += WeightedDegree{row[v]} * difference(v);
    if (weight != 0) return weight <=> 0;
  }
  if (order.ties != MonomialOrder::Ties::kLex && by_degree != 0) return by_degree;
  if (order.ties == MonomialOrder::Ties::kGrevlex) {
    for (std::size_t v = variables; v-- > 0;) {
      if (difference(v) != 0) return 0 <=> difference(v);
    }
  } else {
    for (std::size_t v = 0; v < variables; ++v) {
      if (difference(v) != 0) return difference(v) <=> 0;
    }
  }
  return std::strong_ordering::equal;
}

}  // namespace

std::strong_ordering MonomialOrder::compare(Exponents a, Exponents b,
                                            std::strong_ordering by_degree) const {
  return sign_of(*this, a.size(), by_degree,
                 [&](std::size_t v) { return std::int64_t{a[v]} - b[v]; });
}

std::strong_ordering MonomialOrder::compare_products(Exponents a1, Exponents a2, Exponents b1,
                                                     Exponents b2,
                                                     std::strong_ordering by_degree) const {
  return sign_of(*this, a1.size(), by_degree,
                 [&](std::size_t v) { return std::int64_t{a1[v]} + a2[v] - b1[v] - b2[v]; });
}

}  // namespace gbcert::solver

#include "solver/problem/size_guard.hpp"

#include <algorithm>
#include <cmath>

#include "common/errors.hpp"
#include "common/limits.hpp"

namespace gbcert::solver {
namespace {

constexpr double kMaxExpandedBits = 0x1p26;   // Of one coefficient: 20 million digits.
constexpr double kMaxExpandedBytes = 0x1p31;  // Of one product or power.
constexpr double kMaxExpansionWork = 0x1p29;  // Multiplications of small coefficients.

double binomial_estimate(double n, double k) {
  k = std::min(k, n - k);
  double value = 1;
  for (int i = 1; i <= k && std::isfinite(value); ++i) value *= (n - k + i) / i;
  return value;
}

double log2_of(const mpz_class& value) {
  long exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, value.get_mpz_t());
  return static_cast<double>(exponent) + std::log2(std::abs(mantissa));
}

/// What is known of a non-zero polynomial before it is computed.
struct Extent {
  double terms = 1;
  double bits = 0;  // Of a coefficient over Q.
  double least_degree = 0;
  double degree = 0;
  std::vector<double> degrees;  // In each variable.

  Extent(const Ring& ring, const Polynomial& p)
      : terms(static_cast<double>(p.size())),
        least_degree(HUGE_VAL),
        degrees(ring.variables.size()) {
    for (std::size_t k = 0; k < p.size(); ++k) {
      ring.monomials.for_each_power(p.monomials[k], [&](Power power) {
        degrees[power.variable] = std::max<double>(degrees[power.variable], power.exponent);
      });
      const auto total = static_cast<double>(ring.monomials.degree(p.monomials[k]));
      least_degree = std::min(least_degree, total);
      degree = std::max(degree, total);
      if (!ring.field.is_rational()) continue;
      const Number& c = p.coefficients[k];
      bits = std::max(bits, log2_of(c.get_num()) + log2_of(c.get_den()));
    }
    if (ring.field.is_rational()) bits += std::log2(terms);
  }

  /// Lowers the count of terms to that of the monomials which the degrees allow.
  void tighten() {
    double in_box = 1;
    double used = 0;
    for (const double d : degrees) {
      in_box *= d + 1;
      used += d > 0 ? 1 : 0;
    }
    if (used == 0) return;
    const double of_top_degree = binomial_estimate(degree + used - 1, used - 1);
    terms = std::min({terms, in_box, binomial_estimate(degree + used, used),
                      of_top_degree * (degree - least_degree + 1)});
  }

  Extent times(const Extent& other) const {
    Extent result = *this;
    result.terms *= other.terms;
    result.bits += other.bits;
    result.least_degree += other.least_degree;
    result.degree += other.degree;
    for (std::size_t v = 0; v < degrees.size(); ++v) result.degrees[v] += other.degrees[v];
    result.tighten();
    return result;
  }

  Extent raised(double exponent) const {
    Extent result = *this;
    result.terms = binomial_estimate(terms - 1 + exponent, exponent);
    result.bits *= exponent;
    result.least_degree *= exponent;
    result.degree *= exponent;
    for (double& d : result.degrees) d *= exponent;
    result.tighten();
    return result;
  }
};

void require_within_limits(const Ring& ring, const Extent& result, double multiplications) {
  for (std::size_t v = 0; v < result.degrees.size(); ++v) {
    if (result.degrees[v] > common::kMaxExponent) {
      throw common::LimitError("the exponent of " + ring.variables[v] + " is above 2^24");
    }
  }
  if (result.bits > kMaxExpandedBits) {
    throw common::LimitError("this would make a number of more than 20 million digits");
  }
  const double bits = ring.field.is_rational() ? result.bits : log2_of(ring.field.characteristic());
  const auto variables = static_cast<double>(ring.variables.size());
  const double bytes = result.terms * (200 + 4 * variables + bits / 8);
  const double work = multiplications * (1 + variables / 64 + std::pow(bits / 1024, 1.3));
  if (bytes > kMaxExpandedBytes || work > kMaxExpansionWork) {
    throw common::LimitError("this is too large to multiply out");
  }
}

/// Follows the course of `power`, and returns the extent of its result.
Extent require_power_within_limits(const Ring& ring, const Extent& base, Exponent exponent) {
  if (ring.field.is_rational() || exponent < ring.field.characteristic()) {
    Extent result = base.raised(exponent);
    const double tail_terms =
        std::min(result.terms * exponent, binomial_estimate(base.terms - 1 + exponent, exponent));
    require_within_limits(ring, result, tail_terms * std::min<double>(base.terms, exponent));
    return result;
  }
  const auto p = static_cast<Exponent>(ring.field.characteristic().get_ui());
  const Extent low = require_power_within_limits(ring, base, exponent % p);
  const Extent root = require_power_within_limits(ring, base, exponent / p);
  Extent high = root.raised(p);
  high.terms = root.terms;
  Extent result = high.times(low);
  require_within_limits(ring, result, high.terms * low.terms);
  return result;
}

/// Most products in a file join two parts of one term, and need no estimate.
bool is_small_term(const Ring& ring, const Polynomial& p) {
  constexpr std::size_t kFewLimbs = 1024;
  const Number& c = p.coefficients.front();
  return p.size() == 1 && ring.monomials.degree(p.lead()) <= common::kMaxExponent / 2 &&
         mpz_size(c.get_num_mpz_t()) + mpz_size(c.get_den_mpz_t()) < kFewLimbs;
}

}  // namespace

void require_feasible_product(const Ring& ring, const Polynomial& a, const Polynomial& b) {
  if (a.is_zero() || b.is_zero() || (is_small_term(ring, a) && is_small_term(ring, b))) return;
  const Extent left(ring, a);
  const Extent right(ring, b);
  require_within_limits(ring, left.times(right), left.terms * right.terms);
}

void require_feasible_power(const Ring& ring, const Polynomial& base, Exponent exponent) {
  if (!base.is_zero() && exponent > 1) require_power_within_limits(ring, {ring, base}, exponent);
}

}  // namespace gbcert::solver

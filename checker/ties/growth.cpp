#include "checker/ties/growth.hpp"

#include <cmath>
#include <map>

#include "common/errors.hpp"

namespace gbcert::checker {
namespace {

constexpr double kMostCoefficientBits = 0x1p27;
constexpr double kMostResultBytes = 0x1p32;
constexpr double kMostTermProducts = 0x1p30;

// The number of monomials of degree at most `degree` in `count` variables.
double monomials_up_to(double degree, double count) {
  return std::exp(std::lgamma(degree + count + 1) - std::lgamma(degree + 1) -
                  std::lgamma(count + 1));
}

struct Size {
  double terms = 0;
  double bits = 0;  // of a coefficient, over Q
  double least_degree = HUGE_VAL;
  double degree = 0;
  std::map<std::uint32_t, double> exponents;

  // The terms, or the monomials that the degrees leave room for if those are fewer.
  double possible_terms() const {
    double box = 1;
    for (const auto& entry : exponents) box *= entry.second + 1;
    const auto count = static_cast<double>(std::max<std::size_t>(exponents.size(), 1));
    return std::min({terms, box, monomials_up_to(degree, count),
                     monomials_up_to(degree, count - 1) * (degree - least_degree + 1)});
  }
};

Size size_of(const Ring& ring, const PlainPolynomial& p) {
  Size size;
  size.terms = static_cast<double>(p.size());
  for (const auto& [monomial, coefficient] : p) {
    size.least_degree = std::min<double>(size.least_degree, monomial.degree());
    size.degree = std::max<double>(size.degree, monomial.degree());
    for (const auto [variable, exponent] : monomial.powers()) {
      size.exponents[variable] = std::max<double>(size.exponents[variable], exponent);
    }
    if (!ring.field.is_rational()) continue;
    const double bits =
        msb(Integer(abs(numerator(coefficient)))) + msb(Integer(denominator(coefficient)));
    size.bits = std::max(size.bits, bits + std::log2(size.terms));
  }
  return size;
}

void require_modest(const Size& result, double products) {
  if (result.bits > kMostCoefficientBits) {
    throw common::LimitError("this would make a number of more than 40 million digits");
  }
  if (result.possible_terms() * (200 + result.bits / 8) > kMostResultBytes ||
      products * (1 + result.bits / 1024) > kMostTermProducts) {
    throw common::LimitError("this is too large to multiply out");
  }
}

}  // namespace

void require_modest_product(const Ring& ring, const PlainPolynomial& a, const PlainPolynomial& b) {
  Size result = size_of(ring, a);
  const Size other = size_of(ring, b);
  result.terms *= other.terms;
  result.bits += other.bits;
  result.least_degree += other.least_degree;
  result.degree += other.degree;
  for (const auto& [variable, exponent] : other.exponents) result.exponents[variable] += exponent;
  require_modest(result, result.terms);
}

void require_modest_power(const Ring& ring, const PlainPolynomial& base, std::uint32_t exponent) {
  Size result = size_of(ring, base);
  const double base_terms = result.terms;
  result.terms = monomials_up_to(exponent, base_terms - 1);
  result.bits *= exponent;
  result.least_degree *= exponent;
  result.degree *= exponent;
  for (auto& entry : result.exponents) entry.second *= exponent;
  const double partial_terms = std::min(result.terms, result.possible_terms() * exponent);
  require_modest(result, partial_terms * std::min<double>(base_terms, exponent));
}

}  // namespace gbcert::checker

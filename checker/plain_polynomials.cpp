#include "checker/plain_polynomials.hpp"

#include <algorithm>

#include "checker/kernel/methods.hpp"

namespace gbcert::checker {

PlainPolynomial collect_terms(const Ring& ring, PlainPolynomial terms) {
  std::stable_sort(terms.begin(), terms.end(), [&](const PlainTerm& a, const PlainTerm& b) {
    return ring.order.compare(a.monomial, b.monomial) > 0;
  });
  PlainPolynomial sum;
  for (PlainTerm& term : terms) {
    if (!sum.empty() && sum.back().monomial == term.monomial) {
      sum.back().coefficient += term.coefficient;
    } else {
      sum.push_back(std::move(term));
    }
  }
  if (!ring.field.is_rational()) {
    for (auto& [monomial, c] : sum) c = ring.field.element(c);
  }
  std::erase_if(sum, [](const PlainTerm& term) { return term.coefficient == 0; });
  return sum;
}

Polynomial from_plain(Ring& ring, const PlainPolynomial& terms) {
  const PlainPolynomial sum = collect_terms(ring, terms);
  Coefficients coefficients;
  Integer& common = coefficients.denominator;
  for (const auto& [monomial, c] : sum) common = lcm(common, Integer(denominator(c)));
  Polynomial p;
  for (const auto& [monomial, c] : sum) {
    const Integer value = common / denominator(c) * numerator(c);
    p.terms.push_back({0, ring.monomials.intern(monomial), coefficients.add(ring.field, value)});
  }
  p.set_coefficients(std::move(coefficients));
  return p;
}

std::vector<PlainPolynomial> normal_forms(const Certificate& certificate,
                                          const std::vector<Polynomial>& dividends,
                                          const Context& context) {
  const auto sum = [&](std::size_t k) { return Sum{{{1, {}, &dividends[k]}}}; };
  const Ids divisors = certificate.with_minpoly(certificate.basis.value());
  const Division job{.phase = "dividing",
                     .count = dividends.size(),
                     .sum = sum,
                     .divisors = divisors,
                     .whole = true};
  std::vector<PlainPolynomial> forms(dividends.size());
  context.methods->divide(certificate, job, context,
                          [&](std::size_t k, const PlainPolynomial& p) { forms[k] = p; });
  return forms;
}

std::string spell(const Ring& ring, const PlainPolynomial& p) {
  std::string text;
  for (const auto& [monomial, coefficient] : p) {
    if (coefficient < 0 || !text.empty()) text += coefficient < 0 ? '-' : '+';
    const Rational size = abs(coefficient);
    if (monomial.degree() == 0) {
      text += size.str();
    } else {
      text += (size == 1 ? "" : size.str() + "*") + ring.spell(monomial);
    }
  }
  return text.empty() ? "0" : text;
}

}  // namespace gbcert::checker

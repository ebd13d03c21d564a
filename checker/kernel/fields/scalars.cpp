#include "checker/kernel/fields/scalars.hpp"

namespace gbcert::checker {

Scalar leading_scalar(const Ring& ring, const Polynomial& p) {
  Scalar scalar;
  if (p.is_zero()) return scalar;
  const Monomial lead = ring.ordinary_part(ring.lm(p));
  for (const Term& term : p.terms) {
    const Monomial& m = ring.monomials[term.monomial];
    if (!lead.divides(m)) break;
    scalar.emplace_hint(scalar.end(), quotient(m, lead), p.coefficient(term));
  }
  return scalar;
}

Scalar leading_scalar(const Ring& ring, const PlainPolynomial& p) {
  Scalar scalar;
  if (p.empty()) return scalar;
  const Monomial lead = ring.ordinary_part(p.front().monomial);
  for (const auto& [m, c] : p) {
    if (!lead.divides(m)) break;
    scalar.emplace_hint(scalar.end(), quotient(m, lead), c);
  }
  return scalar;
}

PlainPolynomial as_plain(const Scalar& s) {
  PlainPolynomial p;
  for (const auto& [m, c] : s) p.push_back({m, c});
  return p;
}

void ScalarArithmetic::add_multiple(Scalar& sum, const Rational& c, const Monomial& m,
                                    const Scalar& s) const {
  for (const auto& [monomial, coefficient] : s) {
    const auto entry = sum.try_emplace(m * monomial).first;
    entry->second = field_.element(entry->second + c * coefficient);
    if (entry->second == 0) sum.erase(entry);
  }
}

void ScalarArithmetic::add_product(Scalar& sum, const Rational& c, const Scalar& a,
                                   const Scalar& b) const {
  for (const auto& [monomial, coefficient] : a) add_multiple(sum, c * coefficient, monomial, b);
}

Scalar ScalarArithmetic::product(const Scalar& a, const Scalar& b) const {
  Scalar sum;
  add_product(sum, 1, a, b);
  return sum;
}

Scalar ScalarArithmetic::cancel_leads(Scalar& a, const Scalar& b) const {
  const auto& [lead, lead_coefficient] = *b.begin();
  const Rational reciprocal = field_.element(1 / lead_coefficient);
  Scalar total;
  while (!a.empty() && lead.divides(a.begin()->first)) {
    const Monomial m = quotient(a.begin()->first, lead);
    const Rational c = field_.element(a.begin()->second * reciprocal);
    add_multiple(a, -c, m, b);
    total.emplace_hint(total.end(), m, c);
  }
  return total;
}

std::optional<Scalar> ScalarArithmetic::exact_quotient(const Scalar& a, const Scalar& b) const {
  // The first and last terms of a product are those of its factors, multiplied.
  if (!b.begin()->first.divides(a.begin()->first)) return std::nullopt;
  if (!b.rbegin()->first.divides(a.rbegin()->first)) return std::nullopt;
  Scalar rest = a;
  Scalar result = cancel_leads(rest, b);
  if (!rest.empty()) return std::nullopt;
  return result;
}

// Euclid's algorithm. Modulo the first m, a and m are `of_a` and `of_m` times the first a.
std::optional<Scalar> ScalarArithmetic::inverse(Scalar a, Scalar m) const {
  Scalar of_a{{Monomial(), 1}};
  Scalar of_m;
  while (!is_constant(a)) {
    add_product(of_m, -1, cancel_leads(m, a), of_a);
    std::swap(a, m);
    std::swap(of_a, of_m);
  }
  if (a.empty()) return std::nullopt;
  return product(of_a, {{Monomial(), field_.element(1 / a.begin()->second)}});
}

}  // namespace gbcert::checker

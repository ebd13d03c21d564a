#include "checker/kernel/plain_polynomial.hpp"

namespace gbcert::checker {

PlainPolynomial to_plain(const Ring& ring, const Polynomial& p) {
  PlainPolynomial plain;
  plain.reserve(p.terms.size());
  for (const Term& term : p.terms) {
    plain.push_back({ring.monomials[term.monomial], p.coefficient(term)});
  }
  return plain;
}

Integer value_at(const Field& field, const PlainPolynomial& p, const std::vector<Integer>& point) {
  Integer sum = 0;
  for (const auto& [monomial, coefficient] : p) {
    Integer term = numerator(coefficient);
    for (const auto [variable, exponent] : monomial.powers()) {
      term *= Integer(powm(point[variable], Integer(exponent), field.characteristic));
      field.reduce(term);
    }
    sum += term;
  }
  field.reduce(sum);
  return sum;
}

}  // namespace gbcert::checker

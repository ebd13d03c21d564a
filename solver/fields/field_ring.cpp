#include "solver/fields/field_ring.hpp"

#include <map>

#include "solver/algebra/arithmetic.hpp"

namespace gbcert::solver {
namespace {

Ring with_symbols_as_variables(const Ring& ring, const std::vector<std::string>& symbols) {
  std::vector<std::string> names = ring.variables;
  names.insert(names.end(), symbols.begin(), symbols.end());
  return {names, ring.field, MonomialTable(names.size(), {})};
}

}  // namespace

FieldRing::FieldRing(Ring of_variables, std::vector<std::string> symbols)
    : ordinary(std::move(of_variables)),
      flat(with_symbols_as_variables(ordinary, symbols)),
      field(ordinary.field, std::move(symbols)) {}

Monomial FieldRing::flattened(Monomial m) {
  if (flat_monomials_.size() <= index_of(m)) {
    flat_monomials_.resize(table().size(), Monomial::kAbsent);
  }
  Monomial& known = flat_monomials_[index_of(m)];
  if (known != Monomial::kAbsent) return known;
  std::vector<Power> powers;
  table().for_each_power(m, [&](Power power) { powers.push_back(power); });
  return known = flat.monomials.intern_powers(powers);
}

Polynomial FieldRing::flattened(const Scalar& s) {
  Polynomial p;
  p.coefficients.reserve(s.size());
  std::vector<Exponent> all(flat.variables.size());
  s.for_each_term([&](Exponents exponents, const Number& c) {
    std::ranges::copy(exponents, all.begin() + std::ssize(ordinary.variables));
    p.monomials.push_back(flat.monomials.intern(all));
    p.coefficients.push_back(c);
  });
  return p;
}

Polynomial FieldRing::flattened(const FieldPolynomial& p) {
  Polynomial all;
  std::size_t size = 0;
  for (const Scalar& c : p.coefficients) size += c.size();
  all.coefficients.reserve(size);
  for (std::size_t k = 0; k < p.size(); ++k) {
    Polynomial part = flattened(p.coefficients[k]);
    flat.monomials.multiply(part.monomials, flattened(p.monomials[k]));
    all.monomials.insert(all.monomials.end(), part.monomials.begin(), part.monomials.end());
    std::ranges::move(part.coefficients, std::back_inserter(all.coefficients));
  }
  return all;
}

FieldPolynomial FieldRing::grouped(const Polynomial& p) {
  struct Group {
    std::vector<Exponent> exponents;
    std::vector<Number> coefficients;
  };
  const auto larger = [&](Monomial a, Monomial b) { return table().less(b, a); };
  std::map<Monomial, Group, decltype(larger)> groups(larger);
  const std::size_t count = ordinary.variables.size();
  for (std::size_t k = 0; k < p.size(); ++k) {
    const Exponents exponents = flat.monomials.exponents(p.monomials[k]);
    Group& group = groups[table().intern(exponents.first(count))];
    group.exponents.insert(group.exponents.end(), exponents.begin() + count, exponents.end());
    group.coefficients.push_back(p.coefficients[k]);
  }
  FieldPolynomial result;
  for (const auto& [monomial, group] : groups) {
    Scalar c = field.settle(field.scalars.from_terms(group.exponents, group.coefficients));
    if (c.is_zero()) continue;
    result.monomials.push_back(monomial);
    result.coefficients.push_back(std::move(c));
  }
  return result;
}

FieldProof start_proof(const FieldProblem& problem) {
  FieldProof proof;
  proof.input_count = problem.inputs.size();
  for (const FieldPolynomial& input : problem.inputs) proof.add({input, {}, {}});
  return proof;
}

Proof outline_of_basis(const FieldProof& proof) {
  Proof outline;
  std::vector<Id>& basis = outline.claims.basis.emplace();
  for (const Id id : proof.claims.basis.value()) {
    basis.push_back(outline.add({{proof.steps[id].polynomial.monomials, {}}, {}, {}}));
  }
  return outline;
}

}  // namespace gbcert::solver

// The rule `roots`: the cases are the roots in GF(p) of a line in one variable, and all of them.
#include <set>

#include "checker/kernel/decision/rules.hpp"

namespace gbcert::checker {
namespace {

constexpr std::uint32_t kMaxRootsDegree = 1 << 16;

bool is_root(const Field& field, const Univariate& f, const Integer& x) {
  Integer value = 0;
  for (std::size_t k = f.size(); k-- > 0;) value = (value * x + f[k]) % field.characteristic;
  return value == 0;
}

// Rejects unless the line is in that variable alone.
Univariate coefficients_in(const Certificate& certificate, Id id, std::uint32_t variable) {
  const Polynomial& line = certificate.polynomial(id);
  if (certificate.ring.degree(line) > kMaxRootsDegree) limit("the degree is above 2^16");
  Univariate dense(line.is_zero() ? 0 : certificate.ring.degree(line) + 1);
  for (const Term& term : line.terms) {
    const Monomial& monomial = certificate.ring.monomials[term.monomial];
    for (const Power power : monomial.powers()) {
      if (power.variable == variable) continue;
      reject("roots", certificate.name(id) + " is not a polynomial in " +
                          certificate.ring.variables[variable] + " alone");
    }
    dense[monomial.degree()] = line.numerator(term);
  }
  return dense;
}

}  // namespace

void roots_rule(const Certificate& certificate, const Conflict& conflict,
                const RootMethods& methods, const Poll& poll) {
  const Id id = conflict.lines.at(0);
  if (certificate.ring.degree(certificate.polynomial(id)) == 0) {
    reject("roots", certificate.name(id) + " is constant");
  }
  const Field& field = certificate.ring.field;
  const std::uint32_t variable = certificate.lm(id).powers().at(0).variable;
  const Univariate f = coefficients_in(certificate, id, variable);

  std::set<Integer> roots;
  for (const Conflict::Case& item : conflict.cases) {
    const Univariate linear = coefficients_in(certificate, item.assumption, variable);
    const std::string& name = certificate.name(item.assumption);
    if (linear.size() != 2 || linear[1] != 1) reject("roots", name + " is not monic and linear");
    const Integer root = (field.characteristic - linear[0]) % field.characteristic;
    if (!is_root(field, f, root)) {
      reject("roots", name + " does not divide " + certificate.name(id));
    }
    roots.insert(root);
  }
  if (count_roots_in_field(field, f, methods, poll) != roots.size()) {
    reject("roots", certificate.name(id) + " has a root that no case covers");
  }
}

}  // namespace gbcert::checker

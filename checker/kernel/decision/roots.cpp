// The rule `roots`. The roots of f in GF(p) are those of gcd(f, x^p - x), each once, and x^p
// modulo f takes as many squarings as p has bits.
#include <set>

#include "checker/kernel/decision/rules.hpp"
#include "checker/kernel/normalise.hpp"

namespace gbcert::checker {
namespace {

constexpr std::uint32_t kMaxRootsDegree = 1 << 16;

class RootCounter {
 public:
  // Residues by ascending exponent. The last is not zero.
  using Dense = std::vector<Integer>;

  RootCounter(const Field& field, const Poll& poll) : field_(field), poll_(poll) {}

  bool is_root(const Dense& f, const Integer& x) const {
    Integer value = 0;
    for (std::size_t k = f.size(); k-- > 0;) value = (value * x + f[k]) % field_.characteristic;
    return value == 0;
  }

  // Of a polynomial that is not zero.
  std::size_t count_roots(Dense f) const {
    if (f.size() <= 2) return f.size() - 1;
    f = monic(std::move(f));
    Dense power{1};
    for (std::size_t bit = msb(field_.characteristic) + 1; bit-- > 0;) {
      power = square(power);
      if (bit_test(field_.characteristic, bit)) power.insert(power.begin(), 0);
      power = remainder(std::move(power), f);
    }
    power.resize(std::max<std::size_t>(power.size(), 2));
    power[1] -= 1;
    for (Dense g = remainder(power, f); !g.empty();) {
      Dense divisor = monic(std::move(g));
      g = remainder(std::move(f), divisor);
      f = std::move(divisor);
    }
    return f.size() - 1;
  }

 private:
  Dense monic(Dense f) const {
    const Integer inverse = field_.divide(1, f.back());
    for (Integer& c : f) field_.reduce(c *= inverse);
    return f;
  }

  // Its coefficients are still to be reduced.
  static Dense square(const Dense& a) {
    Dense result(2 * a.size());
    for (std::size_t i = 0; i < a.size(); ++i) {
      for (std::size_t j = 0; j < a.size(); ++j) result[i + j] += a[i] * a[j];
    }
    return result;
  }

  // Of any list of integers, by a monic divisor.
  Dense remainder(Dense a, const Dense& divisor) const {
    poll_();
    for (; a.size() >= divisor.size(); a.pop_back()) {
      field_.reduce(a.back());
      const std::size_t shift = a.size() - divisor.size();
      for (std::size_t k = 0; k + 1 < divisor.size(); ++k) a[shift + k] -= a.back() * divisor[k];
    }
    for (Integer& c : a) field_.reduce(c);
    while (!a.empty() && a.back() == 0) a.pop_back();
    return a;
  }

  const Field& field_;
  const Poll& poll_;
};

// Rejects unless the line is in that variable alone.
RootCounter::Dense coefficients_in(const Certificate& certificate, Id id, std::uint32_t variable) {
  const Polynomial& line = certificate.polynomial(id);
  if (certificate.ring.degree(line) > kMaxRootsDegree) limit("the degree is above 2^16");
  RootCounter::Dense dense(line.is_zero() ? 0 : certificate.ring.degree(line) + 1);
  for (const Term& term : line.terms) {
    const Monomial& monomial = certificate.ring.monomials[term.monomial];
    for (const Power power : monomial.powers()) {
      if (power.variable == variable) continue;
      reject("roots", certificate.name(id) + " is not a polynomial in " +
                          certificate.ring.variables[variable] + " alone");
    }
    dense[monomial.degree()] = numerator_of_term(line, term);
  }
  return dense;
}

}  // namespace

void roots_rule(const Certificate& certificate, const Conflict& conflict, const Poll& poll) {
  const Id id = conflict.lines.at(0);
  if (certificate.ring.degree(certificate.polynomial(id)) == 0) {
    reject("roots", certificate.name(id) + " is constant");
  }
  const Field& field = certificate.ring.field;
  const RootCounter counter(field, poll);
  const std::uint32_t variable = certificate.lm(id).powers().at(0).variable;
  const RootCounter::Dense f = coefficients_in(certificate, id, variable);

  std::set<Integer> roots;
  for (const Conflict::Case& item : conflict.cases) {
    const RootCounter::Dense linear = coefficients_in(certificate, item.assumption, variable);
    const std::string& name = certificate.name(item.assumption);
    if (linear.size() != 2 || linear[1] != 1) reject("roots", name + " is not monic and linear");
    const Integer root = (field.characteristic - linear[0]) % field.characteristic;
    if (!counter.is_root(f, root))
      reject("roots", name + " does not divide " + certificate.name(id));
    roots.insert(root);
  }
  if (counter.count_roots(f) != roots.size()) {
    reject("roots", certificate.name(id) + " has a root that no case covers");
  }
}

}  // namespace gbcert::checker

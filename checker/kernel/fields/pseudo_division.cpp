#include "checker/kernel/fields/pseudo_division.hpp"

namespace gbcert::checker {

PseudoDivider::PseudoDivider(const Certificate& certificate, const Context& context)
    : certificate_(certificate), context_(context) {
  for (const Id id : certificate.basis.value()) {
    Grouped terms = grouped(to_plain(ring_, certificate.polynomial(id)));
    const auto top = terms.extract(std::prev(terms.end()));
    divisors_.emplace(id, Divisor{top.key(), factors_.add(top.mapped()), std::move(terms)});
  }
}

PlainPolynomial PseudoDivider::remainder(const PlainPolynomial& p, bool whole) const {
  return divide(grouped(p), whole);
}

PlainPolynomial PseudoDivider::remainder(const Polynomial& p) const {
  return remainder(to_plain(ring_, p), false);
}

PlainPolynomial PseudoDivider::remainder_of_pair(Id a, Id b) const {
  const Monomial& lead = divisors_.at(a).lead;
  const Monomial top = lcm(lead, divisors_.at(b).lead);
  Grouped p = grouped(multiple(quotient(top, lead), certificate_.polynomial(a)));
  cancel(p, top, divisors_.at(b));
  return divide(std::move(p), false);
}

auto PseudoDivider::grouped(const PlainPolynomial& p) const -> Grouped {
  Grouped groups(std::cref(ring_.order));
  for (const auto& [m, c] : p) {
    const Monomial ordinary = ring_.ordinary_part(m);
    groups[ordinary].emplace(quotient(m, ordinary), c);
  }
  return groups;
}

PlainPolynomial PseudoDivider::multiple(const Monomial& m, const Polynomial& p) const {
  PlainPolynomial terms;
  for (const Term& term : p.terms) {
    terms.push_back({m * ring_.monomials[term.monomial], p.coefficient(term)});
  }
  return terms;
}

// Removes the term of m, a multiple of the divisor's leading monomial.
void PseudoDivider::cancel(Grouped& p, const Monomial& m, const Divisor& divisor) const {
  context_.report("dividing", 0, 0);
  Scalar cofactor = std::move(p.extract(m).mapped());
  for (const auto& [number, exponent] : divisor.lead_coefficient.exponents) {
    const Scalar& factor = factors_.factor(number);
    for (std::uint64_t k = 0; k < exponent; ++k) {
      if (std::optional<Scalar> rest = scalars_.exact_quotient(cofactor, factor)) {
        cofactor = std::move(*rest);
      } else {
        for (auto& term : p) term.second = scalars_.product(factor, term.second);
      }
    }
  }
  const Rational c = ring_.field.element(-1 / divisor.lead_coefficient.constant);
  const Monomial shift = quotient(m, divisor.lead);
  for (const auto& [monomial, coefficient] : divisor.tail) {
    const auto entry = p.try_emplace(shift * monomial).first;
    scalars_.add_product(entry->second, c, cofactor, coefficient);
    if (entry->second.empty()) p.erase(entry);
  }
}

PlainPolynomial PseudoDivider::divide(Grouped p, bool whole) const {
  // The terms from `done` up are those that no leading monomial divides.
  for (auto done = p.end(); done != p.begin();) {
    const Monomial m = std::prev(done)->first;
    const auto divisor =
        std::ranges::find_if(divisors_, [&](const auto& d) { return d.second.lead.divides(m); });
    if (divisor == divisors_.end()) {
      --done;
      if (!whole) p.erase(p.begin(), done);
    } else {
      cancel(p, m, divisor->second);
    }
  }
  PlainPolynomial terms;
  for (auto group = p.rbegin(); group != p.rend(); ++group) {
    for (const auto& [m, c] : group->second) terms.push_back({group->first * m, c});
  }
  return terms;
}

}  // namespace gbcert::checker

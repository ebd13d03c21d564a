// Long division, as in a textbook, on a map from monomials to fractions.
#include "checker/kernel/division.hpp"

#include <map>

namespace gbcert::checker {
namespace {

class Dividend {
 public:
  Dividend(const Certificate& certificate, const Sum& sum, const Poll& poll)
      : ring_(certificate.ring), poll_(poll), terms_(std::cref(ring_.order)) {
    for (const Multiple& multiple : sum.multiples) {
      add(ring_.field.element(multiple.coefficient), multiple.monomial, *multiple.polynomial);
    }
    if (sum.cofactors == nullptr) return;
    for (const Term& term : sum.cofactors->terms) {
      add(sum.cofactors->coefficient(term), ring_.monomials[term.monomial],
          certificate.polynomial(term.id));
    }
  }

  bool is_zero() const { return terms_.empty(); }
  PlainTerm lead() const { return {terms_.rbegin()->first, terms_.rbegin()->second}; }
  void drop_lead() { terms_.erase(std::prev(terms_.end())); }

  // Subtracts the multiple of p that has the same leading term.
  void cancel_lead(const Polynomial& p) {
    const PlainTerm top = lead();
    const Rational c = ring_.field.element(-top.coefficient / p.coefficient(p.terms[0]));
    add(c, quotient(top.monomial, ring_.lm(p)), p);
  }

 private:
  // Adds c*m*p.
  void add(const Rational& c, const Monomial& m, const Polynomial& p) {
    if (++additions_ % 256 == 0) poll_();
    for (const Term& term : p.terms) {
      const auto entry = terms_.try_emplace(m * ring_.monomials[term.monomial]).first;
      entry->second = ring_.field.element(entry->second + c * p.coefficient(term));
      if (entry->second == 0) terms_.erase(entry);
    }
  }

  const Ring& ring_;
  const Poll& poll_;
  std::map<Monomial, Rational, std::reference_wrapper<const Order>> terms_;  // none of them zero
  std::size_t additions_ = 0;
};

}  // namespace

void divide_plainly(const Certificate& certificate, const Division& job, const Context& context,
                    const Found& found) {
  const Divisors divisor_of(certificate, job.divisors);
  context.for_each(job.phase, job.count, [&](std::size_t k, std::size_t, const Poll& poll) {
    Dividend dividend(certificate, job.sum(k), poll);
    PlainPolynomial remainder;
    while (!dividend.is_zero() && (job.whole || remainder.empty())) {
      const Id divisor = divisor_of(dividend.lead().monomial);
      if (divisor != kNone) {
        dividend.cancel_lead(certificate.polynomial(divisor));
      } else {
        remainder.push_back(dividend.lead());
        dividend.drop_lead();
      }
    }
    if (!remainder.empty()) found(k, remainder);
  });
}

}  // namespace gbcert::checker

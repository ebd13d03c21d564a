// Counted with multiplicity there are at most D solutions. If the components and the multiplicities
// that are shown add up to D, there is no room for another.
#include "checker/kernel/lemmas/lemma_rules.hpp"
#include "checker/kernel/methods.hpp"
#include "checker/kernel/polynomial_rules.hpp"
#include "checker/kernel/roots/rules.hpp"
#include "checker/kernel/roots/solutions.hpp"
#include "checker/kernel/rule_list.hpp"
#include "checker/kernel/standard_monomials.hpp"

namespace gbcert::checker {
namespace {

// For those of the first `lines` lines that are not zero.
Integer standard_count(const Certificate& certificate, std::size_t lines, const std::string& whose,
                       const Context& context) {
  Antichain<Monomial> least;
  for (Id id = 0; id < lines; ++id) {
    if (certificate.polynomial(id).is_zero() || least.divides(certificate.lm(id))) continue;
    least.insert(certificate.lm(id), id);
  }
  std::vector<Monomial> leads;
  for (auto& entry : least.entries) leads.push_back(std::move(entry.first));
  const auto count = count_standard_monomials(leads, certificate.ring.variables.size(), context);
  if (!count) reject("complete", "infinitely many monomials are standard for " + whose);
  return *count;
}

Integer bound_on_degree(const Certificate& certificate, const Context& context) {
  for (const Lemma& lemma : certificate.lemmas) {
    if (!only_bounds_solutions(certificate, lemma)) continue;
    return standard_count(*lemma.derivation, lemma.derivation->lines.size(), "the rows", context);
  }
  return standard_count(certificate, certificate.lines.size(), "the inputs and steps", context);
}

// In a quotient of that dimension, a nilpotent element is zero by that power.
void require_nilpotent(const Certificate& claim, Id id, const Integer& dimension,
                       const Context& context) {
  PlainPolynomial power{{Monomial(), 1}};
  for (Integer exponent = 0; exponent <= dimension; ++exponent) {
    Sum product;
    for (const auto& [monomial, c] : power) {
      product.multiples.push_back({c, monomial, &claim.polynomial(id)});
    }
    const Division job{.phase = "nilpotent",
                       .count = 1,
                       .sum = [&](std::size_t) { return product; },
                       .divisors = *claim.basis,
                       .whole = true};
    power.clear();
    context.methods->divide(claim, job, context, [&](auto, const auto& rest) { power = rest; });
    if (power.empty()) return;
  }
  reject("nilpotent", "no power of " + claim.name(id) + " reduces to zero");
}

// No more than the sum of all multiplicities less 1.
Integer excess_of(const MultiplePart& part, RuleList& list) {
  const Certificate& claim = part.claim;
  const Context& context = list.context;
  const PolynomialRules rules(claim, context);
  list.apply("basis", [&] { rules.basis(); });
  list.apply("inputs", [&] { rules.inputs(); });
  list.apply("buchberger", [&] { rules.buchberger(); });

  // The inputs come first, and being in the ideal they change neither count.
  const std::size_t lines = claim.lines.size();
  const Integer dimension =
      standard_count(claim, lines - part.radical.size(), "its basis", context);
  list.apply("nilpotent", [&] {
    for (const Id id : part.radical) require_nilpotent(claim, id, dimension, context);
  });
  return dimension - standard_count(claim, lines, "its radical", context);
}

}  // namespace

void verify_completeness(const Certificate& certificate, RuleList& list) {
  const Solutions& solutions = *certificate.solutions;
  Integer shown = solutions.distinct();
  if (solutions.multiple) {
    shown += within([] { return std::string("the multiple part"); },
                    [&] { return excess_of(*solutions.multiple, list); });
  }
  list.apply("complete", [&] {
    const Integer bound = bound_on_degree(certificate, list.context);
    if (shown == solutions.degree && bound == solutions.degree) return;
    reject("complete", "with multiplicities, the number of solutions is stated to be " +
                           solutions.degree.str() + ", but is only shown to lie between " +
                           shown.str() + " and " + bound.str());
  });
}

}  // namespace gbcert::checker

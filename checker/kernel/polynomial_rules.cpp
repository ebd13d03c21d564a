#include "checker/kernel/polynomial_rules.hpp"

#include "checker/kernel/methods.hpp"

namespace gbcert::checker {

void PolynomialRules::identity() const {
  const Id first = certificate_.input_count;
  const auto difference = [&](std::size_t k) {
    const Line& step = certificate_.lines[first + k];
    return Sum{{{-1, {}, &step.polynomial}}, &step.cofactors};
  };
  const std::size_t count = certificate_.lines.size() - first;
  Division job{"identity", count, difference, certificate_.with_minpoly({})};
  job.is_of_steps = job.divisors.empty();
  require_zero(std::move(job), [&](std::size_t k) {
    return "step " + name(first + k) + " differs from its sum; sum less polynomial";
  });
}

void PolynomialRules::basis() const {
  for (const Id id : certificate_.basis.value()) {
    if (polynomial(id).is_zero()) reject("basis", name(id) + " is zero");
  }
}

void PolynomialRules::inputs() const {
  require_inputs_reduce("inputs", certificate_.with_minpoly(certificate_.basis.value()), {});
}

void PolynomialRules::buchberger(std::uint64_t max_degree) const {
  const Ids& basis = certificate_.basis.value();
  std::vector<Pair> pairs = critical_pairs(certificate_, basis, context_);
  std::erase_if(pairs, [&](const Pair& pair) { return pair.lcm.degree() > max_degree; });

  const auto s_polynomial = [&](std::size_t k) {
    const auto half = [&](int sign, const Polynomial& p) {
      const Monomial m = quotient(pairs[k].lcm, certificate_.ring.lm(p));
      return Multiple{sign / p.coefficient(p.terms[0]), m, &p};
    };
    return Sum{{half(1, polynomial(pairs[k].a)), half(-1, polynomial(pairs[k].b))}};
  };
  const Ids divisors = certificate_.with_minpoly(basis);
  require_zero({"buchberger", pairs.size(), s_polynomial, divisors}, [&](std::size_t k) {
    return "the remainder of the S-polynomial of " + name(pairs[k].a) + " and " + name(pairs[k].b);
  });
}

void PolynomialRules::reduced() const {
  const Ring& ring = certificate_.ring;
  const Ids& basis = certificate_.basis.value();
  const DivisorSearch divisors_of = context_.methods->search(certificate_.leads(basis));

  // A leading monomial divides none of the smaller ones in its own tail, so each monomial of a
  // tail must be free of all leading monomials, and one look at it serves every tail.
  std::vector<bool> seen_in_tail(ring.monomials.size());
  for (const Id id : basis) {
    const Polynomial& p = polynomial(id);
    if (!certificate_.has_parameters() && p.coefficient(p.terms[0]) != 1) {
      reject("reduced", name(id) + " is not monic");
    }
    const Monomial lead = ring.ordinary_part(ring.lm(p));
    for (const Term& term : p.terms) {
      if (seen_in_tail[term.monomial]) continue;
      const Monomial& m = ring.monomials[term.monomial];
      seen_in_tail[term.monomial] = !lead.divides(m);
      for (const Id place : divisors_of(m)) {
        if (basis[place] == id) continue;
        reject("reduced", "the leading monomial of " + name(basis[place]) + " divides " +
                              ring.spell(m) + " in " + name(id));
      }
    }
  }
}

void PolynomialRules::nonmember() const {
  for (std::size_t k = 0; k < certificate_.nonmembers.size(); ++k) {
    const auto sum = [&](std::size_t) { return Sum{{{1, {}, &certificate_.nonmembers[k]}}}; };
    bool remains = false;
    context_.methods->divide(certificate_, {"nonmember", 1, sum, certificate_.basis.value()},
                             context_, [&](auto, auto&) { remains = true; });
    if (!remains) reject("nonmember", "nonmember " + std::to_string(k + 1) + " reduces to zero");
  }
}

void PolynomialRules::cover(const Ids& covered, const std::string& noun) const {
  const DivisorSearch divisors_of =
      context_.methods->search(certificate_.leads(certificate_.basis.value()));
  for (const Id id : covered) {
    const Monomial& m = certificate_.lm(id);
    if (!divisors_of(m).empty()) continue;
    reject("cover", "no leading monomial of the basis divides " + certificate_.ring.spell(m) +
                        ", that of " + noun + " " + name(id));
  }
}

void PolynomialRules::generators() const {
  const RewriteBasis& basis = certificate_.rewrite_basis.value();
  require_inputs_reduce("generators", basis.element_ids(), basis.generators);
}

void PolynomialRules::require_zero(Division job, const Describe& describe) const {
  job.describe = describe;
  const auto complain = [&](std::size_t k, const PlainPolynomial& remainder) {
    const auto& [monomial, coefficient] = remainder.at(0);
    const auto powers = monomial.degree() == 0 ? "" : "*" + certificate_.ring.spell(monomial);
    reject(job.phase, describe(k) + " has the leading term " + coefficient.str() + powers);
  };
  context_.methods->decide(certificate_, job, context_, complain);
}

void PolynomialRules::require_inputs_reduce(const char* rule, const Ids& divisors,
                                            Ids exempt) const {
  std::ranges::sort(exempt);
  Ids ids;
  for (Id id = 0; id < certificate_.input_count; ++id) {
    if (!std::ranges::binary_search(exempt, id)) ids.push_back(id);
  }
  const auto input = [&](std::size_t k) { return Sum{{{1, {}, &polynomial(ids[k])}}}; };
  require_zero({rule, ids.size(), input, divisors},
               [&](std::size_t k) { return "the remainder of input " + name(ids[k]); });
}

}  // namespace gbcert::checker

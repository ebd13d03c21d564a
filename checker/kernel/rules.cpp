// The format's section "Rules". Each function is named for its rule, and throws if it is broken.
#include "checker/kernel/rules.hpp"

#include "checker/kernel/signature_rules.hpp"

namespace gbcert::checker {
namespace {

struct PolynomialRules {
  void identity() const {
    const Id first = certificate_.input_count;
    const auto difference = [&](std::size_t k) {
      const Line& step = certificate_.lines[first + k];
      return Sum{{{-1, {}, &step.polynomial}}, &step.cofactors};
    };
    require_zero({"identity", certificate_.lines.size() - first, difference}, [&](std::size_t k) {
      return "step " + certificate_.name(first + k) + " differs from its sum; sum less polynomial";
    });
  }

  void basis() const {
    for (const Id id : *certificate_.basis) {
      if (polynomial(id).is_zero()) reject("basis", certificate_.name(id) + " is zero");
    }
  }

  void generators() const {
    Ids elements;
    for (const auto& entry : certificate_.rewrite_basis->elements) elements.push_back(entry.id);
    require_inputs_reduce("generators", elements, certificate_.rewrite_basis->generators);
  }

  void cover() const {
    const Divisors divisor_of(certificate_, *certificate_.basis);
    for (const auto& element : certificate_.rewrite_basis->elements) {
      const Monomial& m = certificate_.lm(element.id);
      if (divisor_of(m) != kNone) continue;
      reject("cover", "no leading monomial of the basis divides " + certificate_.ring.spell(m) +
                          ", that of element " + certificate_.name(element.id));
    }
  }

  void inputs() const { require_inputs_reduce("inputs", *certificate_.basis, {}); }

  void buchberger() const {
    const std::vector<Pair> pairs = critical_pairs(certificate_.ascending(*certificate_.basis));
    const auto s_polynomial = [&](std::size_t k) {
      const auto half = [&](int sign, const Polynomial& p) {
        const Monomial m = quotient(pairs[k].lcm, certificate_.ring.lm(p));
        return Multiple{sign / p.coefficient(p.terms[0]), m, &p};
      };
      return Sum{{half(1, polynomial(pairs[k].a)), half(-1, polynomial(pairs[k].b))}};
    };
    require_zero({"buchberger", pairs.size(), s_polynomial, *certificate_.basis}, [&](auto k) {
      return "the remainder of the S-polynomial of " + certificate_.name(pairs[k].a) + " and " +
             certificate_.name(pairs[k].b);
    });
  }

  void reduced() const {
    const Ring& ring = certificate_.ring;
    std::vector<std::pair<Monomial, Id>> leads;
    for (const Id id : *certificate_.basis) leads.emplace_back(certificate_.lm(id), id);
    // A leading monomial divides none of the smaller ones in its own tail, so each monomial of a
    // tail must be free of all leading monomials, and one look at it serves every tail.
    std::vector<bool> seen_in_tail(ring.monomials.size());
    for (const Id id : *certificate_.basis) {
      const auto& [name, p, cofactors] = certificate_.lines[id];
      if (p.coefficient(p.terms[0]) != 1) reject("reduced", name + " is not monic");
      for (const Term& term : p.terms) {
        if (seen_in_tail[term.monomial]) continue;
        seen_in_tail[term.monomial] = &term != p.terms.data();
        const Monomial& m = ring.monomials[term.monomial];
        for (const auto& [lead, other] : leads) {
          if (other == id || !lead.divides(m)) continue;
          reject("reduced", "the leading monomial of " + certificate_.name(other) + " divides " +
                                ring.spell(m) + " in " + name);
        }
      }
    }
  }

  void nonmember() const {
    for (std::size_t k = 0; k < certificate_.nonmembers.size(); ++k) {
      const auto sum = [&](std::size_t) { return Sum{{{1, {}, &certificate_.nonmembers[k]}}}; };
      bool remains = false;
      divide(certificate_, {"nonmember", 1, sum, *certificate_.basis}, context_,
             [&](auto, auto&) { remains = true; });
      if (!remains) reject("nonmember", "nonmember " + std::to_string(k + 1) + " reduces to zero");
    }
  }

  const Polynomial& polynomial(Id id) const { return certificate_.polynomial(id); }

  void require_zero(const Division& job, const std::function<std::string(size_t)>& name) const {
    find_remainders_(certificate_, job, context_, [&](std::size_t k, const PlainPolynomial& rest) {
      const auto& [monomial, coefficient] = rest.at(0);
      const auto powers = monomial.degree() == 0 ? "" : "*" + certificate_.ring.spell(monomial);
      reject(job.phase, name(k) + " has the leading term " + coefficient.str() + powers);
    });
  }

  void require_inputs_reduce(const char* rule, const Ids& divisors, Ids exempt) const {
    Ids ids;
    std::ranges::sort(exempt);
    for (Id id = 0; id < certificate_.input_count; ++id) {
      if (!std::ranges::binary_search(exempt, id)) ids.push_back(id);
    }
    const auto input = [&](auto k) { return Sum{{{1, {}, &polynomial(ids[k])}}}; };
    require_zero({rule, ids.size(), input, divisors},
                 [&](auto k) { return "the remainder of input " + certificate_.name(ids[k]); });
  }

  struct Pair {
    Id a, b;
    Monomial lcm;
  };

  // A pair (a, b), with a before b, is left out if its leading monomials are coprime, or if some
  // lm(c) divides its lcm and the pairs (a, c) and (c, b) settle it. That is trusted in two cases:
  // (c, b) stays among b's partners, or both have a smaller lcm. So by induction on the lcm, and
  // then on b, no pair is ever excused by itself.
  std::vector<Pair> critical_pairs(const Ids& ids) const {
    std::vector<Monomial> leads(ids.size());
    for (std::size_t k = 0; k < ids.size(); ++k) leads[k] = certificate_.lm(ids[k]);
    std::vector<Antichain> partners(ids.size());
    context_.for_each("pairs", ids.size(), [&](std::size_t b, std::size_t, const Poll&) {
      for (std::size_t a = 0; a < b; ++a) {
        if (partners[b].divides(leads[a]) || quotient(leads[a], leads[b]) == leads[a]) continue;
        partners[b].insert(excess(leads[a], leads[b]), ids[a]);
      }
      std::erase_if(partners[b].entries, [&](const auto& partner) {
        const Monomial t = lcm(partner.first, leads[b]);
        return std::any_of(leads.begin() + b + 1, leads.end(), [&](const Monomial& c) {
          return c.divides(t) && lcm(c, leads[b]) != t &&
                 lcm(c, certificate_.lm(partner.second)) != t;
        });
      });
    });
    std::vector<Pair> pairs;
    for (std::size_t b = 0; b < ids.size(); ++b) {
      for (const auto& [m, a] : partners[b].entries) pairs.push_back({a, ids[b], lcm(m, leads[b])});
    }
    std::ranges::stable_sort(pairs, std::cref(certificate_.ring.order), &Pair::lcm);
    return pairs;
  }

  const Certificate& certificate_;
  const Context& context_;
  const Divider& find_remainders_;
};

}  // namespace

std::vector<std::string> verify(const Certificate& certificate, bool skip_buchberger,
                                const Context& context, const Divider& divider) {
  const PolynomialRules rules{certificate, context, divider};
  std::vector<std::string> passed;
  const auto apply = [&](const char* name, const auto& rule) {
    context.report(name, 0, 0);
    rule();
    passed.emplace_back(name);
  };
  apply("identity", [&] { rules.identity(); });
  if (certificate.basis) apply("basis", [&] { rules.basis(); });
  if (certificate.rewrite_basis) {
    const SignatureRules signatures(certificate, context);
    apply("signature", [&] { signatures.signature(); });
    apply("syzygy", [&] { signatures.syzygy(); });
    apply("rewrite", [&] { signatures.rewrite(); });
    apply("generators", [&] { rules.generators(); });
    apply("cover", [&] { rules.cover(); });
    if (certificate.rewrite_basis->minimal) apply("minimal", [&] { signatures.minimal(); });
  }
  if (certificate.basis && !(skip_buchberger && certificate.rewrite_basis)) {
    apply("inputs", [&] { rules.inputs(); });
    apply("buchberger", [&] { rules.buchberger(); });
  }
  if (certificate.reduced) apply("reduced", [&] { rules.reduced(); });
  if (!certificate.nonmembers.empty()) apply("nonmember", [&] { rules.nonmember(); });
  return passed;
}

}  // namespace gbcert::checker

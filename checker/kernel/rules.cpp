// The format's section "Rules". Each function is named for its rule, and throws if it is broken.
#include "checker/kernel/rules.hpp"

#include <numeric>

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
      if (certificate_.polynomial(id).is_zero())
        reject("basis", certificate_.name(id) + " is zero");
    }
  }

  void generators() const {
    std::vector<bool> is_generator(certificate_.lines.size());
    for (const Id id : certificate_.rewrite_basis->generators) is_generator[id] = true;
    std::vector<Id> elements;
    for (const auto& entry : certificate_.rewrite_basis->elements) elements.push_back(entry.id);
    require_inputs_reduce("generators", elements, [&](Id id) { return is_generator[id]; });
  }

  void cover() const {
    std::vector<Monomial> leads;
    for (const Id id : *certificate_.basis) leads.push_back(certificate_.lm(id));
    for (const auto& element : certificate_.rewrite_basis->elements) {
      const Monomial& m = certificate_.lm(element.id);
      if (std::none_of(leads.begin(), leads.end(), [&](auto& lead) { return lead.divides(m); })) {
        reject("cover", "no leading monomial of the basis divides " + certificate_.ring.spell(m) +
                            ", that of element " + certificate_.name(element.id));
      }
    }
  }

  void inputs() const {
    require_inputs_reduce("inputs", *certificate_.basis, [](Id) { return false; });
  }

  void buchberger() const {
    const std::vector<Pair> pairs = critical_pairs(certificate_.ascending(*certificate_.basis));
    const auto s_polynomial = [&](std::size_t k) {
      const auto half = [&](int sign, const Polynomial& p) {
        const Monomial m = quotient(pairs[k].lcm, certificate_.ring.lm(p));
        return Multiple{sign / p.coefficient(p.terms[0]), m, &p};
      };
      return Sum{{half(1, certificate_.polynomial(pairs[k].a)),
                  half(-1, certificate_.polynomial(pairs[k].b))}};
    };
    require_zero({"buchberger", pairs.size(), s_polynomial, *certificate_.basis},
                 [&](std::size_t k) {
                   return "the remainder of the S-polynomial of " + certificate_.name(pairs[k].a) +
                          " and " + certificate_.name(pairs[k].b);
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
      const Polynomial& p = certificate_.polynomial(id);
      if (p.coefficient(p.terms[0]) != 1)
        reject("reduced", certificate_.name(id) + " is not monic");
      for (const Term& term : p.terms) {
        if (seen_in_tail[term.monomial]) continue;
        seen_in_tail[term.monomial] = &term != p.terms.data();
        const Monomial& m = ring.monomials[term.monomial];
        for (const auto& [lead, other] : leads) {
          if (other == id || !lead.divides(m)) continue;
          reject("reduced", "the leading monomial of " + certificate_.name(other) + " divides " +
                                ring.spell(m) + " in " + certificate_.name(id));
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

  void require_zero(const Division& job,
                    const std::function<std::string(std::size_t)>& name) const {
    find_remainders_(certificate_, job, context_, [&](std::size_t k, const PlainPolynomial& rest) {
      const auto& [monomial, coefficient] = rest.at(0);
      reject(job.phase,
             name(k) + " has the leading term " + coefficient.str() +
                 (monomial.degree() == 0 ? "" : "*" + certificate_.ring.spell(monomial)));
    });
  }

  void require_inputs_reduce(const char* rule, const std::vector<Id>& divisors,
                             const std::function<bool(Id)>& is_exempt) const {
    std::vector<Id> ids(certificate_.input_count);
    std::iota(ids.begin(), ids.end(), 0);
    std::erase_if(ids, is_exempt);
    const auto input = [&](auto k) { return Sum{{{1, {}, &certificate_.polynomial(ids[k])}}}; };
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
  std::vector<Pair> critical_pairs(const std::vector<Id>& ids) const {
    const Order& order = certificate_.ring.order;
    std::vector<Monomial> leads(ids.size());
    for (std::size_t k = 0; k < ids.size(); ++k) leads[k] = certificate_.lm(ids[k]);
    std::vector<Antichain> partners(ids.size());
    context_.for_each("pairs", ids.size(), [&](std::size_t b, std::size_t, const Poll&) {
      for (std::size_t a = 0; a < b; ++a) {
        if (partners[b].divides(leads[a]) || are_coprime(leads[a], leads[b])) continue;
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
    std::stable_sort(pairs.begin(), pairs.end(),
                     [&](const Pair& p, const Pair& q) { return order.compare(p.lcm, q.lcm) < 0; });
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

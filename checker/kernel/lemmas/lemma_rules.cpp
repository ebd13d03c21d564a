#include "checker/kernel/lemmas/lemma_rules.hpp"

#include <map>

#include "checker/kernel/lemmas/lemma_claim.hpp"
#include "checker/kernel/polynomial_rules.hpp"
#include "checker/kernel/rule_list.hpp"
#include "checker/kernel/standard_monomials.hpp"

namespace gbcert::checker {
namespace {

// Under any order. The polynomial may not be zero.
const Monomial& lead_under(const Order& order, const Ring& ring, const Polynomial& p) {
  const auto monomial = [&](const Term& term) -> auto& { return ring.monomials[term.monomial]; };
  return monomial(*std::ranges::max_element(p.terms, std::cref(order), monomial));
}

// The rules that only lemmas have. Each function is named for its rule, and throws if it is broken.
class LemmaRules {
 public:
  LemmaRules(const Certificate& certificate, const Lemma& lemma, const Context& context)
      : certificate_(certificate), lemma_(lemma), context_(context) {}

  void residues() const {
    for (const Id id : lemma_.from) {
      const Polynomial& p = certificate_.polynomial(id);
      for (const Term& term : p.terms) {
        if (derivation_.ring.field.has_residue(p.coefficient(term))) continue;
        reject("residues", "the prime divides a denominator of " + certificate_.name(id));
      }
    }
  }

  void level() const { lemma_.route == Lemma::kB ? require_level_powers() : require_level_leads(); }

  void count() const {
    const bool by_rows = lemma_.route == Lemma::kB;
    const std::string bounding = by_rows ? "the rows" : "the counted polynomials";
    const std::vector<Monomial> bounding_leads =
        by_rows ? derivation_.leads(rows()) : leads_of(lemma_.counted, lemma_.order);

    const Integer bound = finite_count(bounding_leads, bounding);
    const Integer own = finite_count(certificate_.leads(lemma_.states), "the stated polynomials");
    if (own == bound) return;
    reject("count", "the number of standard monomials is " + own.str() +
                        " for the stated polynomials, but " + bound.str() + " for " + bounding);
  }

 private:
  // Ids of the derivation.
  Ids rows() const {
    Ids ids;
    for (Id id = 0; id < derivation_.lines.size(); ++id) {
      if (!derivation_.polynomial(id).is_zero()) ids.push_back(id);
    }
    return ids;
  }

  // Under the lemma's grading.
  std::uint64_t degree(const Monomial& m) const {
    if (lemma_.grading.empty()) return m.degree();
    std::uint64_t sum = 0;
    for (const auto [variable, exponent] : m.powers()) {
      sum += std::uint64_t{lemma_.grading[variable]} * exponent;
    }
    return sum;
  }

  // By id of the derivation. Those of F are degrees over Q: a residue's degree may be lower.
  std::vector<std::uint64_t> sugars() const {
    std::vector<std::uint64_t> sugar(derivation_.lines.size(), 0);
    for (Id id = 0; id < derivation_.input_count; ++id) {
      for (const Term& term : certificate_.polynomial(lemma_.from[id]).terms) {
        sugar[id] = std::max(sugar[id], degree(ring_.monomials[term.monomial]));
      }
    }
    for (Id id = derivation_.input_count; id < sugar.size(); ++id) {
      for (const Term& term : derivation_.lines[id].cofactors.terms) {
        const Monomial& factor = derivation_.ring.monomials[term.monomial];
        sugar[id] = std::max(sugar[id], degree(factor) + sugar[term.id]);
      }
      if (sugar[id] > INT64_MAX) limit("a sugar reached 2^63");
    }
    return sugar;
  }

  // For A and H. No row's degree is above its sugar, so one whose sugar is at most the degree of
  // its leading monomial is level.
  void require_level_leads() const {
    const std::vector<std::uint64_t> sugar = sugars();
    std::map<Monomial, std::uint64_t, Order> least_sugar(lemma_.order);
    for (const Id id : rows()) {
      std::uint64_t& least = least_sugar.try_emplace(derivation_.lm(id), sugar[id]).first->second;
      least = std::min(least, sugar[id]);
    }

    for (std::size_t k = 0; k < lemma_.states.size(); ++k) {
      const Line& state = certificate_.lines[lemma_.states[k]];
      const Monomial& lead = lead_under(lemma_.order, ring_, state.polynomial);
      const std::uint64_t allowed = lemma_.route == Lemma::kH ? lemma_.degrees[k] : degree(lead);
      const auto row = least_sugar.find(lead);
      if (row != least_sugar.end() && row->second <= allowed) continue;
      reject("level", "no row of sugar at most " + std::to_string(allowed) + " leads with " +
                          ring_.spell(lead) + ", as " + state.name + " does");
    }
  }

  // For B.
  void require_level_powers() const {
    const std::vector<std::uint64_t> sugar = sugars();
    Ids level_rows = rows();
    std::erase_if(level_rows, [&](Id id) { return derivation_.lm(id).degree() != sugar[id]; });
    const std::uint32_t variable =
        unbounded_variable(derivation_.leads(level_rows), ring_.variables.size());
    if (variable == kNone) return;
    reject("level", "no level row leads with a power of " + ring_.variables[variable]);
  }

  std::vector<Monomial> leads_of(const Ids& ids, const Order& order) const {
    std::vector<Monomial> leads;
    for (const Id id : ids) {
      const Polynomial& p = certificate_.polynomial(id);
      if (!p.is_zero()) leads.push_back(lead_under(order, ring_, p));
    }
    return leads;
  }

  Integer finite_count(const std::vector<Monomial>& leads, const std::string& whose) const {
    const auto count = count_standard_monomials(leads, ring_.variables.size(), context_);
    if (!count) reject("count", "infinitely many monomials are standard for " + whose);
    return *count;
  }

  const Certificate& certificate_;
  const Lemma& lemma_;
  const Context& context_;
  const Ring& ring_ = certificate_.ring;
  const Certificate& derivation_ = *lemma_.derivation;
};

}  // namespace

std::vector<std::string> verify_lemma(const Certificate& certificate, const Lemma& lemma,
                                      const Context& context) {
  const Certificate claim = claim_of(certificate, lemma, context);
  const PolynomialRules on_claim(claim, context);
  const LemmaRules rules(certificate, lemma, context);
  RuleList list{context};

  list.apply("basis", [&] { on_claim.basis(); });
  if (lemma.is_modular()) {
    list.apply("residues", [&] { rules.residues(); });
    list.apply("identity", [&] { PolynomialRules(*lemma.derivation, context).identity(); });
    list.apply("level", [&] { rules.level(); });
  }
  if (only_bounds_solutions(certificate, lemma)) return list.passed;
  if (lemma.route == Lemma::kB || lemma.route == Lemma::kCount) {
    list.apply("count", [&] { rules.count(); });
  }
  list.apply("inputs", [&] { on_claim.inputs(); });
  list.apply("buchberger", [&] { on_claim.buchberger(degree_to_check(lemma)); });
  return list.passed;
}

bool only_bounds_solutions(const Certificate& certificate, const Lemma& lemma) {
  return certificate.solutions && lemma.route == Lemma::kB && lemma.states.empty();
}

bool is_decisive(const Certificate& certificate, const Lemma& lemma) {
  // The ids of F are distinct.
  const auto is_input = [&](Id id) { return id < certificate.input_count; };
  const std::size_t inputs_held = std::ranges::count_if(lemma.from, is_input);
  return !lemma.truncated && inputs_held == certificate.input_count &&
         order_of_states(certificate, lemma) == certificate.ring.order;
}

}  // namespace gbcert::checker

// A line vanishes at each solution at which the assumptions that it rests on do. A conflict shows
// that its assumptions vanish together at no solution, and the last one must have none.
#include "checker/kernel/decision/rules.hpp"

#include <unordered_map>

#include "checker/kernel/methods.hpp"
#include "checker/kernel/plain_polynomial.hpp"
#include "checker/kernel/rule_list.hpp"

namespace gbcert::checker {
namespace {

class DecisionRules {
 public:
  explicit DecisionRules(const Certificate& certificate)
      : certificate_(certificate),
        decision_(*certificate.decision),
        ring_(certificate.ring),
        p_(ring_.field.characteristic) {}

  void model() const {
    for (Id id = 0; id < certificate_.input_count; ++id) {
      const PlainPolynomial input = to_plain(ring_, certificate_.polynomial(id));
      if (value_at(ring_.field, input, decision_.model) == 0) continue;
      reject("model", certificate_.name(id) + " is not zero at the model");
    }
  }

  void constant(const Conflict& conflict) const {
    const Polynomial& line = certificate_.polynomial(conflict.lines.at(0));
    if (line.is_zero() || ring_.degree(line) > 0) {
      reject("constant", certificate_.name(conflict.lines.at(0)) + " is not a non-zero constant");
    }
  }

  // The line is not zero, and is a constant times the product of the assumptions.
  void factors(const Conflict& conflict, const Poll& poll) const {
    const Id id = conflict.lines.at(0);
    const Terms line = terms_of(id);
    Terms product{{Monomial(), 1}};
    for (const Conflict::Case& item : conflict.cases) {
      poll();
      product = times(product, terms_of(item.assumption));
    }
    // With a and b their coefficients of the line's lead, b·line = a·product.
    if (!line.empty() && product.contains(certificate_.lm(id))) {
      const Terms a{{Monomial(), line.at(certificate_.lm(id))}};
      const Terms b{{Monomial(), product.at(certificate_.lm(id))}};
      if (times(b, line) == times(a, product)) return;
    }
    reject("factors", certificate_.name(id) + " is not the product of its cases");
  }

  void closed() const {
    std::vector<Assumptions> of_line(certificate_.lines.size());
    for (Id id = decision_.equations; id < certificate_.lines.size(); ++id) {
      if (id < certificate_.input_count && !is_field_equation(id)) of_line[id] = {id};
      Id previous = kNone;
      for (const Term& term : certificate_.lines[id].cofactors.terms) {
        if (std::exchange(previous, term.id) != term.id) unite(of_line[id], of_line[term.id]);
      }
    }
    std::vector<Assumptions> of_conflict;
    for (const Conflict& conflict : decision_.refutation) {
      Assumptions open;
      for (const Id id : conflict.lines) unite(open, of_line[id]);
      for (const auto [assumption, earlier] : conflict.cases) {
        Assumptions others = of_conflict.at(earlier);
        std::erase(others, assumption);
        unite(open, others);
      }
      of_conflict.push_back(std::move(open));
    }
    if (const Assumptions& open = of_conflict.at(of_conflict.size() - 1); !open.empty()) {
      reject("closed", "the last conflict still assumes " + certificate_.name(open.front()));
    }
  }

 private:
  using Assumptions = Ids;                                            // ascending
  using Terms = std::unordered_map<Monomial, Integer, MonomialHash>;  // with non-zero residues

  static void unite(Assumptions& set, const Assumptions& more) {
    if (std::ranges::includes(set, more)) return;
    Assumptions both;
    std::ranges::set_union(set, more, std::back_inserter(both));
    set = std::move(both);
  }

  Terms terms_of(Id id) const {
    const Polynomial& line = certificate_.polynomial(id);
    Terms terms;
    for (const Term& t : line.terms) {
      terms[ring_.monomials[t.monomial]] = line.numerator(t);
    }
    return terms;
  }

  Terms times(const Terms& a, const Terms& b) const {
    Terms product;
    for (const auto& [m, c] : a) {
      for (const auto& [n, d] : b) ring_.field.reduce(product[m * n] += c * d);
    }
    std::erase_if(product, [](const auto& term) { return term.second == 0; });
    return product;
  }

  // Whether it is x^p - x for a variable x.
  bool is_field_equation(Id id) const {
    if (certificate_.polynomial(id).terms.size() != 2) return false;
    const Power lead = certificate_.lm(id).powers().at(0);
    const Monomial x({{lead.variable, 1}});
    return lead.exponent == p_ && terms_of(id) == Terms{{Monomial({lead}), 1}, {x, p_ - 1}};
  }

  const Certificate& certificate_;
  const Decision& decision_;
  const Ring& ring_;
  const Integer& p_;
};

}  // namespace

std::vector<std::string> verify_decision(const Certificate& certificate, const Context& context) {
  const DecisionRules rules(certificate);
  RuleList list{context};
  if (certificate.decision->is_sat()) {
    list.apply("model", [&] { rules.model(); });
    return list.passed;
  }
  const std::vector<Conflict>& conflicts = certificate.decision->refutation;
  context.for_each("conflicts", conflicts.size(), [&](std::size_t k, auto, const Poll& poll) {
    const Conflict& conflict = conflicts[k];
    within([&] { return "conflict " + std::to_string(k + 1); },
           [&] {
             switch (conflict.rule) {
               case Conflict::kConstant:
                 return rules.constant(conflict);
               case Conflict::kFactors:
                 return rules.factors(conflict, poll);
               case Conflict::kRoots:
                 return roots_rule(certificate, conflict, *context.methods->roots, poll);
               case Conflict::kRange:
                 return range_rule(certificate, conflict);
               case Conflict::kExhaustion:
                 return exhaustion_rule(certificate, conflict, poll);
             }
           });
  });
  for (const Conflict& conflict : conflicts) list.note({Conflict::kRuleNames.at(conflict.rule)});
  list.apply("closed", [&] { rules.closed(); });
  return list.passed;
}

}  // namespace gbcert::checker

// Which rules apply, and in what order. Each relies on those before it.
#include "checker/kernel/rules.hpp"

#include "checker/kernel/decision/rules.hpp"
#include "checker/kernel/fields/field_rules.hpp"
#include "checker/kernel/lemmas/lemma_rules.hpp"
#include "checker/kernel/methods.hpp"
#include "checker/kernel/polynomial_rules.hpp"
#include "checker/kernel/roots/rules.hpp"
#include "checker/kernel/rule_list.hpp"

namespace gbcert::checker {

std::vector<std::string> verify(const Certificate& certificate, bool skip_buchberger,
                                const Context& context) {
  if (certificate.ring.symbol_count > 0) return verify_over_field(certificate, context);
  const PolynomialRules rules(certificate, context);
  RuleList list{context};

  // Steps and lemmas name only earlier lines, so together these put every line into the ideal.
  list.apply("identity", [&] { rules.identity(); });
  const Lemma* decisive = nullptr;
  for (std::size_t k = 0; k < certificate.lemmas.size(); ++k) {
    const Lemma& lemma = certificate.lemmas[k];
    within([&] { return "lemma " + std::to_string(k + 1); },
           [&] { list.note(verify_lemma(certificate, lemma, context)); });
    if (is_decisive(certificate, lemma)) decisive = &lemma;
  }

  if (certificate.decision) list.note(verify_decision(certificate, context));
  if (certificate.solutions) list.note(verify_solutions(certificate, context));
  if (!certificate.basis) return list.passed;
  list.apply("basis", [&] { rules.basis(); });

  if (certificate.rewrite_basis) {
    const RewriteBasis& rewrite_basis = *certificate.rewrite_basis;
    context.methods->signature_rules(certificate, context);
    list.note({"signature", "syzygy", "rewrite"});
    list.apply("generators", [&] { rules.generators(); });
    list.apply("cover", [&] { rules.cover(rewrite_basis.element_ids(), "element"); });
    if (rewrite_basis.minimal) {
      list.apply("minimal", [&] { context.methods->minimal_rule(certificate); });
    }
  }

  if (decisive != nullptr) {
    list.apply("cover", [&] { rules.cover(decisive->states, "the stated polynomial"); });
  } else if (!(skip_buchberger && certificate.rewrite_basis)) {
    list.apply("inputs", [&] { rules.inputs(); });
    list.apply("buchberger", [&] { rules.buchberger(); });
  }

  if (certificate.reduced) list.apply("reduced", [&] { rules.reduced(); });
  if (!certificate.nonmembers.empty()) list.apply("nonmember", [&] { rules.nonmember(); });
  return list.passed;
}

}  // namespace gbcert::checker

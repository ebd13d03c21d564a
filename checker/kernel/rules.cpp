// Which rules apply, and in what order. Each relies on those before it.
#include "checker/kernel/rules.hpp"

#include "checker/kernel/methods.hpp"
#include "checker/kernel/polynomial_rules.hpp"

namespace gbcert::checker {

std::vector<std::string> verify(const Certificate& certificate, bool skip_buchberger,
                                const Context& context) {
  const PolynomialRules rules(certificate, context);
  std::vector<std::string> passed;
  const auto apply = [&](const char* name, const auto& rule) {
    context.report(name, 0, 0);
    rule();
    passed.emplace_back(name);
  };

  apply("identity", [&] { rules.identity(); });
  if (!certificate.basis) return passed;
  apply("basis", [&] { rules.basis(); });

  if (const auto& rewrite_basis = certificate.rewrite_basis) {
    context.methods->signature_rules(certificate, context);
    passed.insert(passed.end(), {"signature", "syzygy", "rewrite"});
    apply("generators", [&] { rules.generators(); });
    apply("cover", [&] { rules.cover(rewrite_basis->element_ids(), "element"); });
    if (rewrite_basis->minimal)
      apply("minimal", [&] { context.methods->minimal_rule(certificate); });
  }

  if (!(skip_buchberger && certificate.rewrite_basis)) {
    apply("inputs", [&] { rules.inputs(); });
    apply("buchberger", [&] { rules.buchberger(); });
  }

  if (certificate.reduced) apply("reduced", [&] { rules.reduced(); });
  if (!certificate.nonmembers.empty()) apply("nonmember", [&] { rules.nonmember(); });
  return passed;
}

}  // namespace gbcert::checker

#include "checker/accelerated/accelerators.hpp"

#include "checker/accelerated/division.hpp"
#include "checker/accelerated/monomials/short_monomial.hpp"
#include "checker/accelerated/roots/methods.hpp"
#include "checker/kernel/signatures/signature_rules.hpp"

namespace gbcert::checker {
namespace {

using Narrow = ShortMonomial<16>;
using Broad = ShortMonomial<64>;

// Runs the first of the functions whose monomials are wide enough. They must have no side effects.
template <class Function, class... Arguments>
auto on_narrowest(Function narrow, Function broad, Function plain, const Arguments&... arguments) {
  for (const Function attempt : {narrow, broad}) {
    try {
      return attempt(arguments...);
    } catch (const TooWide&) {
      continue;
    }
  }
  return plain(arguments...);
}

std::vector<Monomial> short_least_lcms(const std::vector<Monomial>& leads, const Context& context) {
  return on_narrowest(least_lcms<Narrow>, least_lcms<Broad>, plain_methods().least_lcms, leads,
                      context);
}

void short_signature_rules(const Certificate& certificate, const Context& context) {
  on_narrowest(signature_rules<Narrow>, signature_rules<Broad>, plain_methods().signature_rules,
               certificate, context);
}

void short_minimal_rule(const Certificate& certificate) {
  on_narrowest(minimal_rule<Narrow>, minimal_rule<Broad>, plain_methods().minimal_rule,
               certificate);
}

}  // namespace

const Methods& accelerated_methods() {
  static const Methods methods{.readers = fast_readers,
                               .compactor = coefficient_sharer,
                               .divide = divide,
                               .decide = divide,
                               .search = search_by_masks,
                               .least_lcms = short_least_lcms,
                               .signature_rules = short_signature_rules,
                               .minimal_rule = short_minimal_rule,
                               .roots = &accelerated_root_methods()};
  return methods;
}

}  // namespace gbcert::checker

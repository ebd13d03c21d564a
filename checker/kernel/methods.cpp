#include "checker/kernel/methods.hpp"

#include "checker/kernel/polynomial_grammar.hpp"
#include "checker/kernel/roots/methods.hpp"
#include "checker/kernel/signatures/signature_rules.hpp"

namespace gbcert::checker {
namespace {

// The plain loop has only worker 0.
PolynomialReaders plain_readers(Ring& ring, const NameIndex& variables, const Context&) {
  PolynomialReaders readers;
  readers.push_back(
      std::make_unique<PolynomialGrammar<PlainTokens>>(ring.field, PlainTokens{ring, variables}));
  return readers;
}

Compactor no_compactor() {
  return [](Polynomial&) {};
}

}  // namespace

DivisorSearch search_plainly(const std::vector<Monomial>& list) {
  return [list](const Monomial& m) {
    Ids places;
    for (Id k = 0; k < list.size(); ++k) {
      if (list[k].divides(m)) places.push_back(k);
    }
    return places;
  };
}

const Methods& plain_methods() {
  static const Methods methods{.readers = plain_readers,
                               .compactor = no_compactor,
                               .divide = divide_plainly,
                               .decide = divide_plainly,
                               .search = search_plainly,
                               .least_lcms = least_lcms<Monomial>,
                               .signature_rules = signature_rules<Monomial>,
                               .minimal_rule = minimal_rule<Monomial>,
                               .roots = &plain_root_methods()};
  return methods;
}

}  // namespace gbcert::checker

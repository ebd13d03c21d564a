// The work that takes a check's time. The kernel has a plain way to do each piece of it, and this
// is the only door through which a faster way comes in.
#pragma once

#include "checker/kernel/division.hpp"
#include "checker/kernel/pairs.hpp"
#include "checker/kernel/polynomial_reader.hpp"

namespace gbcert::checker {

// Gives the places in a list, ascending, of the monomials that divide its argument.
using DivisorSearch = std::function<Ids(const Monomial&)>;

// It serves several threads at once.
DivisorSearch search_plainly(const std::vector<Monomial>& list);

// May make a polynomial take less memory, and changes nothing else.
using Compactor = std::function<void(Polynomial&)>;

struct RootMethods;

struct Methods {
  // One for each thread of the context.
  PolynomialReaders (*readers)(Ring&, const NameIndex& variables, const Context&);
  Compactor (*compactor)();

  Divider divide;  // exactly
  Divider decide;  // for the rules that want all remainders to be zero; may leave that to chance

  DivisorSearch (*search)(const std::vector<Monomial>& list);

  // Templates of the kernel, which may be run on another type of monomial.
  std::vector<Monomial> (*least_lcms)(const std::vector<Monomial>& leads, const Context&);
  void (*signature_rules)(const Certificate&, const Context&);
  void (*minimal_rule)(const Certificate&);

  const RootMethods* roots;
};

}  // namespace gbcert::checker

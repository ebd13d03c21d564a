// Sums of multiples of polynomials, and their remainders: all the arithmetic that the rules need.
#pragma once

#include "checker/kernel/certificate.hpp"

namespace gbcert::checker {

struct PlainTerm {
  Monomial monomial;
  Rational coefficient;  // in GF(p), a residue
  bool operator==(const PlainTerm&) const = default;
};
using PlainPolynomial = std::vector<PlainTerm>;  // by descending monomial

struct Multiple {
  Rational coefficient;
  Monomial monomial;
  const Polynomial* polynomial;
};

struct Sum {
  std::vector<Multiple> multiples;
  const Polynomial* cofactors = nullptr;  // of a step, for further multiples
};

struct Division {
  const char* phase;
  std::size_t count;
  std::function<Sum(std::size_t)> sum;  // the dividends, numbered below `count`
  std::vector<Id> divisors = {};        // not zero; of those that fit a monomial, the last is used
  bool whole = false;  // or else only the first remainder is sure to be found, and only its lead
};

inline Id find_divisor(const Certificate& c, const std::vector<Id>& ids, const Monomial& m) {
  const auto last =
      std::find_if(ids.rbegin(), ids.rend(), [&](Id d) { return c.lm(d).divides(m); });
  return last == ids.rend() ? kNone : *last;
}
// Passes on the remainders that are not zero, from several threads at once.
using Found = std::function<void(std::size_t sum, const PlainPolynomial& remainder)>;
void divide(const Certificate& certificate, const Division& job, const Context& context,
            const Found& found);
using Divider = std::function<decltype(divide)>;

}  // namespace gbcert::checker

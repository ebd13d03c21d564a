// Sums of multiples of polynomials, and their remainders: all the arithmetic that the rules need.
#pragma once

#include "checker/kernel/plain_polynomial.hpp"

namespace gbcert::checker {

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
  Ids divisors = {};                    // not zero
  bool whole = false;  // or else only the first remainder is sure to be found, and only its lead
  bool is_of_steps = false;  // each step's sum less its polynomial, in turn, with no divisors
  std::function<std::string(std::size_t)> describe = {};  // names a sum, for `Methods::decide`
};

// Gives a monomial always the same divisor, or kNone: a short one, which brings in few others.
struct Divisors {
  Divisors(const Certificate& c, const Ids& ids) {
    for (const Id id : ids) leads.emplace_back(c.lm(id), id);
    const auto length = [&](const auto& lead) { return c.polynomial(lead.second).terms.size(); };
    std::ranges::stable_sort(leads, {}, length);
  }

  Id operator()(const Monomial& m) const {
    const auto first = std::ranges::find_if(leads, [&](auto& d) { return d.first.divides(m); });
    return first == leads.end() ? kNone : first->second;
  }

  std::vector<std::pair<Monomial, Id>> leads;
};

// Passes on the remainders that are not zero, from several threads at once.
using Found = std::function<void(std::size_t sum, const PlainPolynomial& remainder)>;
using Divider = std::function<void(const Certificate& certificate, const Division& job,
                                   const Context& context, const Found& found)>;

// The kernel's own divider: long division, one sum after another.
void divide_plainly(const Certificate& certificate, const Division& job, const Context& context,
                    const Found& found);

}  // namespace gbcert::checker

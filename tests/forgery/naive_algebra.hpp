// Polynomials as maps, and the textbook's division. Slow on purpose, and shared with no program.
#pragma once

#include <gmpxx.h>

#include <map>
#include <stdexcept>
#include <string>
#include <vector>

namespace gbcert::naive {

using Monomial = std::vector<long>;
using Polynomial = std::map<Monomial, mpq_class>;  // with no zero coefficient

struct Malformed : std::exception {};
inline void require_form(bool holds) {
  if (!holds) throw Malformed();
}

Monomial times(Monomial a, const Monomial& b);
Monomial over(Monomial a, const Monomial& b);
Monomial lcm(Monomial a, const Monomial& b);
bool divides(const Monomial& a, const Monomial& b);
long degree(const Monomial& m);
long degree(const Polynomial& p);  // 0 for zero
// With one more variable.
Polynomial homogenised(const Polynomial& p, long to_degree);

struct Ring {
  std::vector<std::string> variables;
  mpz_class characteristic;
  std::vector<std::vector<long>> weights;
  std::string ties;
  bool has_h = false;  // The last variable counts only towards the total degree, which comes first.
  std::size_t symbols = 0;  // So many variables at the end only break ties, by lex.

  Ring with_h() const;

  Monomial one() const { return Monomial(variables.size(), 0); }
  // Monomials compare as their keys do.
  std::vector<long> key(Monomial m) const;
  Monomial lm(const Polynomial& p) const;
  bool is_standard(const Monomial& m, const std::vector<Polynomial>& list) const;
  // Of a polynomial over Q.
  Polynomial image(const Polynomial& p) const;

  // sum += c * m * p
  void add(Polynomial& sum, const mpq_class& c, const Monomial& m, const Polynomial& p) const;
  void add_product(Polynomial& sum, const Polynomial& a, const Polynomial& b) const;
  Polynomial s_polynomial(const Polynomial& a, const Polynomial& b) const;
  bool reduces_to_zero(Polynomial p, const std::vector<Polynomial>& divisors) const;

  Polynomial parse(const std::string& text) const;
  Monomial parse_monomial(const std::string& text) const;
  std::string spell(const Monomial& m) const;
  std::string spell(const Polynomial& p) const;
};

}  // namespace gbcert::naive

// Exact arithmetic on whole polynomials, for the work around the engines: reading a problem and
// answering questions about a basis.
#pragma once

#include <cstdint>
#include <span>
#include <unordered_map>
#include <vector>

#include "solver/algebra/divisors.hpp"
#include "solver/algebra/polynomial.hpp"

namespace gbcert::solver {

/// Adds up terms that come in any order.
class TermSum {
 public:
  explicit TermSum(Ring& ring) : ring_(&ring) {}

  /// Adds coefficient·factor·p.
  void add_multiple(const Number& coefficient, Monomial factor, const Polynomial& p);
  void add_product(const Polynomial& a, const Polynomial& b);
  /// The total so far, after which the sum starts again from zero.
  Polynomial take();

 private:
  Ring* ring_;
  std::unordered_map<Monomial, Field::Sum> sums_;
};

/// coefficient·monomial, for a coefficient in the field.
Polynomial term(Number coefficient, Monomial monomial = Monomial::kOne);

/// Makes a polynomial of terms that come in any order, and may repeat or be zero.
Polynomial collected(const Ring& ring, Polynomial terms);
/// The polynomial in another ring over the same field, whose variables begin with the first one's.
Polynomial carried_over(Polynomial p, const Ring& from, Ring& to);

/// Moves from the summands.
Polynomial sum(const Ring& ring, std::span<Polynomial> summands);
Polynomial negated(const Ring& ring, Polynomial p);
/// coefficient·factor·p, for a non-zero coefficient.
Polynomial scaled(Ring& ring, Polynomial p, const Number& coefficient,
                  Monomial factor = Monomial::kOne);
Polynomial product(Ring& ring, const Polynomial& a, const Polynomial& b);
/// 0^0 is 1.
Polynomial power(Ring& ring, const Polynomial& base, Exponent exponent);

/// dividend = sum of quotients[k]·divisors[k] + remainder
struct Division {
  std::vector<Polynomial> quotients;
  Polynomial remainder;
};

/// Divides by a list of non-zero polynomials. If they are a Gröbner basis, the remainder is the
/// normal form.
class Divider {
 public:
  Divider(Ring& ring, std::vector<Polynomial> divisors);

  Division divide(const Polynomial& dividend) const;

 private:
  Ring* ring_;
  std::vector<Polynomial> divisors_;
  DivisorList leads_;
};

}  // namespace gbcert::solver

// Spells polynomials in the certificate's syntax.
#pragma once

#include <string>
#include <vector>

#include "solver/algebra/polynomial.hpp"
#include "solver/derivation/coefficients.hpp"

namespace gbcert::solver {

/// Remembers the spelling of monomials and denominators, which recur. For one thread.
class PolynomialSpeller {
 public:
  enum class Form { kAsStored, kLowestTerms };

  explicit PolynomialSpeller(const Ring& ring) : ring_(ring) {}

  void append_monomial(std::string& out, Monomial monomial);
  void append_polynomial(std::string& out, const BasicPolynomial<Coefficients>& polynomial,
                         Form form);

  /// Chooses the list that `append_term` draws on.
  void select(const Coefficients& coefficients, Form form);
  /// Appends coefficient k of that list times the monomial.
  void append_term(std::string& out, std::size_t k, Monomial monomial, bool first);

 private:
  struct Spelling {
    std::size_t begin = 0;
    std::size_t size = 0;
  };
  struct Denominator {
    std::string text;
    mpz_class shared;  // Every factor that it has in common with a numerator divides this.
  };

  std::string_view starred(Monomial monomial);
  void append_fraction(std::string& out, const Fractions& fractions, std::size_t k);

  const Ring& ring_;
  std::string monomial_text_;
  std::vector<Spelling> spellings_;
  const Coefficients* selected_ = nullptr;
  std::vector<Denominator> denominators_;
  mpz_class common_;
  mpz_class cancelled_;
};

std::string to_text(const Ring& ring, const Polynomial& polynomial);

}  // namespace gbcert::solver

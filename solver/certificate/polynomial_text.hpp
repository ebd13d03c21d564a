// Spells polynomials in the certificate's syntax.
#pragma once

#include <string>
#include <vector>

#include "solver/algebra/polynomial.hpp"
#include "solver/certificate/fraction_text.hpp"

namespace gbcert::solver {

/// Remembers the spelling of monomials and denominators, which recur. For one thread.
class PolynomialSpeller {
 public:
  using Form = FractionForm;

  /// A list that is `known` when it is selected must be so in the form that is asked for.
  explicit PolynomialSpeller(const Ring& ring, const KnownNumerals* known = nullptr)
      : ring_(ring), known_(known) {}

  void append_monomial(std::string& out, Monomial monomial);
  void append_polynomial(std::string& out, const BasicPolynomial<Coefficients>& polynomial,
                         Form form);

  /// Chooses the list that `append_term` draws on.
  void select(const Coefficients& coefficients, Form form);
  /// Appends coefficient k of that list times the monomial.
  void append_term(std::string& out, std::size_t k, Monomial monomial, bool first);

 private:
  struct TextRange {
    std::size_t begin = 0;
    std::size_t size = 0;
  };

  std::string_view starred(Monomial monomial);

  const Ring& ring_;
  const KnownNumerals* known_;
  std::string monomial_text_;
  std::vector<TextRange> spellings_;
  const Coefficients* selected_ = nullptr;
  FractionSpeller fraction_speller_;
};

std::string to_text(const Ring& ring, const Polynomial& polynomial);

}  // namespace gbcert::solver

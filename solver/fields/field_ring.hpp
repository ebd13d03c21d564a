// Polynomials, problems and proofs over a field with symbols.
#pragma once

#include "solver/derivation/proof.hpp"
#include "solver/fields/coefficient_field.hpp"

namespace gbcert::solver {

/// Fractions over one denominator. Only parameters ever give them one.
struct Scalars : std::vector<Scalar> {
  Scalar denominator;  // Zero if there is none.
};

using FieldPolynomial = BasicPolynomial<Scalars>;
/// A step's polynomial has no denominator, and that of its multipliers is its scale.
using FieldStep = BasicStep<Scalars>;
/// Its nonmembers are flat polynomials.
using FieldProof = BasicProof<Scalars>;

struct FieldRing {
  FieldRing(Ring of_variables, std::vector<std::string> symbols);

  MonomialTable& table() { return ordinary.monomials; }
  const MonomialTable& table() const { return ordinary.monomials; }

  /// Of the ordinary ring, in the flat one.
  Monomial flattened(Monomial m);
  Polynomial flattened(const Scalar& s);
  /// Leaves out the denominator. The terms are by descending ordinary monomial, not in flat order.
  Polynomial flattened(const FieldPolynomial& p);
  /// The reverse, for terms in any order.
  FieldPolynomial grouped(const Polynomial& p);

  Ring ordinary;  // Over k, in the problem's order.
  Ring flat;      // Over k, with the symbols as further variables, under grevlex.
  CoefficientField field;
  std::vector<Scalar> divisors;  // With parameters, all that the user's polynomials divide by.

 private:
  std::vector<Monomial> flat_monomials_;  // By ordinary monomial.
};

struct FieldProblem {
  FieldRing ring;
  std::vector<FieldPolynomial> inputs;  // With their denominators cleared.
};

/// A proof that holds the inputs and no step yet.
FieldProof start_proof(const FieldProblem& problem);
/// Its basis alone, with no coefficients: enough to count with.
Proof outline_of_basis(const FieldProof& proof);

}  // namespace gbcert::solver

// Membership and normal forms over a field with symbols.
#pragma once

#include "solver/fields/field_ring.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver {

struct FieldReduction {
  FieldPolynomial normal_form;
  FieldStep difference;  // A multiple of the polynomial less its normal form, from the basis.
};

/// For a proof with a basis, which is left as it was.
FieldReduction reduce_by_basis(FieldRing& ring, FieldProof& proof, const FieldPolynomial& p,
                               const Context& context);

// The polynomials below have no denominator.

/// Whether the proof is enough for `settle_membership`.
bool can_settle_membership(const FieldProof& proof, const FieldPolynomial& p);
/// Takes a proof that claims p as a member or has a basis, and leaves it claiming the answer: p as
/// its one member; or the basis, with p as a nonmember.
bool settle_membership(FieldRing& ring, FieldProof& proof, const FieldPolynomial& p,
                       const Context& context);

/// The problem with one more variable t, under grevlex, and the input 1 - t·p. Here p may have a
/// denominator.
FieldProblem with_inverse_of(FieldProblem& problem, const FieldPolynomial& p);
/// For p in the radical and a proof with a basis: the least k with p^k in the ideal. The proof is
/// left claiming that power.
Exponent settle_least_power(FieldRing& ring, FieldProof& proof, const FieldPolynomial& p,
                            const Context& context);

/// The same ideal under grevlex.
FieldProblem under_grevlex(FieldProblem& problem);

}  // namespace gbcert::solver

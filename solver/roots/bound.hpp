// Proofs that a quotient has no more than its dimension. Any polynomials of the ideal show that, if
// they have the leading monomials of its basis: none need be proved to be a Gröbner basis.
#pragma once

#include "solver/compact/cheapest_proof.hpp"

namespace gbcert::solver::roots {

/// Of a proof that claims a basis, the part that leads to those monomials, with no claim.
Proof up_to_leads(Proof proof);

/// Over Q. With no solutions at infinity, all its steps stay modulo the learned prime.
Proof bound_over_rationals(const Learned& learned, const LiftingTask& task);

}  // namespace gbcert::solver::roots

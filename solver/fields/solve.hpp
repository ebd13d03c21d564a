// The front door for fields with symbols: a problem goes in, and a derivation comes out.
#pragma once

#include "solver/fields/field_ring.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver {

/// Claims the reduced basis: monic in an extension, and with parameters free of denominators and
/// of content. Unless `certify`, only the polynomials of the basis are of use.
FieldProof solve(FieldProblem& problem, bool certify, const Context& context);

/// The same, unless the goal is seen to be in the ideal first. Then it is the one member claimed.
FieldProof solve_for_goal(FieldProblem& problem, const FieldPolynomial& goal, bool certify,
                          const Context& context);

std::vector<FieldPolynomial> basis_of(const FieldProof& proof);

/// Turns "0 = s·seed + sum" into "s·seed = -sum", where the seed is p.
void solve_for_seed(FieldStep& step, FieldPolynomial p);

}  // namespace gbcert::solver

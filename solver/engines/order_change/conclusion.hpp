// Proves a basis that came by way of grevlex.
#pragma once

#include "solver/engines/engine.hpp"

namespace gbcert::solver {

/// Makes a proof of what `detour_search` left, once its coefficients are final. The steps of FGLM's
/// elimination are left out: over Q their coefficients are far larger than all others.
void conclude_detour(Solution& solution, const MonomialTable& table, const SolveOptions& options);

/// The problem under grevlex, where each monomial has the handle that it has here.
Problem under_grevlex(const Problem& problem);

/// Turns a proved solution of `under_grevlex(problem)` into one of the problem, whose table must
/// not have grown since. `converted` has its basis, unproved, and finitely many standard monomials.
Solution change_order(Solution graded, const MonomialTable& graded_table, Solution converted,
                      MonomialTable& table);

}  // namespace gbcert::solver

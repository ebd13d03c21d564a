// The solver's front door: a problem goes in, and a derivation with its claims comes out.
#pragma once

#include "solver/engines/engine.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver {

/// Adds monomials to the problem's table, and changes it in no other way.
Solution solve(Problem& problem, const SolveOptions& options, const Context& context);

}  // namespace gbcert::solver

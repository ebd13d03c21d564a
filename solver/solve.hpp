// The solver's front door: a problem goes in, and a derivation with its claims comes out.
#pragma once

#include "solver/engines/engine.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver {

/// The note for a proof that is far dearer than its basis. The user sees it at most once.
constexpr std::string_view kCompactAdvice =
    "the proof costs far more than the basis; --compact may find a cheaper one";

/// Adds monomials to the problem's table, and changes it in no other way.
Solution solve(Problem& problem, const SolveOptions& options, const Context& context);

}  // namespace gbcert::solver

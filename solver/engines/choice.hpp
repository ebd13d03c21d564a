// Runs the engine that the options name, or lets several race.
#pragma once

#include "solver/engines/search.hpp"

namespace gbcert::solver {

/// The derivation comes trimmed to its claims.
template <class AnyField>
Outcome<AnyField> run_engine(const Task<AnyField>& task);

}  // namespace gbcert::solver

// Runs the engine that the options name, or decides between `matrix` and `f4`.
#pragma once

#include "solver/engines/search.hpp"

namespace gbcert::solver {

/// The derivation comes trimmed to its claims. `may_combine` is that of `f4_search`.
template <class AnyField>
Outcome<AnyField> run_engine(const Task<AnyField>& task, Engine engine, bool may_combine);

}  // namespace gbcert::solver

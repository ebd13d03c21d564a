// Runs the engine that the options name, or lets several race.
#pragma once

#include "solver/engines/search.hpp"

namespace gbcert::solver {

/// The derivation comes trimmed to its claims. Given the statistics of an `earlier` run, it takes
/// the way that won then, with no race.
template <class AnyField>
Outcome<AnyField> run_engine(const Task<AnyField>& task, const Statistics* earlier = nullptr);

}  // namespace gbcert::solver

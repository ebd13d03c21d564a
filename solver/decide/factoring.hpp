// The cases into which a fact falls: its roots in the field, or its factors.
#pragma once

#include "solver/decide/facts.hpp"

namespace gbcert::solver::decision {

/// Whether the cases of a univariate fact are within reach, here and in the checker.
bool has_modest_degree(const Fact& fact);

/// For a univariate fact of modest degree, x - r for each root r, which may be none. For a fact in
/// more variables, factors whose product it is, up to a constant, or none if none are found. A
/// factor that is repeated comes several times in a row.
const std::vector<Terms>& cases_of(const Fact& fact, Workspace& workspace);

}  // namespace gbcert::solver::decision

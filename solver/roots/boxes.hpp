// From the real roots of the eliminant to disjoint boxes around the solutions.
#pragma once

#include "solver/roots/solutions.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver::roots {

/// Fills in the cuts, edges and real solutions. Each side may be widened by its own length at both
/// ends, and will still meet the precision and keep the boxes apart.
void find_real_solutions(Solutions& solutions, std::int64_t precision, const Context& context);

}  // namespace gbcert::solver::roots

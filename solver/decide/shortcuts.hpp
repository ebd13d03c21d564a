// Two cheap parts of a Gröbner basis computation, which keep only results that are simpler than
// what they came from. The lists of facts may have null entries.
#pragma once

#include "solver/decide/facts.hpp"

namespace gbcert::solver::decision {

/// Gaussian elimination. Each result may take the place with its number, and is linear or
/// univariate where the fact in that place was not, or else has fewer terms.
std::vector<std::pair<std::uint32_t, FactPointer>> eliminations(const Facts& facts,
                                                                Workspace& workspace);

/// The S-polynomials that their own pair reduces to degree 2 or less in at most two variables, of
/// pairs that have more variables and a serial number of at least `first_new`. They show that a
/// test for zero has one outcome.
Facts short_overlaps(const Facts& facts, std::uint64_t first_new, Workspace& workspace);

}  // namespace gbcert::solver::decision

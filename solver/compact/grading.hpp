// Degrees for the variables under which every input is homogeneous, as a parametrisation by forms
// is. No derivation then has a fall in degree, so route A applies.
#pragma once

#include <optional>

#include "solver/derivation/draft.hpp"

namespace gbcert::solver {

using Grading = std::vector<std::uint64_t>;

/// Positive degrees, if a quick search finds any.
std::optional<Grading> homogeneous_grading(const Draft<WordField>& draft,
                                           const MonomialTable& table);

}  // namespace gbcert::solver

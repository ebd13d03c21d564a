// Substitutes steps into one another until they name only inputs. That gives the classical module
// representations, which can be larger than the factored ones by any amount.
#pragma once

#include <functional>
#include <span>

#include "solver/derivation/proof.hpp"

namespace gbcert::solver {

/// Hears, after each step, how many are done out of how many, and the terms produced so far.
using ExpansionListener =
    std::function<void(std::size_t done, std::size_t steps, std::size_t terms)>;

/// Rewrites the given steps over the inputs alone.
/// Exact signature bounds over the inputs stay as they were.
void expand_steps(Ring& ring, Proof& proof, std::span<const Id> ids,
                  const ExpansionListener& listener);

}  // namespace gbcert::solver

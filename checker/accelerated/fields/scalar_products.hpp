// The rule `identity` with parameters, where a step has few ordinary monomials and long scalars.
// docs/exact-check.md says why machine words are enough.
#pragma once

#include "checker/kernel/division.hpp"

namespace gbcert::checker::accelerated {

// A Divider for a job of steps. Long division gets those that words do not show to be zero.
void divide_steps_with_parameters(const Certificate& certificate, const Division& job,
                                  const Context& context, const Found& found);

}  // namespace gbcert::checker::accelerated

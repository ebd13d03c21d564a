// What `gbcheck --fast` puts in the place of exact division. docs/randomised-check.md has the
// proof.
#pragma once

#include "checker/accelerated/division.hpp"

namespace gbcert::checker {

// As `divide`, but for a chance below 2^-64 of finding no remainder where there is one. Those that
// it does report are exact, so a rejection is never a matter of chance.
void divide_at_random(const Certificate& certificate, const Division& job, const Context& context,
                      const Found& found);

}  // namespace gbcert::checker

// The Divider of the default mode.
#pragma once

#include "checker/kernel/division.hpp"

namespace gbcert::checker {

// Exact, and with the same remainders as `divide_plainly`.
void divide(const Certificate& certificate, const Division& job, const Context& context,
            const Found& found);

}  // namespace gbcert::checker

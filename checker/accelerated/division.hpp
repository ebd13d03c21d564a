// The Divider of the default mode.
#pragma once

#include "checker/kernel/division.hpp"

namespace gbcert::checker {

// Exact, and with the same remainders as `divide_plainly`.
void divide(const Certificate& certificate, const Division& job, const Context& context,
            const Found& found);

// Its two halves. How many leading sums shared remainders show to reduce to zero, if they pay:
std::size_t sums_proved_together(const Certificate& certificate, const Division& job,
                                 const Context& context);
// and long division, which is a Divider too.
void divide_separately(const Certificate& certificate, const Division& job, const Context& context,
                       const Found& found);

}  // namespace gbcert::checker

// The Divider of the default mode.
#pragma once

#include "checker/accelerated/slice.hpp"
#include "checker/kernel/division.hpp"

namespace gbcert::checker {

// Exact, and with the same remainders as `divide_plainly`.
void divide(const Certificate& certificate, const Division& job, const Context& context,
            const Found& found);

// Its two halves. If the job suits shared remainders, and they pay, they show how many leading sums
// have no term of their remainder in the slice.
bool suits_shared_remainders(const Division& job);
std::size_t sums_proved_together(const Certificate& certificate, const Division& job,
                                 const Context& context, Slice slice = {});
// The other is long division, which is a Divider too.
void divide_separately(const Certificate& certificate, const Division& job, const Context& context,
                       const Found& found);

}  // namespace gbcert::checker

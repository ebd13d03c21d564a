// The one path to success.
#pragma once

#include "checker/kernel/division.hpp"

namespace gbcert::checker {

// Applies every rule that the claims need and returns their names, or throws a Failure. The divider
// decides `identity`, `generators`, `inputs` and `buchberger`; the default does so exactly.
std::vector<std::string> verify(const Certificate& certificate, bool skip_buchberger,
                                const Context& context, const Divider& divider = divide);

}  // namespace gbcert::checker

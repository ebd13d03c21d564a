// The one path to success.
#pragma once

#include "checker/kernel/certificate.hpp"

namespace gbcert::checker {

// Applies every rule that the claims need and returns their names, or throws a Failure.
std::vector<std::string> verify(const Certificate& certificate, bool skip_buchberger,
                                const Context& context);

}  // namespace gbcert::checker

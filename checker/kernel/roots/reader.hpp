// The form of the claim `solutions`.
#pragma once

#include "checker/kernel/json_values.hpp"

namespace gbcert::checker {

class LineReader;

// From the whole certificate's keys, once it has its ring and its inputs, which `lines` has read.
std::shared_ptr<const Solutions> read_solutions(const Json& root, const Certificate& certificate,
                                                LineReader& lines, const Context& context);

}  // namespace gbcert::checker

// The form of the key `decision`.
#pragma once

#include "checker/kernel/decision/decision.hpp"
#include "checker/kernel/line_reader.hpp"

namespace gbcert::checker {

// After all lines have been parsed. It is malformed if the root makes any other claim.
std::shared_ptr<const Decision> read_decision(const Json& root, const Certificate& certificate,
                                              const LineReader& lines, const NameIndex& variables);

}  // namespace gbcert::checker

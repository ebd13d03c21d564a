// The terminal on standard error, if there is one.
#pragma once

namespace gbcert::process {

constexpr const char* kEraseLine = "\r\x1b[K";

// Whether standard error is a terminal that can redraw a line.
bool standard_error_is_terminal();

}  // namespace gbcert::process

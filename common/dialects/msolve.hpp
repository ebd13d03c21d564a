// msolve's input format is `read_msolve_input`; this is the header that it prints above a basis.
#pragma once

#include <cstddef>
#include <optional>

#include "common/reading.hpp"

namespace gbcert::common {

// Fills in the ring, if the source has such a header, and returns the stated number of elements.
std::optional<std::size_t> read_msolve_header(const Request& request, Reading& reading);

}  // namespace gbcert::common

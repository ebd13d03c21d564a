// Amounts of memory, as users write them.
#pragma once

#include <cstdint>
#include <string_view>

namespace gbcert::process {

// Bytes, from text such as 500M, 2G, 1.5GiB or 1000000; K, M, G and T are powers of 1024.
std::uint64_t parse_size(std::string_view text);

}  // namespace gbcert::process

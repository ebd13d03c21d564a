// A guard against damage and mix-ups, not against an adversary.
#pragma once

#include <boost/crc.hpp>
#include <cstdint>
#include <string_view>

namespace gbcert::process {

// The CRC-64 of xz.
inline std::uint64_t checksum(std::string_view bytes) {
  constexpr std::uint64_t kAllOnes = ~std::uint64_t{0};
  boost::crc_optimal<64, 0x42F0E1EBA9EA3693, kAllOnes, kAllOnes, true, true> crc;
  crc.process_bytes(bytes.data(), bytes.size());
  return crc.checksum();
}

}  // namespace gbcert::process

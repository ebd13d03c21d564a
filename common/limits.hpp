// What the readers refuse with a LimitError. The first four follow the certificate format.
#pragma once

#include <cstddef>
#include <cstdint>

namespace gbcert::common {

constexpr std::size_t kMaxVariables = 4096;
constexpr std::uint32_t kMaxExponent = 1U << 24U;
constexpr std::int64_t kMaxWeight = std::int64_t{1} << 31U;
// 2^4096 has this many digits; the exact comparison is left to those who have arithmetic.
constexpr std::size_t kMaxCharacteristicDigits = 1234;
constexpr std::size_t kMaxBracketDepth = 10'000;
constexpr std::size_t kMaxCallDepth = 100;  // of calls such as ideal(ideal(...)) in a script
// Bytes by which a script may grow when its named polynomials are written out.
constexpr std::size_t kMaxSubstitutedBytes = std::size_t{1} << 28U;

}  // namespace gbcert::common

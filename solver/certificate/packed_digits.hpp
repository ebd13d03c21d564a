// What the writer and the reader of packed polynomials agree on. See docs/packed-format.md.
#pragma once

#include <cstdint>
#include <string_view>

namespace gbcert::solver::packed {

constexpr std::string_view kDigits =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
constexpr char kMark = '@';
constexpr unsigned kDigitBits = 6;
constexpr unsigned kNumberBits = 5;  // The sixth bit of a number's digit says that more follow.
constexpr std::uint64_t kMore = 1U << kNumberBits;

/// The numerator of that width which says that an integer follows in its place.
constexpr std::uint64_t escape(std::size_t width) {
  return (std::uint64_t{1} << (kDigitBits * width)) - 1;
}

}  // namespace gbcert::solver::packed

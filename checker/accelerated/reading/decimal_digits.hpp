// The kernel's functions on decimal numerals, eight digits at a time.
#pragma once

#include <array>
#include <bit>
#include <cstring>

#include "checker/kernel/integer.hpp"

namespace gbcert::checker::by_words {

static_assert(std::endian::native == std::endian::little);

// Eight characters, the first in the lowest byte, with the digits turned into 0..9.
inline std::uint64_t eight_digits(const char* text) {
  std::uint64_t bytes = 0;
  std::memcpy(&bytes, text, 8);
  return bytes ^ 0x3030303030303030;
}

inline std::string_view leading_digits(std::string_view text) {
  std::size_t size = 0;
  for (; size + 8 <= text.size(); size += 8) {
    const std::uint64_t bytes = eight_digits(&text[size]);
    const std::uint64_t above_nine = (bytes | (bytes + 0x7676767676767676)) & 0x8080808080808080;
    if (above_nine != 0) return text.substr(0, size + std::countr_zero(above_nine) / 8);
  }
  while (size < text.size() && text[size] >= '0' && text[size] <= '9') ++size;
  return text.substr(0, size);
}

// The value of at most kWordDigits digits.
inline std::uint64_t parse_word(std::string_view digits) {
  std::uint64_t value = 0;
  for (; digits.size() >= 8; digits.remove_prefix(8)) {
    std::uint64_t groups = eight_digits(digits.data());
    groups = (groups * 10 + (groups >> 8)) & 0x00ff00ff00ff00ff;
    groups = (groups * 100 + (groups >> 16)) & 0x0000ffff0000ffff;
    value = value * 100'000'000 + ((groups * 10'000 + (groups >> 32)) & 0xffffffff);
  }
  for (const char digit : digits) value = value * 10 + (digit - '0');
  return value;
}

inline Integer parse_integer(std::string_view digits) {
  std::array<std::uint64_t, 256> limbs;  // least significant first
  if (digits.size() >= kWordDigits * limbs.size()) {
    const std::size_t high = digits.size() / 2;
    return parse_integer(digits.substr(0, high)) * pow(Integer(10), digits.size() - high) +
           parse_integer(digits.substr(high));
  }
  std::size_t size = 1;
  limbs[0] = parse_word(digits.substr(0, digits.size() % kWordDigits));
  for (std::size_t at = digits.size() % kWordDigits; at < digits.size(); at += kWordDigits) {
    std::uint64_t carry = parse_word(digits.substr(at, kWordDigits));
    for (std::size_t k = 0; k < size; ++k) {
      const Wide product = Wide{limbs[k]} * 10'000'000'000'000'000'000U + carry;
      limbs[k] = static_cast<std::uint64_t>(product);
      carry = static_cast<std::uint64_t>(product >> 64);
    }
    if (carry != 0) limbs[size++] = carry;
  }
  return from_limbs({limbs.data(), size});
}

}  // namespace gbcert::checker::by_words

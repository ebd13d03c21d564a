// Integers and fractions of any size, and decimal numerals.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#ifdef GBCERT_CPP_INT
#include <boost/multiprecision/cpp_int.hpp>
#else
#include <boost/multiprecision/gmp.hpp>
#endif

namespace gbcert::checker {

#ifdef GBCERT_CPP_INT
using Integer = boost::multiprecision::cpp_int;
using Rational = boost::multiprecision::cpp_rational;
#else
using Integer = boost::multiprecision::mpz_int;
using Rational = boost::multiprecision::mpq_rational;
#endif
__extension__ using Wide = unsigned __int128;

constexpr std::size_t kWordDigits = 19;  // So many always fit in 64 bits.

// From one or more words of 64 bits, the least significant first.
inline Integer from_limbs(std::span<const std::uint64_t> limbs) {
  Integer value;
#ifdef GBCERT_CPP_INT
  import_bits(value, limbs.data(), limbs.data() + limbs.size(), 64, false);
#else
  mpz_import(value.backend().data(), limbs.size(), -1, 8, 0, 0, limbs.data());
#endif
  return value;
}

inline std::string_view leading_digits(std::string_view text) {
  std::size_t size = 0;
  while (size < text.size() && text[size] >= '0' && text[size] <= '9') ++size;
  return text.substr(0, size);
}

// The value of at most kWordDigits digits.
inline std::uint64_t parse_word(std::string_view digits) {
  std::uint64_t value = 0;
  for (const char digit : digits) value = value * 10 + (digit - '0');
  return value;
}

inline Integer parse_integer(std::string_view digits) {
  if (digits.size() <= kWordDigits) return parse_word(digits);
  const std::string_view high = digits.substr(0, digits.size() / 2);
  const std::string_view low = digits.substr(high.size());
  return parse_integer(high) * pow(Integer(10), low.size()) + parse_integer(low);
}

}  // namespace gbcert::checker

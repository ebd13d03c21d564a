// Integers of any size, decimal numerals, and the coefficient field: Q or GF(p).
#pragma once

#include <array>
#include <bit>
#include <cstring>
#include <random>

#ifdef GBCERT_CPP_INT
#include <boost/multiprecision/cpp_int.hpp>
#else
#include <boost/multiprecision/gmp.hpp>
#endif

#include "checker/kernel/failure.hpp"

namespace gbcert::checker {

#ifdef GBCERT_CPP_INT
using Integer = boost::multiprecision::cpp_int;
using Rational = boost::multiprecision::cpp_rational;
#else
using Integer = boost::multiprecision::mpz_int;
using Rational = boost::multiprecision::mpq_rational;
#endif
__extension__ using Wide = unsigned __int128;

constexpr std::size_t kWordDigits = 19;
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
  Integer value;
#ifdef GBCERT_CPP_INT
  import_bits(value, limbs.data(), limbs.data() + size, 64, false);
#else
  mpz_import(value.backend().data(), size, -1, 8, 0, 0, limbs.data());
#endif
  return value;
}

// One round of Miller and Rabin's test, for odd n and a base in 1..n-1.
inline bool is_strong_probable_prime(const Integer& n, const Integer& base) {
  const Integer minus_one = n - 1;
  const unsigned twos = lsb(minus_one);
  Integer x = powm(base, Integer(minus_one >> twos), n);
  if (x == 1) return true;
  for (unsigned k = 1; k < twos && x != minus_one; ++k) x = x * x % n;
  return x == minus_one;
}

// Exact below 2^64. Above, a composite passes with probability below 2^-128.
inline bool is_prime(const Integer& n) {
  if (n < 2) return false;
  // No composite below 2^64 passes for all of these bases.
  for (const unsigned base : {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37}) {
    if (n % base == 0) return n == base;
    if (!is_strong_probable_prime(n, base)) return false;
  }
  if (msb(n) < 64) return true;
  std::random_device entropy;
  for (int round = 0; round < 64; ++round) {
    Integer base = 0;
    for (unsigned bits = 0; bits < msb(n) + 128; bits += 32) base = (base << 32) + entropy();
    if (!is_strong_probable_prime(n, base % (n - 3) + 2)) return false;
  }
  return true;
}

struct Field {
  Field() = default;
  // Fails unless the text is 0 or a prime within the format's limit.
  explicit Field(std::string_view digits) {
    if (digits.empty() || leading_digits(digits) != digits) malformed("expected digits");
    digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size()));
    characteristic = parse_integer(digits.substr(0, 1235));  // 2^4096 has 1,234 digits.
    if (characteristic > Integer(1) << 4096) limit("it is above 2^4096");
    if (!is_rational() && !is_prime(characteristic)) malformed(quote(digits) + " is not prime");
    if (characteristic <= UINT32_MAX) word = characteristic.convert_to<std::uint32_t>();
  }

  bool is_rational() const { return characteristic.is_zero(); }
  // In GF(p), makes `value` its residue in 0..p-1. In Q, does nothing.
  void reduce(Integer& value) const {
    if (is_rational()) return;
    value %= characteristic;
    if (value < 0) value += characteristic;
  }
  // In GF(p) only: the residue of a/b, where p does not divide b.
  Integer divide(const Integer& a, const Integer& b) const {
    Integer result = b;
    reduce(result);
    if (result != 1) result = Integer(powm(result, Integer(characteristic - 2), characteristic));
    result *= a;
    reduce(result);
    return result;
  }

  Integer characteristic = 0;
  std::uint32_t word = 0;  // p if it is below 2^32, and else 0
};

}  // namespace gbcert::checker

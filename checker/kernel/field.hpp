// The coefficient field: Q or GF(p).
#pragma once

#include <random>

#include "checker/kernel/failure.hpp"
#include "checker/kernel/integer.hpp"

namespace gbcert::checker {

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

  // In GF(p) only.
  bool has_residue(const Rational& c) const { return denominator(c) % characteristic != 0; }

  // In GF(p), the residue of a fraction that has one. In Q, the fraction.
  Rational element(const Rational& c) const {
    return is_rational() ? c : Rational(divide(numerator(c), denominator(c)));
  }

  Integer characteristic = 0;
  std::uint32_t word = 0;  // p if it is below 2^32, and else 0
};

}  // namespace gbcert::checker

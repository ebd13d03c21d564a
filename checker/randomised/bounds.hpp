// How much chance a trial needs. Each function is a formula of docs/randomised-check.md.
#pragma once

#include <cmath>
#include <cstddef>

#include "checker/kernel/field.hpp"

namespace gbcert::checker {

// An error bound 2^-s is given as s. One bit more than is promised pays for any rounding.
constexpr double kWantedSafety = 65;

// Never too large.
inline double log2_of(const Integer& prime) {
  return msb(prime) < 64 ? std::log2(prime.convert_to<double>()) : msb(prime);
}

// t^width - 1 splits over GF(p) into t - 1 and factors whose degree is the order of p modulo width.
inline double point_safety(const Integer& prime, std::size_t width, double degree) {
  const auto in_extension = [&](std::size_t size) {
    return std::max(0.0, static_cast<double>(size) * log2_of(prime) - std::log2(degree));
  };
  const auto residue = Integer(prime % width).convert_to<std::size_t>();
  std::size_t order = 1;
  for (std::size_t power = residue; power > 1; power = power * residue % width) ++order;
  const std::size_t factors = (width - 1) / order;
  return in_extension(1) + static_cast<double>(factors) * in_extension(order);
}

// The least width that will do, of 1 and the primes other than p. The degree is at least 1.
inline std::size_t point_width(const Integer& prime, double degree) {
  for (std::size_t width = 1;; ++width) {
    if (width > 1 && (width == prime || !is_prime(width))) continue;
    if (point_safety(prime, width, degree) >= kWantedSafety) return width;
  }
}

inline std::size_t remainder_width(const Integer& prime) {
  return static_cast<std::size_t>(std::ceil(kWantedSafety / log2_of(prime)));
}

// One round over Q, for a difference of this degree with a coefficient of at most so many bits.
inline double rational_safety(double degree, double bits) { return 62 - std::log2(degree + bits); }

}  // namespace gbcert::checker

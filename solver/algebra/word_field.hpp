// GF(p) for primes below 2^31, in machine words.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <optional>

#include "solver/algebra/field.hpp"

namespace gbcert::solver {

using Residue = std::uint32_t;

class WordField {
 public:
  using Element = Residue;
  /// A sum of products, kept below p·2^32 rather than below p.
  using Sum = std::uint64_t;

  static constexpr std::uint32_t kPrimeBound = std::uint32_t{1} << 31;

  static bool can_hold(const Field& field) {
    return !field.is_rational() && field.characteristic() < kPrimeBound;
  }

  explicit WordField(Residue prime) : prime_(prime), reciprocal_(UINT64_MAX / prime) {}

  Residue prime() const { return prime_; }
  mpz_class characteristic() const { return prime_; }
  std::size_t bits() const { return std::bit_width(prime_); }

  /// For an integer in 0..p-1.
  static Residue element_of(const mpz_class& residue) { return residue.get_ui(); }

  /// The image of a fraction, unless p divides its denominator.
  std::optional<Residue> image(const mpq_class& fraction) const;
  Residue image_of_integer(const mpz_class& integer) const {
    return static_cast<Residue>(mpz_fdiv_ui(integer.get_mpz_t(), prime_));
  }

  Residue add(Residue a, Residue b) const { return std::min(a + b, a + b - prime_); }
  Residue negate(Residue a) const { return a == 0 ? 0 : prime_ - a; }
  Residue multiply(Residue a, Residue b) const { return settle(Sum{a} * b); }
  /// The inverse of a non-zero element.
  Residue invert(Residue a) const;

  void add_product(Sum& sum, Residue a, Residue b) const {
    const Sum total = sum + Sum{a} * b;
    sum = std::min(total, total - (Sum{prime_} << 32));
  }

  /// Barrett's reduction: the estimated quotient is short by at most one.
  Residue settle(Sum sum) const {
    __extension__ using Wide = unsigned __int128;
    const auto quotient = static_cast<Sum>(Wide{sum} * reciprocal_ >> 64);
    const auto rest = static_cast<Residue>(sum - quotient * prime_);
    return std::min(rest, rest - prime_);
  }

 private:
  Residue prime_;
  std::uint64_t reciprocal_;
};

}  // namespace gbcert::solver

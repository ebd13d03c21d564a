// Arithmetic modulo a prime below 2^32 on 64-bit totals, in operations that vectors have.
#pragma once

#include <cstdint>

namespace gbcert::checker::accelerated {

class WordModulus {
 public:
  explicit WordModulus(std::uint32_t prime)
      : prime_(prime),
        wrap_((UINT64_MAX % prime + 1) % prime),
        products_in_a_word_((UINT64_MAX - prime) / prime / prime),
        one_(factor(1)),
        half_(factor((std::uint64_t{1} << 32) % prime)) {}

  // A total that wraps has lost 2^64. It is then below the product, and has room for that residue.
  std::uint64_t add_product(std::uint64_t total, std::uint32_t a, std::uint32_t b) const {
    const std::uint64_t product = std::uint64_t{a} * b;
    total += product;
    return total < product ? total + wrap_ : total;
  }

  std::uint64_t wrap() const { return wrap_; }
  // So many products of numbers up to the prime can be added as one, and still leave that room.
  std::uint64_t products_in_a_word() const { return products_in_a_word_; }

  std::uint64_t reduce(std::uint64_t total) const {
    return below_prime(times(total >> 32, half_) + times(static_cast<std::uint32_t>(total), one_));
  }

  // Of a residue that is not zero, by Fermat's theorem.
  std::uint32_t inverse(std::uint64_t a) const {
    std::uint64_t result = 1;
    for (std::uint32_t exponent = prime_ - 2; exponent != 0 && a != 1; exponent >>= 1) {
      if ((exponent & 1) != 0) result = result * a % prime_;
      a = a * a % prime_;
    }
    return result;
  }

 private:
  struct Factor {
    std::uint32_t residue, ratio;  // ratio = floor(residue * 2^32 / prime)
  };

  Factor factor(std::uint64_t residue) const {
    return {static_cast<std::uint32_t>(residue),
            static_cast<std::uint32_t>((residue << 32) / prime_)};
  }
  // Shoup's method: the estimated quotient is right, or one too small.
  std::uint64_t times(std::uint32_t a, Factor b) const {
    const std::uint32_t quotient = std::uint64_t{a} * b.ratio >> 32;
    return below_prime(std::uint64_t{a} * b.residue - std::uint64_t{quotient} * prime_);
  }
  // For a value below twice the prime.
  std::uint64_t below_prime(std::uint64_t value) const {
    return value >= prime_ ? value - prime_ : value;
  }

  std::uint32_t prime_;
  std::uint64_t wrap_, products_in_a_word_;
  Factor one_, half_;  // 1 and 2^32
};

}  // namespace gbcert::checker::accelerated

// Seeded numbers, biased to the corners of digits and limbs.
#pragma once

#include <cstdlib>
#include <random>

#include "checker/kernel/field.hpp"

namespace gbcert::test {

inline int scaled_rounds(int rounds) {
  const char* scale = std::getenv("GBCERT_TEST_SCALE");
  return scale == nullptr ? rounds : rounds * std::stoi(scale);
}

class RandomNumbers {
 public:
  using Integer = checker::Integer;

  explicit RandomNumbers(std::uint64_t seed) : generator_(seed) {}

  std::size_t below(std::size_t bound) { return generator_() % bound; }

  template <class T>
  T one_of(const std::vector<T>& choices) {
    return choices[below(choices.size())];
  }

  // Of either sign, and at most about 2^max_bits in size.
  Integer integer(std::size_t max_bits) {
    std::size_t bits = below(max_bits + 1);
    if (below(2) == 0) bits -= bits % one_of<std::size_t>({52, 64});
    Integer value = Integer(1) << bits;
    if (below(2) == 0) {
      value += static_cast<int>(below(3)) - 1;
    } else {
      Integer noise = 0;
      for (std::size_t filled = 0; filled < bits; filled += 64) noise = noise << 64 | generator_();
      value = noise % value;
    }
    return below(2) == 0 ? value : Integer(-value);
  }

 private:
  std::mt19937_64 generator_;
};

// On both sides of each width at which the arithmetic changes.
inline std::vector<checker::Integer> corner_primes() {
  std::vector<checker::Integer> primes = {2, 3};
  for (const unsigned bits : {16, 31, 32, 52, 64, 128, 192, 256}) {
    for (const int step : {-2, 2}) {
      checker::Integer n = (checker::Integer(1) << bits) + step / 2;
      while (!checker::is_prime(n)) n += step;
      primes.push_back(n);
    }
  }
  return primes;
}

}  // namespace gbcert::test

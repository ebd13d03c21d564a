// Uniform random numbers, straight from the operating system: no seed, and no generator between.
#pragma once

#include <array>
#include <cstdint>

#include "checker/kernel/field.hpp"

namespace gbcert::checker {

// Fails with the outcome "limit" if the operating system has no entropy to give.
class Entropy {
 public:
  // In 0..bound-1, for a bound of at least 2.
  std::uint64_t below(std::uint64_t bound);
  Integer below(const Integer& bound);
  // Among the primes between 2^63 and 2^64.
  std::uint64_t prime();

 private:
  // From 1 to 64 of them.
  std::uint64_t bits(unsigned count);

  std::array<std::uint64_t, 32> pool_{};
  std::size_t unused_ = 0;
  std::uint64_t spare_ = 0;  // of which the lowest `spare_count_` bits are unused
  unsigned spare_count_ = 0;
};

}  // namespace gbcert::checker

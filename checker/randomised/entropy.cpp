// A draw that is out of range is thrown away, never folded back, so that none is favoured.
#include "checker/randomised/entropy.hpp"

#include <sys/random.h>
#include <unistd.h>

namespace gbcert::checker {

std::uint64_t Entropy::bits(unsigned count) {
  if (spare_count_ < count) {
    if (unused_ == 0) {
      if (getentropy(pool_.data(), sizeof pool_) != 0) limit("the system gives no random numbers");
      unused_ = pool_.size();
    }
    spare_ = pool_[--unused_];
    spare_count_ = 64;
  }
  spare_count_ -= count;
  return spare_ >> spare_count_ & UINT64_MAX >> (64 - count);
}

std::uint64_t Entropy::below(std::uint64_t bound) {
  while (true) {
    const std::uint64_t value = bits(std::bit_width(bound - 1));
    if (value < bound) return value;
  }
}

Integer Entropy::below(const Integer& bound) {
  const unsigned size = msb(bound) + 1;
  while (true) {
    Integer value = size % 64 == 0 ? 0 : bits(size % 64);
    for (unsigned word = 0; word < size / 64; ++word) value = (value << 64) + bits(64);
    if (value < bound) return value;
  }
}

std::uint64_t Entropy::prime() {
  while (true) {
    const std::uint64_t candidate = bits(64) | std::uint64_t{1} << 63 | 1;
    if (is_prime(candidate)) return candidate;
  }
}

}  // namespace gbcert::checker

// Natural numbers of a fixed number of 64-bit limbs, and sums of their products.
#pragma once

#include <array>

#include "checker/accelerated/limbs.hpp"

namespace gbcert::checker {

template <std::size_t kSize>
struct LimbArray {
  LimbArray(std::uint64_t value = 0) : limbs{value} {}
  // Only for a value that fits.
  explicit LimbArray(const Integer& value) : limbs{} {
    std::ranges::copy(accelerated::limbs_of(value), limbs.begin());
  }

  Integer integer() const {
    Integer value;
    accelerated::assign_limbs(value, kSize, false,
                              [&](auto* out) { std::ranges::copy(limbs, out); });
    return value;
  }
  bool operator==(const LimbArray&) const = default;

  std::array<std::uint64_t, kSize> limbs;  // the least first
};

// Holds 2^60 products. Each column takes halves of products of limbs, and keeps its own carries.
template <std::size_t kSize>
struct LimbColumns {
  Integer integer() const {
    LimbArray<2 * kSize + 1> value;
    Wide carried = 0;
    for (std::size_t k = 0; k < columns.size(); ++k) {
      carried += columns[k];
      value.limbs[k] = static_cast<std::uint64_t>(carried);
      carried >>= 64;
    }
    value.limbs.back() = carried;
    return value.integer();
  }

  std::array<Wide, 2 * kSize> columns{};
};

template <std::size_t kSize>
void add_product(LimbColumns<kSize>& total, const LimbArray<kSize>& a, const LimbArray<kSize>& b) {
  for (std::size_t i = 0; i < kSize; ++i) {
    for (std::size_t j = 0; j < kSize; ++j) {
      const Wide product = Wide{a.limbs[i]} * b.limbs[j];
      total.columns[i + j] += static_cast<std::uint64_t>(product);
      total.columns[i + j + 1] += product >> 64;
    }
  }
}

template <std::size_t kSize>
LimbArray<kSize> modulo(const LimbColumns<kSize>& total, const Integer& prime) {
  Integer value = total.integer();
  value %= prime;
  return LimbArray<kSize>(value);
}

}  // namespace gbcert::checker

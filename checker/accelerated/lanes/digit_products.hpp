// Long multiplication of eight pairs of integers at once, in digits of 52 bits and without carries.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace gbcert::checker::accelerated {

constexpr std::size_t kDigitLanes = 8;
constexpr unsigned kDigitBits = 52;
constexpr std::int64_t kDigitMask = (std::int64_t{1} << kDigitBits) - 1;

struct alignas(64) Digit : std::array<std::int64_t, kDigitLanes> {};
using LaneMask = std::uint8_t;  // bit k for lane k

// So many digits of one factor stay in registers, while those of the other pass by.
constexpr std::size_t kHeldDigits = 8;

// Adds held*other to the first n + `size` digits of `sum`, or subtracts it in the lanes of
// `negative`. `held` has n digits, and each digit of the factors lies in 0..2^52-1. Each digit of
// the sum changes by less than 2n * 2^52.
using DigitProduct = void (*)(Digit* sum, const Digit* held, const Digit* other, std::size_t size,
                              LaneMask negative);
using DigitProducts = std::array<DigitProduct, kHeldDigits>;  // by n - 1

// All that this processor can run. The first needs no vectors, and the last is the best.
std::vector<DigitProducts> runnable_digit_products();

}  // namespace gbcert::checker::accelerated

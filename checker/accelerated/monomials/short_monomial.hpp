// The operations of the kernel's Monomial on a fixed array of 16-bit exponents, eight at a time.
#pragma once

#include <array>
#include <bit>

#include "checker/kernel/order.hpp"

namespace gbcert::checker {

// A monomial has too many variables or too large an exponent. Nothing wraps.
struct TooWide {};

template <std::size_t kVariables>
class ShortMonomial {
 public:
  ShortMonomial() = default;
  explicit ShortMonomial(const Monomial& m) {
    for (const auto [variable, exponent] : m.powers()) {
      if (variable >= kVariables || exponent > kMaxExponent) throw TooWide();
      blocks_[variable / kLanes][variable % kLanes] = static_cast<std::int16_t>(exponent);
    }
  }

  Powers powers() const {
    Powers powers;
    for (std::uint32_t v = 0; v < kVariables; ++v) {
      if (exponent(v) > 0) powers.push_back({v, static_cast<std::uint32_t>(exponent(v))});
    }
    return powers;
  }

  std::uint64_t degree() const {
    int sum = 0;
    for (const std::int16_t e : std::bit_cast<std::array<std::int16_t, kVariables>>(blocks_)) {
      sum += e;
    }
    return sum;
  }

  bool operator==(const ShortMonomial& other) const {
    return never(*this, other, [](Block e, Block f) { return e != f; });
  }

  bool divides(const ShortMonomial& other) const {
    return never(*this, other, [](Block e, Block f) { return e > f; });
  }

  friend bool coprime(const ShortMonomial& a, const ShortMonomial& b) {
    return never(a, b, [](Block e, Block f) { return (e > 0) & (f > 0); });
  }

  friend ShortMonomial operator*(const ShortMonomial& a, const ShortMonomial& b) {
    if (!never(a, b, [](Block e, Block f) { return e + f > kMaxExponent; })) throw TooWide();
    return combined(a, b, [](Block e, Block f) { return e + f; });
  }

  friend ShortMonomial quotient(const ShortMonomial& a, const ShortMonomial& b) {
    return combined(a, b, [](Block e, Block f) { return (e > f) & (e - f); });
  }

  friend ShortMonomial excess(const ShortMonomial& a, const ShortMonomial& b) {
    return combined(a, b, [](Block e, Block f) { return (e > f) & e; });
  }

  friend int compare_in(const Order& order, const ShortMonomial& a, const ShortMonomial& b) {
    for (const auto& row : order.weights) {
      std::int64_t difference = 0;  // Each product is below 2^45 in size.
      for (std::size_t v = 0; v < std::min(row.size(), kVariables); ++v) {
        difference += row[v] * (a.exponent(v) - b.exponent(v));
      }
      if (difference != 0) return compare_numbers(difference, 0);
    }
    if (order.ties != Order::kLex && a.degree() != b.degree()) {
      return compare_numbers(a.degree(), b.degree());
    }
    if (order.ties == Order::kGrevlex) return compare_from_last(b, a);
    for (std::size_t v = 0; v < kVariables; ++v) {
      if (a.exponent(v) != b.exponent(v)) return compare_numbers(a.exponent(v), b.exponent(v));
    }
    return 0;
  }

 private:
  static constexpr std::size_t kLanes = 8, kBlocks = kVariables / kLanes;
  static constexpr std::int16_t kMaxExponent = (1 << 14) - 1;  // The sum of two fits a lane.
  static_assert(kVariables % (2 * kLanes) == 0 && std::endian::native == std::endian::little);

  // A comparison of two blocks has all bits set in the lanes where it holds.
  using Block = std::int16_t __attribute__((vector_size(16)));

  int exponent(std::size_t v) const { return blocks_[v / kLanes][v % kLanes]; }

  template <class Test>
  static bool never(const ShortMonomial& a, const ShortMonomial& b, Test test) {
    for (std::size_t k = 0; k < kBlocks; k += 2) {
      const Block found =
          test(a.blocks_[k], b.blocks_[k]) | test(a.blocks_[k + 1], b.blocks_[k + 1]);
      const auto [low, high] = std::bit_cast<std::array<std::uint64_t, 2>>(found);
      if ((low | high) != 0) return false;
    }
    return true;
  }

  template <class Operation>
  static ShortMonomial combined(const ShortMonomial& a, const ShortMonomial& b,
                                Operation operation) {
    ShortMonomial result;
    for (std::size_t k = 0; k < kBlocks; ++k) {
      result.blocks_[k] = operation(a.blocks_[k], b.blocks_[k]);
    }
    return result;
  }

  static int compare_from_last(const ShortMonomial& a, const ShortMonomial& b) {
    using AsWords = std::array<std::uint64_t, 2 * kBlocks>;
    const auto x = std::bit_cast<AsWords>(a.blocks_);
    const auto y = std::bit_cast<AsWords>(b.blocks_);
    for (std::size_t k = x.size(); k-- > 0;) {
      if (x[k] != y[k]) return compare_numbers(x[k], y[k]);
    }
    return 0;
  }

  std::array<Block, kBlocks> blocks_ = {};
};

}  // namespace gbcert::checker

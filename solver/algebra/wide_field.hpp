// GF(p) for odd primes of up to four words, in fixed width.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "solver/algebra/field.hpp"

namespace gbcert::solver {

__extension__ using DoubleWord = unsigned __int128;

/// A natural number of N words, the least significant first.
template <std::size_t N>
struct Natural {
  std::array<std::uint64_t, N> words{};

  Natural(std::uint64_t low = 0) : words{low} {}
  template <std::size_t M>
  Natural(const Natural<M>& narrower) requires(M < N) {
    for (std::size_t k = 0; k < M; ++k) words[k] = narrower.words[k];
  }

  bool operator==(const Natural& other) const {
    std::uint64_t differences = 0;
    for (std::size_t k = 0; k < N; ++k) differences |= words[k] ^ other.words[k];
    return differences == 0;
  }
};

mpz_class integer_of(std::span<const std::uint64_t> words);

/// Elements take N words, but arithmetic looks only at as many as the prime has.
template <std::size_t N>
class WideField {
 public:
  using Element = Natural<N>;
  /// Holds 2^64 products.
  using Sum = Natural<2 * N + 1>;
  /// What each digit of a number in some base is worth, in the form that `evaluate` needs.
  using PlaceValues = std::array<Element, 2 * N + 2>;

  static bool can_hold(const Field& field) {
    return field.characteristic() > 2 && (field.characteristic() >> (64 * N)) == 0;
  }

  explicit WideField(const mpz_class& prime);

  const mpz_class& characteristic() const { return characteristic_; }
  std::size_t bits() const { return mpz_sizeinbase(characteristic_.get_mpz_t(), 2); }
  /// The words of the prime.
  std::size_t width() const { return width_; }

  /// For an integer in 0..p-1.
  static Element element_of(const mpz_class& residue);

  Element add(const Element& a, const Element& b) const;
  Element negate(const Element& a) const;
  Element multiply(const Element& a, const Element& b) const;
  /// The inverse of a non-zero element.
  Element invert(const Element& a) const;

  void add_product(Sum& sum, const Element& a, const Element& b) const;
  Element settle(const Sum& sum) const;

  /// For the base 2^base_bits.
  PlaceValues place_values(std::size_t base_bits) const;
  /// The residue of a number whose digits, the least significant first, may exceed the base.
  Element evaluate(std::span<const std::uint64_t> digits, const PlaceValues& places) const;

 private:
  mpz_class characteristic_;
  std::size_t width_;
  Element prime_;
  std::uint64_t cancelling_factor_;  // -1/p modulo 2^64.
  PlaceValues word_places_;
};

/// Calls `task` with the width, from 1 to N, as a constant.
template <std::size_t N, class Task>
[[gnu::always_inline]] inline auto with_width(std::size_t width, Task task) {
  if constexpr (N > 1) {
    if (width < N) return with_width<N - 1>(width, task);
  }
  return task(std::integral_constant<std::size_t, N>());
}

}  // namespace gbcert::solver

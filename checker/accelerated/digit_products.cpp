#include "checker/accelerated/digit_products.hpp"

#ifdef __x86_64__
#include <immintrin.h>
#endif

#include "checker/accelerated/processor.hpp"

namespace gbcert::checker::accelerated {
namespace {

template <std::size_t kHeld>
void multiply_by_lane(Digit* sum, const Digit* held, const Digit* other, std::size_t size,
                      LaneMask negative) {
  __extension__ using Column = unsigned __int128;
  for (std::size_t lane = 0; lane < kDigitLanes; ++lane) {
    const std::int64_t sign = (negative >> lane & 1) != 0 ? -1 : 1;
    Column column = 0;
    for (std::size_t k = 0; k < kHeld + size; ++k) {
      for (std::size_t i = 0; i < kHeld; ++i) {
        if (i > k || k - i >= size) continue;
        column += Column{static_cast<std::uint64_t>(held[i][lane])} *
                  static_cast<std::uint64_t>(other[k - i][lane]);
      }
      sum[k][lane] += sign * static_cast<std::int64_t>(column & kDigitMask);
      column >>= kDigitBits;
    }
  }
}

#ifdef __x86_64__
[[gnu::target("avx512f")]] inline void add_signed(Digit& sum, __m512i size, LaneMask negative) {
  const __m512i old = _mm512_load_si512(&sum);
  _mm512_store_si512(&sum, _mm512_mask_sub_epi64(_mm512_add_epi64(old, size), negative, old, size));
}

// A digit product has a low and a high half. The window holds the columns that still await some.
template <std::size_t kHeld>
[[gnu::target("avx512f,avx512ifma")]] void multiply_in_vectors(Digit* sum, const Digit* held,
                                                               const Digit* other, std::size_t size,
                                                               LaneMask negative) {
  __m512i factors[kHeld], window[kHeld];
  for (std::size_t i = 0; i < kHeld; ++i) {
    factors[i] = _mm512_load_si512(held + i);
    window[i] = _mm512_setzero_si512();
  }
  for (std::size_t k = 0; k < size; ++k) {
    const __m512i digit = _mm512_load_si512(other + k);
    add_signed(sum[k], _mm512_madd52lo_epu64(window[0], factors[0], digit), negative);
    for (std::size_t i = 1; i < kHeld; ++i) {
      const __m512i column = _mm512_madd52lo_epu64(window[i], factors[i], digit);
      window[i - 1] = _mm512_madd52hi_epu64(column, factors[i - 1], digit);
    }
    window[kHeld - 1] = _mm512_madd52hi_epu64(_mm512_setzero_si512(), factors[kHeld - 1], digit);
  }
  for (std::size_t i = 0; i < kHeld; ++i) add_signed(sum[size + i], window[i], negative);
}
#endif

}  // namespace

const DigitProducts& portable_digit_products() {
  static constexpr DigitProducts kByLane = {
      multiply_by_lane<1>, multiply_by_lane<2>, multiply_by_lane<3>, multiply_by_lane<4>,
      multiply_by_lane<5>, multiply_by_lane<6>, multiply_by_lane<7>, multiply_by_lane<8>};
  return kByLane;
}

const DigitProducts& digit_products() {
#ifdef __x86_64__
  static constexpr DigitProducts kInVectors = {multiply_in_vectors<1>, multiply_in_vectors<2>,
                                               multiply_in_vectors<3>, multiply_in_vectors<4>,
                                               multiply_in_vectors<5>, multiply_in_vectors<6>,
                                               multiply_in_vectors<7>, multiply_in_vectors<8>};
  if (has_digit_multiplier()) return kInVectors;
#endif
  return portable_digit_products();
}

}  // namespace gbcert::checker::accelerated

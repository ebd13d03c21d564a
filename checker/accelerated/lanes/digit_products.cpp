#include "checker/accelerated/lanes/digit_products.hpp"

#ifdef __x86_64__
#include <immintrin.h>
#endif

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
// AVX2 multiplies 32 bits, so digits are cut in two.
struct Halves {
  __m256i low, high;
};
constexpr unsigned kHalfBits = kDigitBits / 2;

[[gnu::target("avx2")]] inline Halves halves_of(__m256i value) {
  return {_mm256_and_si256(value, _mm256_set1_epi64x(kDigitMask >> kHalfBits)),
          _mm256_srli_epi64(value, kHalfBits)};
}

[[gnu::target("avx2")]] inline __m256i load_four(const Digit& digit, std::size_t lane) {
  return _mm256_load_si256(reinterpret_cast<const __m256i*>(&digit[lane]));
}

[[gnu::target("avx2")]] inline __m256i plus_product(__m256i total, __m256i a, __m256i b) {
  return _mm256_add_epi64(total, _mm256_mul_epu32(a, b));
}

// Adds the digit that two columns of half digits make, negated in the lanes where `flip` is -1.
// Returns the carry.
[[gnu::target("avx2")]] inline __m256i add_columns(std::int64_t* sum, Halves columns, __m256i carry,
                                                   __m256i flip) {
  const auto [inside, beyond] = halves_of(columns.high);
  const __m256i total =
      _mm256_add_epi64(_mm256_add_epi64(columns.low, _mm256_slli_epi64(inside, kHalfBits)), carry);
  const __m256i digit = _mm256_and_si256(total, _mm256_set1_epi64x(kDigitMask));
  auto* place = reinterpret_cast<__m256i*>(sum);
  const __m256i change = _mm256_sub_epi64(_mm256_xor_si256(digit, flip), flip);
  _mm256_store_si256(place, _mm256_add_epi64(_mm256_load_si256(place), change));
  return _mm256_add_epi64(beyond, _mm256_srli_epi64(total, kDigitBits));
}

// The window holds the columns that still await some products. Each takes 2 * kHeld at most.
template <std::size_t kHeld>
[[gnu::target("avx2")]] void multiply_by_four(Digit* sum, const Digit* held, const Digit* other,
                                              std::size_t size, LaneMask negative) {
  const __m256i zero = _mm256_setzero_si256();
  for (std::size_t lane = 0; lane < kDigitLanes; lane += 4) {
    const __m256i bits = _mm256_set_epi64x(8, 4, 2, 1);
    const __m256i flip =
        _mm256_cmpeq_epi64(_mm256_and_si256(_mm256_set1_epi64x(negative >> lane), bits), bits);
    Halves factors[kHeld], window[kHeld];
    for (std::size_t i = 0; i < kHeld; ++i) {
      factors[i] = halves_of(load_four(held[i], lane));
      window[i] = {zero, zero};
    }
    __m256i carry = zero;
    for (std::size_t k = 0; k < size; ++k) {
      const Halves digit = halves_of(load_four(other[k], lane));
      const auto with_digit = [&](std::size_t i) __attribute__((target("avx2"))) {
        const __m256i odd = plus_product(window[i].high, factors[i].low, digit.high);
        return Halves{plus_product(window[i].low, factors[i].low, digit.low),
                      plus_product(odd, factors[i].high, digit.low)};
      };
      carry = add_columns(&sum[k][lane], with_digit(0), carry, flip);
      for (std::size_t i = 0; i < kHeld; ++i) {
        window[i] = i + 1 < kHeld ? with_digit(i + 1) : Halves{zero, zero};
        window[i].low = plus_product(window[i].low, factors[i].high, digit.high);
      }
    }
    for (std::size_t i = 0; i < kHeld; ++i) {
      carry = add_columns(&sum[size + i][lane], window[i], carry, flip);
    }
  }
}

[[gnu::target("avx512f")]] inline void add_signed(Digit& sum, __m512i size, LaneMask negative) {
  const __m512i old = _mm512_load_si512(&sum);
  _mm512_store_si512(&sum, _mm512_mask_sub_epi64(_mm512_add_epi64(old, size), negative, old, size));
}

// A digit product has a low and a high half. The window holds the columns that still await some.
template <std::size_t kHeld>
[[gnu::target("avx512f,avx512ifma")]] void multiply_by_eight(Digit* sum, const Digit* held,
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

std::vector<DigitProducts> runnable_digit_products() {
  std::vector<DigitProducts> all;
  all.push_back({multiply_by_lane<1>, multiply_by_lane<2>, multiply_by_lane<3>, multiply_by_lane<4>,
                 multiply_by_lane<5>, multiply_by_lane<6>, multiply_by_lane<7>,
                 multiply_by_lane<8>});
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2")) {
    all.push_back({multiply_by_four<1>, multiply_by_four<2>, multiply_by_four<3>,
                   multiply_by_four<4>, multiply_by_four<5>, multiply_by_four<6>,
                   multiply_by_four<7>, multiply_by_four<8>});
  }
  if (__builtin_cpu_supports("avx512ifma")) {
    all.push_back({multiply_by_eight<1>, multiply_by_eight<2>, multiply_by_eight<3>,
                   multiply_by_eight<4>, multiply_by_eight<5>, multiply_by_eight<6>,
                   multiply_by_eight<7>, multiply_by_eight<8>});
  }
#endif
  return all;
}

}  // namespace gbcert::checker::accelerated

#include "checker/accelerated/words/word_products.hpp"

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace gbcert::checker::accelerated {
namespace {

void scatter_by_lane(WordTotals* totals, const std::uint32_t* slots, std::span<const Term> terms,
                     const std::uint32_t* factors, WordModulus modulus) {
  for (const Term term : terms) {
    WordTotals& total = totals[*slots++];
    for (std::size_t lane = 0; lane < kWordLanes; ++lane) {
      total[lane] = modulus.add_product(total[lane], factors[lane], term.coefficient);
    }
  }
}

void gather_by_lane(std::span<std::uint64_t> totals, std::span<const Summand> summands,
                    WordModulus modulus) {
  for (const auto [values, factor] : summands) {
    for (std::size_t k = 0; k < totals.size(); ++k) {
      totals[k] = modulus.add_product(totals[k], values[k], factor);
    }
  }
}

#ifdef __x86_64__
// Compilers spend three multiplications on each of these products, so they are spelled out.

// AVX2 compares only signed words, so totals are held with their top bit flipped.
[[gnu::target("avx2")]] inline __m256i flipped(__m256i total) {
  return _mm256_xor_si256(total, _mm256_set1_epi64x(INT64_MIN));
}

[[gnu::target("avx2")]] inline void add_wrapping(std::uint64_t* totals, __m256i products,
                                                 __m256i wrap) {
  const __m256i old = flipped(_mm256_loadu_si256(reinterpret_cast<const __m256i*>(totals)));
  const __m256i total = _mm256_add_epi64(old, products);
  const __m256i lost = _mm256_and_si256(_mm256_cmpgt_epi64(old, total), wrap);
  _mm256_storeu_si256(reinterpret_cast<__m256i*>(totals), _mm256_add_epi64(flipped(total), lost));
}

[[gnu::target("avx2")]] void scatter_by_four(WordTotals* totals, const std::uint32_t* slots,
                                             std::span<const Term> terms,
                                             const std::uint32_t* factors, WordModulus modulus) {
  constexpr std::size_t kVectors = kWordLanes / 4;
  const __m256i wrap = _mm256_set1_epi64x(modulus.wrap());
  __m256i held[kVectors];
  for (std::size_t k = 0; k < kVectors; ++k) {
    held[k] = _mm256_cvtepu32_epi64(_mm_loadu_si128(reinterpret_cast<const __m128i*>(factors) + k));
  }
  for (const Term& term : terms) {
    std::uint64_t* total = totals[*slots++].data();
    const __m256i coefficient = _mm256_set1_epi32(term.coefficient);
    for (std::size_t k = 0; k < kVectors; ++k) {
      add_wrapping(total + 4 * k, _mm256_mul_epu32(held[k], coefficient), wrap);
    }
  }
}

// Takes kAtOnce summands at a time, whose products must fit one word together. Returns the rest.
template <std::size_t kAtOnce>
[[gnu::target("avx2")]] std::span<const Summand> gather_groups(std::span<std::uint64_t> totals,
                                                               std::span<const Summand> summands,
                                                               WordModulus modulus) {
  const __m256i wrap = _mm256_set1_epi64x(modulus.wrap());
  for (; summands.size() >= kAtOnce; summands = summands.subspan(kAtOnce)) {
    const std::uint32_t* values[kAtOnce];
    __m256i factors[kAtOnce];
    for (std::size_t k = 0; k < kAtOnce; ++k) {
      values[k] = summands[k].values;
      factors[k] = _mm256_set1_epi32(summands[k].factor);
    }
    for (std::size_t first = 0; first < totals.size(); first += 8) {
      __m256i even = _mm256_setzero_si256(), odd = even;
      for (std::size_t k = 0; k < kAtOnce; ++k) {
        const auto eight = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(values[k] + first));
        even = _mm256_add_epi64(even, _mm256_mul_epu32(eight, factors[k]));
        odd = _mm256_add_epi64(odd, _mm256_mul_epu32(_mm256_srli_epi64(eight, 32), factors[k]));
      }
      const __m256i outer = _mm256_unpacklo_epi64(even, odd);  // Products 0, 1, 4 and 5.
      const __m256i inner = _mm256_unpackhi_epi64(even, odd);
      add_wrapping(&totals[first], _mm256_permute2x128_si256(outer, inner, 0x20), wrap);
      add_wrapping(&totals[first + 4], _mm256_permute2x128_si256(outer, inner, 0x31), wrap);
    }
  }
  return summands;
}

void gather_by_four(std::span<std::uint64_t> totals, std::span<const Summand> summands,
                    WordModulus modulus) {
  if (modulus.products_in_a_word() >= 8) summands = gather_groups<8>(totals, summands, modulus);
  if (modulus.products_in_a_word() >= 4) summands = gather_groups<4>(totals, summands, modulus);
  gather_groups<1>(totals, summands, modulus);
}

// The forms with a full mask are those that GCC 12 compiles without a false warning.
[[gnu::target("avx512f")]] inline __m512i add_products(__m512i total, __m512i a, __m512i b,
                                                       __m512i wrap) {
  const __m512i product = _mm512_maskz_mul_epu32(0xff, a, b);
  total = _mm512_add_epi64(total, product);
  return _mm512_mask_add_epi64(total, _mm512_cmplt_epu64_mask(total, product), total, wrap);
}

[[gnu::target("avx512f")]] inline __m512i load_widened(const std::uint32_t* values) {
  const __m256i narrow = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(values));
  return _mm512_maskz_cvtepu32_epi64(0xff, narrow);
}

[[gnu::target("avx512f")]] void scatter_by_eight(WordTotals* totals, const std::uint32_t* slots,
                                                 std::span<const Term> terms,
                                                 const std::uint32_t* factors,
                                                 WordModulus modulus) {
  constexpr std::size_t kVectors = kWordLanes / 8;
  const __m512i wrap = _mm512_set1_epi64(modulus.wrap());
  __m512i held[kVectors];
  for (std::size_t k = 0; k < kVectors; ++k) held[k] = load_widened(factors + 8 * k);
  for (const Term& term : terms) {
    auto* total = reinterpret_cast<__m512i*>(&totals[*slots++]);
    const __m512i coefficient = _mm512_set1_epi32(term.coefficient);
    for (std::size_t k = 0; k < kVectors; ++k) {
      total[k] = add_products(total[k], held[k], coefficient, wrap);
    }
  }
}

// Does as many strips as fit from `first` on, and returns where they end.
template <std::size_t kVectors>
[[gnu::target("avx512f")]] std::size_t gather_strips(std::span<std::uint64_t> totals,
                                                     std::span<const Summand> summands,
                                                     std::size_t first, WordModulus modulus) {
  const __m512i wrap = _mm512_set1_epi64(modulus.wrap());
  for (; first + 8 * kVectors <= totals.size(); first += 8 * kVectors) {
    __m512i strip[kVectors];
    for (std::size_t k = 0; k < kVectors; ++k) {
      strip[k] = _mm512_loadu_si512(&totals[first + 8 * k]);
    }
    for (const Summand& summand : summands) {
      const __m512i factor = _mm512_set1_epi32(summand.factor);
      for (std::size_t k = 0; k < kVectors; ++k) {
        strip[k] =
            add_products(strip[k], load_widened(summand.values + first + 8 * k), factor, wrap);
      }
    }
    for (std::size_t k = 0; k < kVectors; ++k) {
      _mm512_storeu_si512(&totals[first + 8 * k], strip[k]);
    }
  }
  return first;
}

void gather_by_eight(std::span<std::uint64_t> totals, std::span<const Summand> summands,
                     WordModulus modulus) {
  std::size_t done = gather_strips<16>(totals, summands, 0, modulus);
  done = gather_strips<4>(totals, summands, done, modulus);
  gather_strips<1>(totals, summands, done, modulus);
}
#endif

}  // namespace

std::vector<WordProducts> runnable_word_products() {
  std::vector<WordProducts> all = {{scatter_by_lane, gather_by_lane}};
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2")) all.push_back({scatter_by_four, gather_by_four});
  if (__builtin_cpu_supports("avx512f")) all.push_back({scatter_by_eight, gather_by_eight});
#endif
  return all;
}

const WordProducts& word_products() {
  static const WordProducts best = runnable_word_products().back();
  return best;
}

}  // namespace gbcert::checker::accelerated

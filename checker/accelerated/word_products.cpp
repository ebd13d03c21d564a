#include "checker/accelerated/word_products.hpp"

#ifdef __x86_64__
#include <immintrin.h>
#endif

#include "checker/accelerated/processor.hpp"

namespace gbcert::checker::accelerated {
namespace {

GBCERT_FOR_EACH_VECTOR_WIDTH void scatter_by_lane(WordTotals* totals, const std::uint32_t* slots,
                                                  std::span<const Term> terms,
                                                  const std::uint32_t* factors,
                                                  WordModulus modulus) {
  for (const Term term : terms) {
    WordTotals& total = totals[*slots++];
    for (std::size_t lane = 0; lane < kWordLanes; ++lane) {
      total[lane] = modulus.add_product(total[lane], factors[lane], term.coefficient);
    }
  }
}

GBCERT_FOR_EACH_VECTOR_WIDTH void gather_by_lane(std::span<std::uint64_t> totals,
                                                 std::span<const Summand> summands,
                                                 WordModulus modulus) {
  for (const auto [values, factor] : summands) {
    for (std::size_t k = 0; k < totals.size(); ++k) {
      totals[k] = modulus.add_product(totals[k], values[k], factor);
    }
  }
}

#ifdef __x86_64__
// Compilers spend three multiplications on each of these products, so they are spelled out.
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

[[gnu::target("avx512f")]] void scatter_in_vectors(WordTotals* totals, const std::uint32_t* slots,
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
    for (std::size_t k = 0; k < kVectors; ++k)
      strip[k] = _mm512_loadu_si512(&totals[first + 8 * k]);
    for (const Summand& summand : summands) {
      const __m512i factor = _mm512_set1_epi32(summand.factor);
      for (std::size_t k = 0; k < kVectors; ++k) {
        strip[k] =
            add_products(strip[k], load_widened(summand.values + first + 8 * k), factor, wrap);
      }
    }
    for (std::size_t k = 0; k < kVectors; ++k)
      _mm512_storeu_si512(&totals[first + 8 * k], strip[k]);
  }
  return first;
}

void gather_in_vectors(std::span<std::uint64_t> totals, std::span<const Summand> summands,
                       WordModulus modulus) {
  std::size_t done = gather_strips<16>(totals, summands, 0, modulus);
  done = gather_strips<4>(totals, summands, done, modulus);
  gather_strips<1>(totals, summands, done, modulus);
}
#endif

}  // namespace

const WordProducts& portable_word_products() {
  static constexpr WordProducts kByLane = {scatter_by_lane, gather_by_lane};
  return kByLane;
}

const WordProducts& word_products() {
#ifdef __x86_64__
  static constexpr WordProducts kInVectors = {scatter_in_vectors, gather_in_vectors};
  if (__builtin_cpu_supports("avx512f")) return kInVectors;
#endif
  return portable_word_products();
}

}  // namespace gbcert::checker::accelerated

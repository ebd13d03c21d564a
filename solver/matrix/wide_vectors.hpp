// `add_lane_by_lane` in the vectors of x86-64. Highway has no operation for IFMA.
#pragma once

#ifdef __x86_64__
#include <immintrin.h>

#include "solver/matrix/wide_terms.hpp"

namespace gbcert::solver {

/// With AVX2, which multiplies 32 bits: the summands for four lanes, cut into halves of limbs.
template <std::size_t W>
class HalfLimbs {
 public:
  static constexpr std::size_t kBits = kLimbBits / 2;
  static constexpr std::uint64_t kMask = kLimbMask >> kBits;
  static constexpr std::size_t kCount = (64 * W + kBits - 1) / kBits;
  using Coefficient = std::array<std::uint32_t, kCount>;

  template <std::size_t N>
  [[gnu::always_inline]] static Coefficient cut(const Natural<N>& number) {
    Coefficient halves;
#pragma GCC unroll 10
    for (std::size_t j = 0; j < kCount; ++j) halves[j] = bits_from(number, j * kBits) & kMask;
    return halves;
  }

  template <std::size_t N>
  HalfLimbs(const LaneTerms<N>& terms, std::size_t first_lane) {
    for (std::size_t s = 0; s < terms.summands.size(); ++s) {
      for (std::size_t lane = 0; lane < 4; ++lane) {
        const Coefficient halves = cut(terms.summands[s].multipliers[first_lane + lane]);
        for (std::size_t j = 0; j < kCount; ++j) factors_[s][j][lane] = halves[j];
      }
    }
  }

  /// Adds the limbs of the products from kFirst on. `sums` is the first lane in the least limb.
  template <std::size_t kFirst = 0>
  [[gnu::target("avx2"), gnu::always_inline]] void add(std::span<const Coefficient> coefficients,
                                                       std::uint64_t* sums, __m256i carry) const {
    constexpr std::size_t kAll = limbs_for(2 * W);
    constexpr std::size_t kLimbs = std::min<std::size_t>(kAll - kFirst, 5);  // They fit registers.
    __m256i columns[2 * kLimbs] = {};
    for (std::size_t s = 0; s < coefficients.size(); ++s) {
#pragma GCC unroll 10
      for (std::size_t j = 0; j < kCount; ++j) {
        const __m256i half = _mm256_set1_epi32(static_cast<int>(coefficients[s][j]));
#pragma GCC unroll 10
        for (std::size_t c = 0; c < 2 * kLimbs; ++c) {
          const std::size_t i = 2 * kFirst + c - j;
          if (i >= kCount) continue;
          const auto factor = _mm256_load_si256(reinterpret_cast<const __m256i*>(factors_[s][i]));
          columns[c] = _mm256_add_epi64(columns[c], _mm256_mul_epu32(factor, half));
          asm("" : "+x"(columns[c]));  // Else GCC does all products first, and spills them.
        }
      }
    }
#pragma GCC unroll 5
    for (std::size_t k = 0; k < kLimbs; ++k) {
      const __m256i odd = columns[2 * k + 1];
      const __m256i inside = _mm256_slli_epi64(odd & _mm256_set1_epi64x(kMask), kBits);
      const __m256i total = columns[2 * k] + inside + carry;
      auto* limb = reinterpret_cast<__m256i*>(sums + (kFirst + k) * WideLanes<1>::kRows);
      *limb += kFirst + k + 1 == kAll ? total : total & _mm256_set1_epi64x(kLimbMask);
      carry = _mm256_srli_epi64(odd, kBits) + _mm256_srli_epi64(total, kLimbBits);
    }
    if constexpr (kFirst + kLimbs < kAll) add<kFirst + kLimbs>(coefficients, sums, carry);
  }

 private:
  alignas(32) std::uint64_t factors_[kSummandsAtOnce][kCount][4];
};

template <std::size_t W, std::size_t N>
[[gnu::target("avx2")]] std::size_t add_in_half_limbs(const LaneTerms<N>& shared, std::size_t k) {
  const LaneTerms<N> terms = shared;
  const HalfLimbs<W> first(shared, 0);
  const HalfLimbs<W> second(shared, 4);
  std::array<typename HalfLimbs<W>::Coefficient, kSummandsAtOnce> room;
  const auto coefficients = std::span(room).first(terms.summands.size());
  for (; k < terms.count; ++k) {
    auto* const sums = terms.template column<W>(k);
    if (sums == nullptr) break;
    for (std::size_t s = 0; s < coefficients.size(); ++s) {
      coefficients[s] = HalfLimbs<W>::cut(terms.summands[s].coefficients[k]);
    }
    first.add(coefficients, &sums->lane[0], _mm256_setzero_si256());
    second.add(coefficients, &sums->lane[4], _mm256_setzero_si256());
  }
  return k;
}

/// With AVX-512 IFMA, for one summand.
template <std::size_t W, std::size_t N>
[[gnu::target("avx512f,avx512ifma")]] std::size_t add_in_limbs(const LaneTerms<N>& shared,
                                                               std::size_t k) {
  constexpr std::size_t kLimbs = limbs_for(W);
  constexpr std::size_t kSumLimbs = limbs_for(2 * W);
  const LaneTerms<N> terms = shared;
  const Natural<N>* const coefficients = terms.summands.front().coefficients;
  __m512i factors[kLimbs];
  for (std::size_t j = 0; j < kLimbs; ++j) {
    typename WideLanes<N>::Limb limb;
    for (std::size_t lane = 0; lane < limb.lane.size(); ++lane) {
      limb.lane[lane] = limb_of(terms.summands.front().multipliers[lane], j);
    }
    factors[j] = _mm512_load_si512(&limb);
  }
  for (; k < terms.count; ++k) {
    auto* const sums = terms.template column<W>(k);
    if (sums == nullptr) break;
    __m512i coefficient[kLimbs];
#pragma GCC unroll 5
    for (std::size_t j = 0; j < kLimbs; ++j) {
      coefficient[j] = _mm512_set1_epi64(limb_of(coefficients[k], j));
    }
#pragma GCC unroll 10
    for (std::size_t place = 0; place < kSumLimbs; ++place) {
      __m512i sum = _mm512_load_si512(sums + place);
#pragma GCC unroll 5
      for (std::size_t j = 0; j < kLimbs; ++j) {
        const std::size_t i = place - j;
        if (i < kLimbs) sum = _mm512_madd52lo_epu64(sum, factors[i], coefficient[j]);
        if (i - 1 < kLimbs) sum = _mm512_madd52hi_epu64(sum, factors[i - 1], coefficient[j]);
      }
      _mm512_store_si512(sums + place, sum);
    }
  }
  return k;
}

}  // namespace gbcert::solver
#endif

// The limbs of WideLanes, and how any processor adds terms to them.
#pragma once

#include "solver/algebra/column_sum.hpp"
#include "solver/matrix/wide_lanes.hpp"

namespace gbcert::solver {

constexpr std::size_t kLimbBits = 52;
constexpr std::uint64_t kLimbMask = (std::uint64_t{1} << kLimbBits) - 1;

constexpr std::size_t limbs_for(std::size_t words) {
  return (64 * words + kLimbBits - 1) / kLimbBits;
}

/// A product adds at most twice as many parts to a limb as a factor has limbs.
constexpr std::size_t products_that_fit(std::size_t words) {
  return ((std::size_t{1} << (64 - kLimbBits)) - 1) / (2 * limbs_for(words));
}

template <std::size_t N>
[[gnu::always_inline]] inline std::uint64_t bits_from(const Natural<N>& number, std::size_t first) {
  const std::size_t word = first / 64;
  const std::size_t shift = first % 64;
  const std::uint64_t bits = number.words[word] >> shift;
  return shift != 0 && word + 1 < N ? bits | number.words[word + 1] << (64 - shift) : bits;
}

template <std::size_t N>
[[gnu::always_inline]] inline std::uint64_t limb_of(const Natural<N>& number, std::size_t k) {
  return bits_from(number, k * kLimbBits) & kLimbMask;
}

/// Without IFMA, so many count as one product.
constexpr std::size_t kSummandsAtOnce = 32;

/// Terms to be added to the columns.
template <std::size_t N>
struct LaneTerms {
  using Limb = typename WideLanes<N>::Limb;

  std::span<const typename WideLanes<N>::Summand> summands;
  const Monomial* monomials;
  std::size_t count;
  const std::uint32_t* slot_of;
  Limb* sums;
  std::uint16_t* products;
  std::uint8_t* touched;

  /// The sums for term k, or null if they have no room for another product.
  template <std::size_t W>
  [[gnu::always_inline]] Limb* column(std::size_t k) const {
    const std::size_t slot = slot_of[index_of(monomials[k])];
    if (products[slot] == products_that_fit(W)) return nullptr;
    ++products[slot];
    touched[slot] = 1;
    return sums + slot * limbs_for(2 * W);
  }
};

/// What the summands bring to one lane for term k.
template <std::size_t W, std::size_t N>
[[gnu::always_inline]] inline Natural<2 * W + 1> sum_of_products(const LaneTerms<N>& terms,
                                                                 std::size_t k, std::size_t lane) {
  Natural<2 * W + 1> sum;
  ColumnSum column;
#pragma GCC unroll 7
  for (std::size_t place = 0; place < 2 * W - 1; ++place) {
    for (const auto& [multipliers, coefficients] : terms.summands) {
#pragma GCC unroll 4
      for (std::size_t j = 0; j < W; ++j) {
        if (place - j >= W) continue;
        column.add_product(multipliers[lane].words[j], coefficients[k].words[place - j]);
      }
    }
    sum.words[place] = column.carry();
  }
  sum.words[2 * W - 1] = column.carry();
  sum.words[2 * W] = column.word();
  return sum;
}

/// Adds the terms from k on, and returns the first whose column is full, or else their count.
template <std::size_t W, std::size_t N>
std::size_t add_lane_by_lane(const LaneTerms<N>& shared, std::size_t k) {
  constexpr std::size_t kLast = limbs_for(2 * W) - 1;
  const LaneTerms<N> terms = shared;  // No store can alias a local copy, so it stays in registers.
  for (; k < terms.count; ++k) {
    auto* const sums = terms.template column<W>(k);
    if (sums == nullptr) break;
    for (std::size_t lane = 0; lane < WideLanes<N>::kRows; ++lane) {
      const auto sum = sum_of_products<W>(terms, k, lane);
#pragma GCC unroll 9
      for (std::size_t place = 0; place < kLast; ++place) {
        sums[place].lane[lane] += limb_of(sum, place);
      }
      sums[kLast].lane[lane] += bits_from(sum, kLast * kLimbBits);
    }
  }
  return k;
}

}  // namespace gbcert::solver

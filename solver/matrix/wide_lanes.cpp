#include "solver/matrix/wide_lanes.hpp"

#ifdef __x86_64__
#include <immintrin.h>
#endif

#include "solver/algebra/column_sum.hpp"
#include "solver/matrix/vector_width.hpp"

namespace gbcert::solver {
namespace {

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

/// Terms to be added to the columns. Without IFMA, up to 32 summands count as one product.
template <std::size_t N>
struct LaneTerms {
  using Limb = typename WideLanes<N>::Limb;
  static constexpr std::size_t kSummandsAtOnce = 32;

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

#ifdef __x86_64__
/// The same in vectors, for one summand. Highway has no operation for these instructions.
template <std::size_t W, std::size_t N>
[[gnu::target("avx512f,avx512ifma")]] std::size_t add_in_vectors(const LaneTerms<N>& shared,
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
#endif

template <std::size_t N>
std::size_t add_until_full(const LaneTerms<N>& terms, std::size_t k, std::size_t words,
                           [[maybe_unused]] bool ifma) {
  return with_width<N>(words, [&](auto width) {
#ifdef __x86_64__
    if (ifma) return add_in_vectors<width.value>(terms, k);
#endif
    return add_lane_by_lane<width.value>(terms, k);
  });
}

bool machine_has_ifma() {
#ifdef __x86_64__
  return __builtin_cpu_supports("avx512ifma") && vector_width == VectorWidth::kAvx512;
#else
  return false;
#endif
}

}  // namespace

template <std::size_t N>
WideLanes<N>::WideLanes(const WideField<N>& field, const Columns& columns)
    : field_(field),
      columns_(columns),
      places_(field.place_values(kLimbBits)),
      limbs_(limbs_for(2 * field.width())),
      has_ifma_(machine_has_ifma()) {}

template <std::size_t N>
void WideLanes<N>::start(std::size_t /*rows*/) {
  const std::size_t size = columns_.size() * limbs_;
  if (sums_.size() < size) {
    sums_ = std::vector<Limb>();  // Free first: there is nothing to keep.
    sums_.resize(size + size / 4);
  }
  products_.resize(columns_.size());
  touched_.resize(columns_.size());
}

template <std::size_t N>
void WideLanes<N>::set(std::size_t slot, std::size_t lane, const Element& value) {
  with_width<N>(field_.width(), [&](auto width) {
    for (std::size_t k = 0; k < limbs_for(width.value); ++k) {
      sums_[slot * limbs_ + k].lane[lane] = limb_of(value, k);
    }
  });
  touched_[slot] = 1;
}

template <std::size_t N>
void WideLanes<N>::add_terms(const Element* multipliers, std::span<const Monomial> monomials,
                             const Element* coefficients) {
  Summand summand{{}, coefficients};
  std::copy_n(multipliers, kRows, summand.multipliers.begin());
  add_at_once({&summand, 1}, monomials);
}

template <std::size_t N>
void WideLanes<N>::add_products(std::span<const Summand> summands,
                                std::span<const Monomial> monomials) {
  const std::size_t most = has_ifma_ ? 1 : LaneTerms<N>::kSummandsAtOnce;
  for (std::size_t done = 0; done < summands.size(); done += most) {
    add_at_once(summands.subspan(done, std::min(most, summands.size() - done)), monomials);
  }
}

template <std::size_t N>
void WideLanes<N>::add_at_once(std::span<const Summand> summands,
                               std::span<const Monomial> monomials) {
  const LaneTerms<N> terms{summands,     monomials.data(), monomials.size(), columns_.slots(),
                           sums_.data(), products_.data(), touched_.data()};
  for (std::size_t k = 0;;) {
    k = add_until_full(terms, k, field_.width(), has_ifma_);
    if (k == monomials.size()) return;
    const std::size_t full = columns_.slot_of(monomials[k]);
    std::array<Element, kRows> residues;
    take_column(full, residues.data());
    for (std::size_t lane = 0; lane < kRows; ++lane) set(full, lane, residues[lane]);
  }
}

template <std::size_t N>
std::uint32_t WideLanes<N>::take_column(std::size_t slot, Element* residues) {
  return with_width<N>(field_.width(), [&](auto width) {
    std::array<std::uint64_t, limbs_for(2 * width.value)> digits{};
    Limb* const sums = &sums_[slot * digits.size()];
    std::uint32_t non_zero = 0;
    for (std::size_t lane = 0; lane < kRows; ++lane) {
      std::uint64_t bits = 0;
      for (std::size_t k = 0; k < digits.size(); ++k) bits |= digits[k] = sums[k].lane[lane];
      residues[lane] = bits == 0 ? 0 : field_.evaluate(digits, places_);
      non_zero |= std::uint32_t{residues[lane] != 0} << lane;
    }
    std::fill_n(sums, digits.size(), Limb{});
    products_[slot] = 0;
    return non_zero;
  });
}

template class WideLanes<1>;
template class WideLanes<4>;

}  // namespace gbcert::solver

#include "solver/matrix/wide_lanes.hpp"

#include "solver/matrix/vector_width.hpp"
#include "solver/matrix/wide_terms.hpp"
#include "solver/matrix/wide_vectors.hpp"

namespace gbcert::solver {
namespace {

template <std::size_t N>
std::size_t add_until_full(const LaneTerms<N>& terms, std::size_t k, std::size_t words,
                           [[maybe_unused]] bool ifma) {
  return with_width<N>(words, [&](auto width) {
#ifdef __x86_64__
    if (ifma) return add_in_limbs<width.value>(terms, k);
    if (vector_width >= VectorWidth::kAvx2) return add_in_half_limbs<width.value>(terms, k);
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
  const std::size_t most = has_ifma_ ? 1 : kSummandsAtOnce;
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

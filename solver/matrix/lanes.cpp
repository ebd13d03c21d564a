// Highway compiles this file once for each vector width, and one is chosen at run time.
#include "solver/matrix/lanes.hpp"

#include "solver/matrix/vector_width.hpp"

// Those that are never chosen, and those whose vectors cannot stand in arrays.
#define HWY_DISABLED_TARGETS \
  (HWY_SSSE3 | HWY_SSE4 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "solver/matrix/lanes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gbcert::solver::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// Arithmetic on N lanes of 64 bits, one vector of `width()` lanes at a time.
template <std::size_t N>
struct Arithmetic {
  using Tag = hn::CappedTag<std::uint64_t, N>;
  using Vector = hn::Vec<Tag>;
  using NarrowTag = hn::Rebind<Residue, Tag>;

  static HWY_INLINE std::size_t width() { return hn::Lanes(Tag()); }
  static HWY_INLINE Vector load(const std::uint64_t* from) { return hn::LoadU(Tag(), from); }
  static HWY_INLINE Vector load(const Residue* from) {
    return hn::PromoteTo(Tag(), hn::LoadU(NarrowTag(), from));
  }
  static HWY_INLINE void store(Vector value, std::uint64_t* to) { hn::StoreU(value, Tag(), to); }
  static HWY_INLINE void store(Vector value, Residue* to) {
    hn::StoreU(hn::TruncateTo(NarrowTag(), value), NarrowTag(), to);
  }

#if HWY_TARGET == HWY_SCALAR
  static HWY_INLINE Vector spread(Residue value) { return hn::Set(Tag(), value); }
  static HWY_INLINE Vector multiply(Vector a, Vector b) {
    return hn::MulEven(hn::TruncateTo(NarrowTag(), a), hn::TruncateTo(NarrowTag(), b));
  }
  static HWY_INLINE Vector fold(Vector a, Vector bound) { return hn::Min(a, hn::Sub(a, bound)); }
#else
  using HalvesTag = hn::Repartition<Residue, Tag>;

  /// Fit only for `multiply`.
  static HWY_INLINE Vector spread(Residue value) {
    return hn::BitCast(Tag(), hn::Set(HalvesTag(), value));
  }
  /// The product of the lower halves.
  static HWY_INLINE Vector multiply(Vector a, Vector b) {
    return hn::MulEven(hn::BitCast(HalvesTag(), a), hn::BitCast(HalvesTag(), b));
  }
  /// Subtracts the bound, p or p·2^32, where that is possible. Few machines compare 64 bits well.
  static HWY_INLINE Vector fold(Vector a, Vector bound) {
    const auto halves = hn::BitCast(HalvesTag(), a);
    return hn::BitCast(Tag(), hn::Min(halves, hn::Sub(halves, hn::BitCast(HalvesTag(), bound))));
  }
#endif

  /// Keeps the compiler from loading a vector again for each use.
  static HWY_INLINE Vector in_register(Vector a) {
#if HWY_TARGET == HWY_AVX2
    asm("" : "+x"(a.raw));
#endif
    return a;
  }

  /// `fold` for any bound up to 2^63, where `a` is below twice that.
  static HWY_INLINE Vector fold_word(Vector a, Vector bound) {
#if HWY_TARGET == HWY_AVX2
    const hn::RebindToSigned<Tag> with_sign;
    const auto less = hn::BitCast(with_sign, hn::Sub(a, bound));
    return hn::BitCast(Tag(), hn::IfNegativeThenElse(less, hn::BitCast(with_sign, a), less));
#else
    return hn::Min(a, hn::Sub(a, bound));
#endif
  }

  /// Shoup's multiplication, of the lower half of a by the constant w.
  static HWY_INLINE Vector times_constant(Vector low, Vector product, Vector w_quotient, Vector p) {
    return fold(hn::Sub(product, multiply(hn::ShiftRight<32>(multiply(low, w_quotient)), p)), p);
  }

  template <std::size_t M>
  static HWY_INLINE Vector reduce(Vector sum, const LaneModuli<M>& moduli, std::size_t lane) {
    const Vector p = load(&moduli.prime[lane]);
    const Vector high = hn::ShiftRight<32>(sum);
    const Vector low = hn::And(sum, hn::Set(Tag(), UINT32_MAX));
    const Vector wrapped = multiply(high, load(&moduli.wrap[lane]));
    return fold(hn::Add(times_constant(high, wrapped, load(&moduli.wrap_quotient[lane]), p),
                        times_constant(low, low, load(&moduli.one_quotient[lane]), p)),
                p);
  }

  static HWY_INLINE void add_product(std::uint64_t* sums, Vector a, Vector b, Vector bound) {
    store(fold(hn::Add(load(sums), multiply(a, b)), bound), sums);
  }
};

template <std::size_t N>
HWY_INLINE std::uint32_t take_lanes(const RowBlock& block, std::size_t slot, Residue* residues) {
  using A = Arithmetic<N>;
  std::uint64_t* sums = block.sums + slot * N;
  for (std::size_t lane = 0; lane < N; lane += A::width()) {
    A::store(A::reduce(A::load(sums + lane), *block.moduli, 0), residues + lane);
    A::store(hn::Zero(typename A::Tag()), sums + lane);
  }
  std::uint32_t non_zero = 0;
  for (std::size_t lane = 0; lane < N; ++lane) {
    non_zero |= std::uint32_t{residues[lane] != 0} << lane;
  }
  return non_zero;
}

template <std::size_t N>
HWY_INLINE void add_to_lanes(const RowBlock& block, const Residue* multipliers,
                             std::span<const Monomial> monomials, const Residue* coefficients) {
  using A = Arithmetic<N>;
  // Local copies, which no store can alias, stay in registers.
  const RowBlock local = block;
  std::uint64_t factors[N];
  for (std::size_t lane = 0; lane < N; lane += A::width()) {
    A::store(A::load(multipliers + lane), factors + lane);
  }
  const auto bound = hn::Set(typename A::Tag(), block.bound);
  for (const Monomial monomial : monomials) {
    const std::size_t slot = local.slot_of[index_of(monomial)];
    const auto coefficient = A::spread(*coefficients++);
    local.touched[slot] = 1;
    for (std::size_t lane = 0; lane < N; lane += A::width()) {
      std::uint64_t* const sum = local.sums + slot * N + lane;
      const auto product = A::multiply(A::load(factors + lane), coefficient);
      A::store(A::fold_word(hn::Add(A::load(sum), product), bound), sum);
    }
  }
}

using RowSummands = std::span<const LaneSummand<Residue, kRowLanes>>;

/// So many lists are read side by side.
constexpr std::size_t kListsAtOnce = 32;

/// The summands of one call, as vectors want them.
template <std::size_t N>
struct Lists {
  using A = Arithmetic<N>;
  static constexpr std::size_t kWidth = hn::MaxLanes(typename A::Tag());
  static constexpr std::size_t kVectors = N / kWidth;
  /// The sums of so many columns stay in registers.
  static constexpr std::size_t kTile = std::clamp<std::size_t>(8 / kVectors, 1, 4);

  HWY_INLINE explicit Lists(RowSummands summands) : count(summands.size()) {
    for (std::size_t k = 0; k < count; ++k) {
      coefficients[k] = summands[k].coefficients;
      __builtin_prefetch(coefficients[k]);
      for (std::size_t v = 0; v < kVectors; ++v) {
        factors[k][v] = A::load(&summands[k].multipliers[v * kWidth]);
      }
    }
  }

  HWY_INLINE void prefetch(std::size_t term) const {
    for (std::size_t k = 0; k < count; ++k) __builtin_prefetch(coefficients[k] + term);
  }

  /// Adds the products for kColumns terms, from the `first` on.
  template <std::size_t kColumns>
  HWY_INLINE void add_tile(const RowBlock& block, const Monomial* monomials,
                           std::size_t first) const {
    const auto bound = hn::Set(typename A::Tag(), block.bound);
    std::uint64_t* places[kColumns];
    typename A::Vector sums[kColumns][kVectors];
    for (std::size_t c = 0; c < kColumns; ++c) {
      const std::size_t slot = block.slot_of[index_of(monomials[first + c])];
      block.touched[slot] = 1;
      places[c] = block.sums + slot * N;
      for (std::size_t v = 0; v < kVectors; ++v) sums[c][v] = A::load(places[c] + v * kWidth);
    }
    for (std::size_t k = 0; k < count;) {
      const std::size_t end = std::min(count, k + block.products_between_folds);
      do {
        typename A::Vector spread[kColumns];
        for (std::size_t c = 0; c < kColumns; ++c) {
          spread[c] = A::spread(coefficients[k][first + c]);
        }
        for (std::size_t v = 0; v < kVectors; ++v) {
          const auto factor = A::in_register(factors[k][v]);
          for (std::size_t c = 0; c < kColumns; ++c) {
            sums[c][v] = hn::Add(sums[c][v], A::multiply(factor, spread[c]));
          }
        }
      } while (++k < end);
      for (auto& column : sums) {
        for (auto& sum : column) sum = A::fold_word(sum, bound);
      }
    }
    for (std::size_t c = 0; c < kColumns; ++c) {
      for (std::size_t v = 0; v < kVectors; ++v) A::store(sums[c][v], places[c] + v * kWidth);
    }
  }

  typename A::Vector factors[kListsAtOnce][kVectors];
  const Residue* coefficients[kListsAtOnce];
  std::size_t count;
};

template <std::size_t N>
HWY_INLINE void add_all_to_lanes(const RowBlock& block, RowSummands summands,
                                 std::span<const Monomial> monomials) {
  constexpr std::size_t kTile = Lists<N>::kTile;
  constexpr std::size_t kAhead = 6;  // The sums of a large matrix are seldom in a near cache.
  constexpr std::size_t kPerLine = 64 / sizeof(Residue);
  const RowBlock local = block;
  while (!summands.empty()) {
    const Lists<N> lists(summands.first(std::min(summands.size(), kListsAtOnce)));
    summands = summands.subspan(lists.count);
    std::size_t term = 0;
    for (; term + kTile <= monomials.size(); term += kTile) {
      for (std::size_t c = 0; c < kTile && term + kAhead + c < monomials.size(); ++c) {
        const std::size_t slot = local.slot_of[index_of(monomials[term + kAhead + c])];
        for (std::size_t lane = 0; lane < N; lane += 8) {
          __builtin_prefetch(local.sums + slot * N + lane);
        }
      }
      if (term % kPerLine == 0) lists.prefetch(std::min(term + kPerLine, monomials.size()));
      lists.template add_tile<kTile>(local, monomials.data(), term);
    }
    for (; term < monomials.size(); ++term) {
      lists.template add_tile<1>(local, monomials.data(), term);
    }
  }
}

void add_row_products(const RowBlock& block, RowSummands summands,
                      std::span<const Monomial> monomials) {
  if (block.lanes == 4) return add_all_to_lanes<4>(block, summands, monomials);
  if (block.lanes == 8) return add_all_to_lanes<8>(block, summands, monomials);
  add_all_to_lanes<kRowLanes>(block, summands, monomials);
}

std::uint32_t take_row_column(const RowBlock& block, std::size_t slot, Residue* residues) {
  if (block.lanes == 4) return take_lanes<4>(block, slot, residues);
  if (block.lanes == 8) return take_lanes<8>(block, slot, residues);
  return take_lanes<kRowLanes>(block, slot, residues);
}

void add_row_terms(const RowBlock& block, const Residue* multipliers,
                   std::span<const Monomial> monomials, const Residue* coefficients) {
  if (block.lanes == 4) return add_to_lanes<4>(block, multipliers, monomials, coefficients);
  if (block.lanes == 8) return add_to_lanes<8>(block, multipliers, monomials, coefficients);
  add_to_lanes<kRowLanes>(block, multipliers, monomials, coefficients);
}

/// Four products fit a word. Those words are added up with no carry, and their upper halves apart.
Residue multiply_and_add(const WordField& field, const Residue* a, const Residue* b,
                         std::size_t size) {
  using A = Arithmetic<8>;
  const auto product = [&](std::size_t k)
                           HWY_ATTR { return A::multiply(A::load(a + k), A::load(b + k)); };
  auto words = hn::Zero(A::Tag());
  auto uppers = words;
  const std::size_t width = A::width();
  std::size_t k = 0;
  for (; k + 4 * width <= size; k += 4 * width) {
    const auto four = hn::Add(hn::Add(product(k), product(k + width)),
                              hn::Add(product(k + 2 * width), product(k + 3 * width)));
    words = hn::Add(words, four);
    uppers = hn::Add(uppers, hn::ShiftRight<32>(four));
  }
  for (; k + width <= size; k += width) {
    words = hn::Add(words, product(k));
    uppers = hn::Add(uppers, hn::ShiftRight<32>(product(k)));
  }
  const std::uint64_t upper = hn::GetLane(hn::SumOfLanes(A::Tag(), uppers));
  const auto lowers = hn::Sub(words, hn::ShiftLeft<32>(uppers));
  const std::uint64_t lower = hn::GetLane(hn::SumOfLanes(A::Tag(), lowers));
  WordField::Sum sum = (WordField::Sum{field.settle(upper)} << 32) + field.settle(lower);
  for (; k < size; ++k) field.add_product(sum, a[k], b[k]);
  return field.settle(sum);
}

using Primes = Arithmetic<kPrimeLanes>;

HWY_INLINE void add_prime_terms(const PrimeBlock& block, const LaneResidues& multiplier,
                                std::span<const std::uint32_t> slots,
                                const LaneResidues* coefficients) {
  LaneSums* const sums = block.sums;
  std::uint64_t factors[kPrimeLanes];
  std::uint64_t bounds[kPrimeLanes];
  for (std::size_t lane = 0; lane < kPrimeLanes; lane += Primes::width()) {
    Primes::store(Primes::load(&multiplier.lane[lane]), factors + lane);
    Primes::store(hn::ShiftLeft<32>(Primes::load(&block.moduli.prime[lane])), bounds + lane);
  }
  for (const std::uint32_t slot : slots) {
    for (std::size_t lane = 0; lane < kPrimeLanes; lane += Primes::width()) {
      Primes::add_product(&sums[slot].lane[lane], Primes::load(factors + lane),
                          Primes::load(&coefficients->lane[lane]), Primes::load(bounds + lane));
    }
    ++coefficients;
  }
}

HWY_INLINE void take_prime_columns(const PrimeBlock& block, std::span<const std::uint32_t> slots,
                                   LaneResidues* residues) {
  for (const std::uint32_t slot : slots) {
    for (std::size_t lane = 0; lane < kPrimeLanes; lane += Primes::width()) {
      std::uint64_t* sums = &block.sums[slot].lane[lane];
      Primes::store(Primes::reduce(Primes::load(sums), block.moduli, lane), &residues->lane[lane]);
      Primes::store(hn::Zero(Primes::Tag()), sums);
    }
    ++residues;
  }
}

LaneResidues eliminate_prime_column(const PrimeBlock& block, std::span<const std::uint32_t> slots,
                                    const LaneResidues* coefficients) {
  LaneResidues multiplier;
  take_prime_columns(block, slots.first(1), &multiplier);
  for (std::size_t lane = 0; lane < kPrimeLanes; lane += Primes::width()) {
    const auto p = Primes::load(&block.moduli.prime[lane]);
    Residue* value = &multiplier.lane[lane];
    Primes::store(Primes::fold(hn::Sub(p, Primes::load(value)), p), value);
  }
  add_prime_terms(block, multiplier, slots.subspan(1), coefficients + 1);
  return multiplier;
}

void scale_primes(const PrimeBlock& block, const LaneResidues& factor,
                  std::span<LaneResidues> residues) {
  for (LaneResidues& residue : residues) {
    for (std::size_t lane = 0; lane < kPrimeLanes; lane += Primes::width()) {
      Residue* value = &residue.lane[lane];
      const auto product = Primes::multiply(Primes::load(value), Primes::load(&factor.lane[lane]));
      Primes::store(Primes::reduce(product, block.moduli, lane), value);
    }
  }
}

}  // namespace gbcert::solver::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gbcert::solver {

namespace {

/// The wider kernels are null where they were not compiled.
template <class Kernel>
Kernel choose(Kernel baseline, std::type_identity_t<Kernel> avx2,
              std::type_identity_t<Kernel> avx512) {
  if (vector_width >= VectorWidth::kAvx512 && avx512 != nullptr) return avx512;
  return vector_width >= VectorWidth::kAvx2 && avx2 != nullptr ? avx2 : baseline;
}

}  // namespace

#define GBCERT_WIDEST(kernel) \
  choose(&HWY_STATIC_DISPATCH(kernel), HWY_CHOOSE_AVX2(kernel), HWY_CHOOSE_AVX3(kernel))

std::uint32_t take_column(const RowBlock& block, std::size_t slot, Residue* residues) {
  return GBCERT_WIDEST(take_row_column)(block, slot, residues);
}

void add_terms(const RowBlock& block, const Residue* multipliers,
               std::span<const Monomial> monomials, const Residue* coefficients) {
  GBCERT_WIDEST(add_row_terms)(block, multipliers, monomials, coefficients);
}

void add_products(const RowBlock& block, std::span<const LaneSummand<Residue, kRowLanes>> summands,
                  std::span<const Monomial> monomials) {
  GBCERT_WIDEST(add_row_products)(block, summands, monomials);
}

Residue dot_product(const WordField& field, const Residue* a, const Residue* b, std::size_t size) {
  return GBCERT_WIDEST(multiply_and_add)(field, a, b, size);
}

void add_terms(const PrimeBlock& block, const LaneResidues& multiplier,
               std::span<const std::uint32_t> slots, const LaneResidues* coefficients) {
  GBCERT_WIDEST(add_prime_terms)(block, multiplier, slots, coefficients);
}

LaneResidues eliminate(const PrimeBlock& block, std::span<const std::uint32_t> slots,
                       const LaneResidues* coefficients) {
  return GBCERT_WIDEST(eliminate_prime_column)(block, slots, coefficients);
}

void take_columns(const PrimeBlock& block, std::span<const std::uint32_t> slots,
                  LaneResidues* residues) {
  GBCERT_WIDEST(take_prime_columns)(block, slots, residues);
}

void scale(const PrimeBlock& block, const LaneResidues& factor, std::span<LaneResidues> residues) {
  GBCERT_WIDEST(scale_primes)(block, factor, residues);
}

}  // namespace gbcert::solver
#endif

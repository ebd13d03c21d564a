// Highway compiles this file once for each vector width, and one is chosen at run time.
#include "solver/roots/vectors.hpp"

#include "solver/matrix/vector_width.hpp"

// Only the baseline and AVX2 are ever chosen.
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SSE4 | HWY_AVX3 | HWY_AVX3_DL)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "solver/roots/vectors.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gbcert::solver::roots::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// Adds the products of all but the last few elements to the sums, and returns how many it took.
/// Four products fit a word. Those words are added up with no carry, and their upper halves apart.
template <std::size_t kRows>
HWY_INLINE std::size_t add_most_products([[maybe_unused]] const WordField& field,
                                         [[maybe_unused]] const Residue* rows,
                                         [[maybe_unused]] const Residue* b,
                                         [[maybe_unused]] std::size_t size,
                                         [[maybe_unused]] WordField::Sum* sums) {
  std::size_t k = 0;
#if HWY_TARGET != HWY_SCALAR && !HWY_HAVE_SCALABLE
  const hn::CappedTag<Residue, kStretch / 2> halves;
  const hn::Repartition<std::uint64_t, decltype(halves)> words;
  const auto odd = [&](auto v) HWY_ATTR {
    return hn::BitCast(halves, hn::ShiftRight<32>(hn::BitCast(words, v)));
  };
  const auto two_products = [&](const Residue* x, const Residue* y) HWY_ATTR {
    const auto u = hn::LoadU(halves, x);
    const auto v = hn::LoadU(halves, y);
    return hn::Add(hn::MulEven(u, v), hn::MulEven(odd(u), odd(v)));
  };
  hn::Vec<decltype(words)> totals[kRows];
  hn::Vec<decltype(words)> uppers[kRows];
  for (std::size_t row = 0; row < kRows; ++row) totals[row] = uppers[row] = hn::Zero(words);
  for (const std::size_t width = hn::Lanes(halves); k + 2 * width <= size; k += 2 * width) {
    for (std::size_t row = 0; row < kRows; ++row) {
      const Residue* a = rows + row * size + k;
      const auto four = hn::Add(two_products(a, b + k), two_products(a + width, b + k + width));
      totals[row] = hn::Add(totals[row], four);
      uppers[row] = hn::Add(uppers[row], hn::ShiftRight<32>(four));
    }
  }
  for (std::size_t row = 0; row < kRows; ++row) {
    const std::uint64_t upper = hn::GetLane(hn::SumOfLanes(words, uppers[row]));
    const std::uint64_t lower = hn::GetLane(hn::SumOfLanes(words, totals[row])) - (upper << 32);
    const WordField::Sum carried = field.settle(upper + (lower >> 32));
    sums[row] = (carried << 32) + (lower & UINT32_MAX);
  }
#endif
  return k;
}

template <std::size_t kRows>
HWY_INLINE void dot_each(const WordField& field, const Residue* rows, const Residue* b,
                         std::size_t size, Residue* results) {
  WordField::Sum sums[kRows] = {};
  const std::size_t done = add_most_products<kRows>(field, rows, b, size, sums);
  for (std::size_t row = 0; row < kRows; ++row) {
    const Residue* a = rows + row * size;
    for (std::size_t k = done; k < size; ++k) field.add_product(sums[row], a[k], b[k]);
    results[row] = field.settle(sums[row]);
  }
}

void dot_several(const WordField& field, const Residue* rows, const Residue* b, std::size_t size,
                 Residue* results) {
  dot_each<kRowsTogether>(field, rows, b, size, results);
}

/// Shoup's multiplication, in a loop that compilers turn into vectors.
void add_times(Residue p, Residue factor, const Residue* HWY_RESTRICT from,
               Residue* HWY_RESTRICT to, std::size_t size) {
  const auto ratio = static_cast<Residue>((std::uint64_t{factor} << 32) / p);
  for (std::size_t k = 0; k < size; ++k) {
    const auto quotient = static_cast<Residue>(std::uint64_t{from[k]} * ratio >> 32);
    const Residue product = from[k] * factor - quotient * p;
    const Residue sum = to[k] + HWY_MIN(product, product - p);
    to[k] = HWY_MIN(sum, sum - p);
  }
}

}  // namespace gbcert::solver::roots::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gbcert::solver::roots {

namespace {

/// The second is null where it was not compiled.
template <class Kernel>
Kernel avx2_or(Kernel baseline, std::type_identity_t<Kernel> avx2) {
  return vector_width >= VectorWidth::kAvx2 && avx2 != nullptr ? avx2 : baseline;
}

}  // namespace

#define GBCERT_KERNEL(name) avx2_or(&HWY_STATIC_DISPATCH(name), HWY_CHOOSE_AVX2(name))

void dot_rows(const WordField& field, const Residue* rows, const Residue* b, std::size_t size,
              Residue* results) {
  GBCERT_KERNEL(dot_several)(field, rows, b, size, results);
}

void add_scaled(const WordField& field, Residue factor, const Residue* from, Residue* to,
                std::size_t size) {
  GBCERT_KERNEL(add_times)(field.prime(), factor, from, to, size);
}

}  // namespace gbcert::solver::roots
#endif

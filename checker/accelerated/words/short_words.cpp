#include "checker/accelerated/words/short_words.hpp"

#include "checker/accelerated/processor.hpp"

namespace gbcert::checker::accelerated {
namespace {

GBCERT_FOR_EACH_VECTOR_WIDTH bool reduce_each(std::span<std::uint64_t> totals,
                                              const WordModulus modulus) {
  std::uint64_t any = 0;
  for (std::uint64_t& total : totals) {
    total = modulus.reduce(total);
    any |= total;
  }
  return any == 0;
}

GBCERT_FOR_EACH_VECTOR_WIDTH void scale_each(std::span<const std::uint64_t> reduced,
                                             std::uint32_t scale, std::uint32_t* result,
                                             const WordModulus modulus) {
  for (std::size_t k = 0; k < reduced.size(); ++k) result[k] = modulus.reduce(reduced[k] * scale);
}

}  // namespace

bool ShortWords::reduce(std::span<Total> totals) const { return reduce_each(totals, modulus_); }

void ShortWords::cancel(std::span<const Total> reduced, Value lead, Value* result) const {
  if (lead != 1) return scale_each(reduced, prime_ - modulus_.inverse(lead), result, modulus_);
  std::ranges::transform(reduced, result, [prime = prime_](Value value) { return prime - value; });
}

}  // namespace gbcert::checker::accelerated

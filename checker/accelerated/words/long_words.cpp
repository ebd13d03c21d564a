#include "checker/accelerated/words/long_words.hpp"

namespace gbcert::checker::accelerated {
namespace {

__extension__ using TwoWords = unsigned __int128;

TwoWords joined(std::uint64_t upper, std::uint64_t lower) { return TwoWords{upper} << 64 | lower; }

inline void add_long_product(LongWords::Total& total, std::uint64_t a, std::uint64_t b) {
  const TwoWords product = TwoWords{a} * b;
#ifdef __x86_64__
  // Compilers do not find this chain of carries.
  asm("addq %3, %0; adcq %4, %1; adcq $0, %2"
      : "+&r"(total.low), "+r"(total.middle), "+r"(total.high)
      : "r"(static_cast<std::uint64_t>(product)), "r"(static_cast<std::uint64_t>(product >> 64))
      : "cc");
#else
  const TwoWords sum = joined(total.middle, total.low) + product;
  total = {static_cast<std::uint64_t>(sum), static_cast<std::uint64_t>(sum >> 64),
           total.high + (sum < product ? 1 : 0)};
#endif
}

// Takes kAtOnce summands at a time, so that a total is stored once for all. Returns the rest.
template <std::size_t kAtOnce>
std::span<const LongWords::Summand> gather_long(std::span<LongWords::Total> totals,
                                                std::span<const LongWords::Summand> summands) {
  for (; summands.size() >= kAtOnce; summands = summands.subspan(kAtOnce)) {
    std::array<LongWords::Summand, kAtOnce> group;
    std::copy_n(summands.begin(), kAtOnce, group.begin());
    for (std::size_t k = 0; k < totals.size(); ++k) {
      LongWords::Total total = totals[k];
      for (const auto [values, factor] : group) add_long_product(total, values[k], factor);
      totals[k] = total;
    }
  }
  return summands;
}

}  // namespace

void LongWords::scatter(Totals* totals, const std::uint32_t* slots, const Polynomial& p,
                        const Value* factors) {
  std::array<std::size_t, kLanes> in_use{};
  std::size_t count = 0;
  for (std::size_t lane = 0; lane < kLanes; ++lane) {
    if (factors[lane] != 0) in_use[count++] = lane;
  }
  for (const Term& term : p.terms) {
    Totals& lanes = totals[*slots++];
    const Value value = coefficient(p, term);
    for (const std::size_t lane : std::span(in_use).first(count)) {
      add_long_product(lanes[lane], factors[lane], value);
    }
  }
}

void LongWords::gather(std::span<Total> totals, std::span<const Summand> summands) {
  gather_long<1>(totals, gather_long<6>(totals, summands));
}

bool LongWords::reduce(std::span<Total> totals) const {
  bool is_zero = true;
  for (Total& total : totals) {
    if (total.high != 0 || total.middle != 0 || total.low >= prime_) {
      const auto upper = static_cast<Value>(joined(total.high, total.middle) % prime_);
      total = {static_cast<Value>(joined(upper, total.low) % prime_)};
    }
    is_zero &= total.low == 0;
  }
  return is_zero;
}

void LongWords::cancel(std::span<const Total> reduced, Value lead, Value* result) const {
  const Value inverse = lead == 1 ? 1 : field_->divide(1, lead).convert_to<Value>();
  for (const Total& total : reduced) {
    const Value quotient = lead == 1 ? total.low : TwoWords{total.low} * inverse % prime_;
    *result++ = quotient == 0 ? 0 : prime_ - quotient;
  }
}

}  // namespace gbcert::checker::accelerated

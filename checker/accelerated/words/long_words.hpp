// The same as ShortWords for p from 2^32 to 2^64, with totals of three words.
#pragma once

#include <array>

#include "checker/accelerated/limbs.hpp"
#include "checker/accelerated/work.hpp"
#include "checker/kernel/polynomial.hpp"

namespace gbcert::checker::accelerated {

class LongWords {
 public:
  using Value = std::uint64_t;
  // Holds 2^64 products.
  struct Total {
    std::uint64_t low = 0, middle = 0, high = 0;
  };
  static constexpr std::size_t kLanes = 16;
  using Totals = std::array<Total, kLanes>;
  struct Summand {
    const Value* values;
    Value factor;
  };
  static constexpr std::size_t kCost = 6;

  explicit LongWords(const Field& field)
      : field_(&field), prime_(field.characteristic.convert_to<Value>()) {}

  static Value coefficient(const Polynomial& p, const Term& term) {
    const Integer& residue = p.numerators()[term.coefficient];
    const auto limbs = limbs_of(residue);
    if (limbs.size() > 1 || residue.sign() < 0) throw GiveUp();
    return limbs.empty() ? 0 : limbs[0];
  }
  static Value value_of(const Total& reduced) { return reduced.low; }

  static void scatter(Totals* totals, const std::uint32_t* slots, const Polynomial& p,
                      const Value* factors);
  static void gather(std::span<Total> totals, std::span<const Summand> summands);
  bool reduce(std::span<Total> totals) const;
  void cancel(std::span<const Total> reduced, Value lead, Value* result) const;

 private:
  const Field* field_;
  Value prime_;
};

}  // namespace gbcert::checker::accelerated

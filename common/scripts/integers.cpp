#include "common/scripts/integers.hpp"

#include <boost/multiprecision/cpp_int.hpp>

#include "common/limits.hpp"

namespace gbcert::common {
namespace {

struct NoInteger {};

struct IntegerAlgebra {
  using Value = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                              boost::multiprecision::et_off>;
  static constexpr std::size_t kMaxBits = 8 * kMaxCharacteristicDigits;

  static std::size_t bits(const Value& a) { return a == 0 ? 0 : msb(abs(a)); }

  Value term(std::string_view digits, std::span<const VariablePower> powers) const {
    if (!powers.empty() || digits.size() > 2 * kMaxCharacteristicDigits) throw NoInteger();
    Value value = 0;
    for (const char digit : digits) value = value * 10 + (digit - '0');
    return value;
  }
  Value sum(std::span<Value> summands) const {
    Value total = 0;
    for (const Value& summand : summands) total += summand;
    return total;
  }
  Value negate(const Value& a) const { return -a; }
  Value multiply(const Value& a, const Value& b) const {
    if (bits(a) + bits(b) > kMaxBits) throw NoInteger();
    return a * b;
  }
  Value invert(const Value& /*a*/) const { throw NoInteger(); }
  Value power(const Value& a, std::uint32_t exponent) const {
    if (bits(a) * exponent > kMaxBits) throw NoInteger();
    return pow(a, exponent);
  }
};

// The whole part of the root, found bit by bit.
IntegerAlgebra::Value integer_root(const IntegerAlgebra::Value& value, unsigned exponent) {
  IntegerAlgebra::Value root = 0;
  for (auto bit = static_cast<unsigned>(IntegerAlgebra::bits(value)) / exponent + 1; bit-- > 0;) {
    bit_set(root, bit);
    if (pow(root, exponent) > value) bit_unset(root, bit);
  }
  return root;
}

}  // namespace

PerfectPower as_perfect_power(const std::string& digits) {
  IntegerAlgebra::Value base = IntegerAlgebra().term(digits, {});
  std::int64_t exponent = 1;
  for (unsigned factor = 2; factor <= IntegerAlgebra::bits(base);) {
    const IntegerAlgebra::Value root = integer_root(base, factor);
    if (pow(root, factor) == base) {
      base = root;
      exponent *= factor;
    } else {
      factor += factor == 2 ? 1 : 2;
    }
  }
  return {base.str(), exponent};
}

bool is_square_free(std::int64_t size) {
  for (std::int64_t factor = 2; factor * factor <= size; ++factor) {
    if (size % (factor * factor) == 0) return false;
  }
  return size > 0;
}

std::string integer_value(const Expression& expression) {
  IntegerAlgebra algebra;
  try {
    return evaluate(expression, algebra).str();
  } catch (const NoInteger&) {
    return {};
  }
}

}  // namespace gbcert::common

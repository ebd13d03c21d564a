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

}  // namespace

std::string integer_value(const Expression& expression) {
  IntegerAlgebra algebra;
  try {
    return evaluate(expression, algebra).str();
  } catch (const NoInteger&) {
    return {};
  }
}

}  // namespace gbcert::common

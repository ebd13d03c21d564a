// Some systems compute with machine integers until a polynomial is involved: in Singular (3+4)/2 is
// 3 and 2^40 is 0, and in Julia 1/3 is a float. This follows an expression far enough to refuse it
// where that would show.
#pragma once

#include <cmath>
#include <cstdint>
#include <optional>

#include "common/errors.hpp"

namespace gbcert::common {

enum class Integers : std::uint8_t { kExact, kSingular, kJulia, kPython };

class MachineInteger {
 public:
  // Not an integer: a polynomial or an element of the field.
  MachineInteger() = default;
  // To Singular a literal beyond 31 bits is a bigint, which never overflows.
  MachineInteger(double value, Integers kind)
      : kind_(kind), big_(kind == Integers::kSingular && std::abs(value) > kLargestInSingular) {
    if (kind != Integers::kExact) value_ = value;
  }

  bool is_integer() const { return value_.has_value(); }

  void negate() {
    if (value_) value_ = -*value_;
  }
  void add(const MachineInteger& other) {
    combine(other, 0, [](double a, double b) { return a + b; });
  }
  void multiply(const MachineInteger& other) {
    combine(other, 1, [](double a, double b) { return a * b; });
  }
  void raise(std::uint32_t exponent) {
    combine(MachineInteger(exponent, kind_), 1, [](double a, double b) { return std::pow(a, b); });
  }
  // `exactly` is for Julia's `//`.
  void divide(const MachineInteger& other, bool exactly) {
    if (value_ && other.value_ && !exactly) throw InputError(inexact_quotient());
    value_.reset();
  }

 private:
  static constexpr double kLargestInSingular = 2147483647;
  static constexpr double kSurelyFitsInJulia = 0x1p62;

  const char* inexact_quotient() const {
    if (kind_ == Integers::kJulia) return "Julia makes a float of this quotient; write 7//2";
    if (kind_ == Integers::kPython) return "Python makes a float of this quotient; write 7*x/2";
    return "Singular rounds this quotient of integers; write a fraction without spaces or "
           "brackets, as in 7/2";
  }

  template <typename Operation>
  void combine(const MachineInteger& other, double neutral, Operation operation) {
    const bool changes_nothing = value_ == neutral || other.value_ == neutral;
    value_ =
        value_ && other.value_ ? std::optional(operation(*value_, *other.value_)) : std::nullopt;
    big_ = big_ || other.big_;
    if (!value_ || big_) return;
    if (kind_ == Integers::kSingular && std::abs(*value_) > kLargestInSingular) {
      throw InputError("this overflows Singular's 32-bit integers; write the number out in full");
    }
    if (kind_ == Integers::kJulia && !changes_nothing && std::abs(*value_) > kSurelyFitsInJulia) {
      throw InputError("this may overflow Julia's 64-bit integers; write the number out in full");
    }
  }

  std::optional<double> value_;
  Integers kind_ = Integers::kExact;
  bool big_ = false;
};

}  // namespace gbcert::common

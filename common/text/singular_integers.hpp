// Singular computes with machine integers until a polynomial is involved: there (3+4)/2 is 3 and
// 2^40 is 0. This follows an expression far enough to refuse it where that would show.
#pragma once

#include <cmath>
#include <cstdint>
#include <optional>

#include "common/errors.hpp"

namespace gbcert::common {

class SingularInteger {
 public:
  // Not an integer: a polynomial or an element of the field.
  SingularInteger() = default;
  // A literal beyond 31 bits is a bigint, which never overflows.
  explicit SingularInteger(double value) : value_(value), big_(std::abs(value) > kLargest) {}

  // The value, if it is a machine integer.
  std::optional<std::int64_t> small_value() const {
    if (!value_ || big_) return std::nullopt;
    return static_cast<std::int64_t>(*value_);
  }

  void negate() {
    if (value_) value_ = -*value_;
  }
  void add(const SingularInteger& other) {
    combine(other, [](double a, double b) { return a + b; });
  }
  void multiply(const SingularInteger& other) {
    combine(other, [](double a, double b) { return a * b; });
  }
  void raise(std::uint32_t exponent) {
    combine(SingularInteger(exponent), [](double a, double b) { return std::pow(a, b); });
  }
  void divide(const SingularInteger& other) {
    if (value_ && other.value_) {
      throw InputError(
          "Singular rounds this quotient of integers; write a fraction without spaces or "
          "brackets, as in 7/2");
    }
    value_.reset();
  }

 private:
  static constexpr double kLargest = 2147483647;

  template <typename Operation>
  void combine(const SingularInteger& other, Operation operation) {
    value_ =
        value_ && other.value_ ? std::optional(operation(*value_, *other.value_)) : std::nullopt;
    big_ = big_ || other.big_;
    if (value_ && !big_ && std::abs(*value_) > kLargest) {
      throw InputError("this overflows Singular's 32-bit integers; write the number out in full");
    }
  }

  std::optional<double> value_;
  bool big_ = false;
};

}  // namespace gbcert::common

// The heart of long multiplication on words.
#pragma once

#include "solver/algebra/wide_field.hpp"

namespace gbcert::solver {

/// One column of a long multiplication.
class ColumnSum {
 public:
  void add(DoubleWord value) { overflows_ += __builtin_add_overflow(low_, value, &low_) ? 1 : 0; }
  void add_product(std::uint64_t a, std::uint64_t b) { add(DoubleWord{a} * b); }
  std::uint64_t word() const { return static_cast<std::uint64_t>(low_); }

  /// Returns this column's word, and carries the rest to the next.
  std::uint64_t carry() {
    const std::uint64_t finished = word();
    low_ = low_ >> 64 | DoubleWord{std::exchange(overflows_, 0)} << 64;
    return finished;
  }

 private:
  DoubleWord low_ = 0;
  std::uint64_t overflows_ = 0;
};

}  // namespace gbcert::solver

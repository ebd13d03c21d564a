// The value of a constant such as 2^255 - 19, where a script needs an integer: as a characteristic,
// an exponent or a size. Coefficients are never computed here.
#pragma once

#include <cstdint>
#include <string>

#include "common/expression.hpp"

namespace gbcert::common {

// In decimal. Empty if there is a variable or a division, or if the value grows beyond any use.
std::string integer_value(const Expression& expression);

struct PerfectPower {
  std::string base;
  std::int64_t exponent;  // the highest there is
};
// For the size of a finite field, in decimal.
PerfectPower as_perfect_power(const std::string& digits);
bool is_square_free(std::int64_t size);

}  // namespace gbcert::common

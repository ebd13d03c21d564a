// The numerals of the claim `solutions`, which may be long.
#pragma once

#include "checker/kernel/failure.hpp"
#include "checker/kernel/integer.hpp"

namespace gbcert::checker {

// ["-"] digits
inline Integer parse_signed(std::string_view text) {
  const std::string_view digits = text.substr(text.starts_with('-') ? 1 : 0);
  if (digits.empty() || leading_digits(digits) != digits) {
    malformed("expected an integer but found " + quote(text));
  }
  // Boost would take a leading zero for the mark of an octal numeral.
  const std::size_t zeros = std::min(digits.find_first_not_of('0'), digits.size() - 1);
  const Integer size(std::string(digits.substr(zeros)));
  return text.starts_with('-') ? Integer(-size) : size;
}

// ["-"] digits ["/" digits]
inline Rational parse_fraction(std::string_view text) {
  const std::size_t bar = text.find('/');
  if (bar == text.npos) return Rational(parse_signed(text));
  const Integer below = parse_signed(text.substr(bar + 1));
  if (below <= 0) malformed("the denominator of " + quote(text) + " is not positive");
  return Rational(parse_signed(text.substr(0, bar))) / below;
}

}  // namespace gbcert::checker

// The format's grammar of names and of monomials.
#pragma once

#include <map>
#include <unordered_map>

#include "checker/kernel/integer.hpp"
#include "checker/kernel/monomial.hpp"

namespace gbcert::checker {

using NameIndex = std::unordered_map<std::string_view, std::uint32_t>;

constexpr std::uint32_t kMaxWrittenExponent = 1 << 24;

// Letters beyond ASCII take two bytes of UTF-8.
inline void require_name(std::string_view text) {
  bool valid = !text.empty() && leading_digits(text).empty();
  for (std::size_t at = 0; valid && at < text.size(); ++at) {
    unsigned c = text[at] & 0xff;
    if ((c & 0xe0) == 0xc0 && at + 1 < text.size() && (text[at + 1] & 0xc0) == 0x80) {
      c = (c & 0x1f) << 6 | (text[++at] & 0x3f);
      valid = c >= 0xc0 && c <= 0x52f && c != 0xd7 && c != 0xf7;
    } else {
      valid = c == '_' || (c >= '0' && c <= '9') || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
    }
  }
  if (!valid) malformed(quote(text) + " is not a name");
}

inline std::string_view trim(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
  return text.substr(0, text.find_last_not_of(' ') + 1);
}

// Any value above the limit comes out as one above it.
inline std::uint32_t parse_exponent(std::string_view text) {
  if (text.empty() || leading_digits(text) != text) malformed("bad exponent " + quote(text));
  std::uint32_t value = 0;
  for (const char digit : text) value = std::min(value * 10 + digit - '0', kMaxWrittenExponent + 1);
  return value;
}

inline Monomial parse_powers(std::string_view text, const NameIndex& variables) {
  std::map<std::uint32_t, std::uint32_t> exponents;
  for (std::size_t start = 0; start <= text.size();) {
    const std::string_view power = text.substr(start, text.find('*', start) - start);
    start += power.size() + 1;
    const std::size_t caret = power.find('^');
    const std::string_view name = trim(power.substr(0, caret));
    const auto variable = variables.find(name);
    if (variable == variables.end()) malformed("expected a variable but found " + quote(name));
    std::uint32_t& exponent = exponents[variable->second];
    exponent += caret == power.npos ? 1 : parse_exponent(trim(power.substr(caret + 1)));
    if (exponent > kMaxWrittenExponent) limit("the exponent of " + quote(name) + " is above 2^24");
  }

  Powers powers;
  for (const auto& [variable, exponent] : exponents) {
    if (exponent > 0) powers.push_back({variable, exponent});
  }
  return Monomial(std::move(powers));
}

}  // namespace gbcert::checker

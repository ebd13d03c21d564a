#include "process/sizes.hpp"

#include <fmt/format.h>

#include <cctype>
#include <cmath>
#include <cstdlib>

#include "common/errors.hpp"

namespace gbcert::process {

std::uint64_t parse_size(std::string_view text) {
  // libc++ has no from_chars for doubles.
  const std::string terminated(text);
  char* after_number = nullptr;
  double value = std::strtod(terminated.c_str(), &after_number);
  std::string unit;
  for (const char* c = after_number; *c != '\0'; ++c) {
    if (*c != ' ') unit += static_cast<char>(std::toupper(static_cast<unsigned char>(*c)));
  }
  const std::size_t prefix = unit.empty() ? unit.npos : std::string_view("KMGT").find(unit[0]);
  if (prefix != unit.npos) {
    value = std::ldexp(value, 10 * static_cast<int>(prefix + 1));
    unit.erase(0, unit.substr(1) == "IB" ? 2 : 1);
  }
  if ((unit.empty() || unit == "B") && value >= 1 && value < 0x1p63) {
    return static_cast<std::uint64_t>(value);
  }
  throw common::InputError(fmt::format("'{}' is not a size; write, for example, 500M or 2G", text));
}

}  // namespace gbcert::process

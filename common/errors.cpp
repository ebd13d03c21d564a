#include "common/errors.hpp"

#include <fmt/format.h>

namespace gbcert::common {

std::string locate(const Position& position, std::string_view message) {
  if (position.line == 0) return fmt::format("{}: {}", position.file, message);
  return fmt::format("{}:{}:{}: {}", position.file, position.line, position.column, message);
}

}  // namespace gbcert::common

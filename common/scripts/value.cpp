#include "common/scripts/value.hpp"

#include <algorithm>

namespace gbcert::common {

bool holds_symbol(const Expression& expression) {
  const std::vector<std::uint32_t> used = expression.variables();
  return std::any_of(used.begin(), used.end(), [](std::uint32_t x) { return x >= kFirstSymbol; });
}

bool is_scalar(const Expression& expression) {
  const std::vector<std::uint32_t> used = expression.variables();
  return std::all_of(used.begin(), used.end(), [](std::uint32_t x) { return x >= kFirstSymbol; });
}

Generators renumbered(
    const Generators& generators,
    const std::function<std::uint32_t(std::uint32_t, const Expression&)>& place_of) {
  constexpr std::uint32_t kUnplaced = UINT32_MAX;
  std::vector<std::uint32_t> index_of;
  Generators result;
  for (const Expression& generator : generators) {
    for (const std::uint32_t x : generator.variables()) {
      if (x >= index_of.size()) index_of.resize(x + 1, kUnplaced);
      if (index_of[x] == kUnplaced) index_of[x] = place_of(x, generator);
    }
    result.push_back(generator.renumbered(index_of));
  }
  return result;
}

}  // namespace gbcert::common

#include "common/dialects/rings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

namespace gbcert::common {

void add_indexed_variables(const std::string& name, const std::vector<IndexRange>& ranges,
                           Variables& variables) {
  std::vector<std::int64_t> indices;
  for (const IndexRange& range : ranges) {
    if (range.first < 0 || range.last < 0) throw InputError("an index must not be negative");
    indices.push_back(range.first);
  }
  while (true) {
    std::string spelling = name;
    for (const std::int64_t index : indices) spelling += fmt::format("({})", index);
    variables.add(spelling);
    std::size_t place = ranges.size();
    for (; place > 0 && indices[place - 1] == ranges[place - 1].last; --place) {
      indices[place - 1] = ranges[place - 1].first;
    }
    if (place == 0) return;
    indices[place - 1] += indices[place - 1] < ranges[place - 1].last ? 1 : -1;
  }
}

void OrderBuilder::add_weights(WeightRow weights) {
  const std::int64_t size = std::ssize(weights);
  add_block(size, {{std::move(weights)}});
  blocks_.back().weights_only = true;
  used_ -= size;
}

void OrderBuilder::add_block(std::int64_t size, Order order, bool reversed) {
  if (size < 1 || size > remaining()) {
    throw InputError(fmt::format("a block of {} variables, where {} are left", size, remaining()));
  }
  std::vector<std::uint32_t> members(size);
  std::iota(members.begin(), members.end(), used_);
  if (reversed) std::reverse(members.begin(), members.end());
  used_ += size;
  blocks_.push_back({std::move(members), std::move(order)});
}

Order OrderBuilder::finish() const {
  if (remaining() > 0) {
    throw InputError(fmt::format("the order covers {} of the {} variables", used_, count_));
  }
  return block_order(count_, blocks_);
}

}  // namespace gbcert::common

#include "common/order.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/errors.hpp"

namespace gbcert::common {
namespace {

// Appends rows that decide every comparison within the block, as its named order does.
void append_named_rows(const OrderBlock& block, std::size_t width, std::vector<WeightRow>& rows) {
  const std::vector<std::uint32_t>& members = block.variables;
  const auto append_degree_of = [&](std::size_t first, std::size_t last) {
    WeightRow& row = rows.emplace_back(width, 0);
    for (std::size_t i = first; i < last; ++i) row[members[i]] = 1;
  };
  const NamedOrder named = block.order.ties;
  for (std::size_t i = 0; i < members.size(); ++i) {
    if (named == NamedOrder::kGrevlex) {
      append_degree_of(0, members.size() - i);
    } else if (named == NamedOrder::kLex) {
      append_degree_of(i, i + 1);
    } else {
      append_degree_of(i == 0 ? 0 : i - 1, i == 0 ? members.size() : i);
    }
  }
}

// The first row that weighs the variable, counting on into the named order.
std::size_t first_weighing_row(const Order& order, std::uint32_t variable) {
  for (std::size_t row = 0; row < order.weights.size(); ++row) {
    if (order.weights[row][variable] != 0) return row;
  }
  return order.weights.size() + (order.ties == NamedOrder::kLex ? variable : 0);
}

bool outweighs(const Order& order, const std::vector<std::uint32_t>& heavy,
               const std::vector<std::uint32_t>& light) {
  std::size_t last = 0;
  for (const std::uint32_t x : heavy) last = std::max(last, first_weighing_row(order, x));
  return std::all_of(light.begin(), light.end(),
                     [&](std::uint32_t y) { return first_weighing_row(order, y) > last; });
}

}  // namespace

std::string_view name_of(NamedOrder order) {
  if (order == NamedOrder::kLex) return "lex";
  return order == NamedOrder::kDeglex ? "deglex" : "grevlex";
}

std::string to_json(const Order& order) {
  if (order.weights.empty()) return fmt::format("\"{}\"", name_of(order.ties));
  std::string rows;
  for (const WeightRow& row : order.weights) {
    rows += rows.empty() ? "[" : ", [";
    for (std::size_t i = 0; i < row.size(); ++i) {
      rows += (i > 0 ? "," : "") + std::to_string(row[i]);
    }
    rows += ']';
  }
  return fmt::format(R"({{"weights": [{}], "ties": "{}"}})", rows, name_of(order.ties));
}

std::string to_string(const Order& order) {
  return order.weights.empty() ? std::string(name_of(order.ties)) : to_json(order);
}

Order block_order(std::size_t variable_count, const std::vector<OrderBlock>& blocks) {
  Order product;
  for (const OrderBlock& block : blocks) {
    for (const WeightRow& own : block.order.weights) {
      WeightRow& row = product.weights.emplace_back(variable_count, 0);
      for (std::size_t i = 0; i < own.size(); ++i) row[block.variables[i]] = own[i];
    }
    if (block.weights_only) continue;
    // Once the earlier blocks tie, a named order on all variables sees only the last block.
    if (&block == &blocks.back() &&
        std::is_sorted(block.variables.begin(), block.variables.end())) {
      product.ties = block.order.ties;
    } else {
      append_named_rows(block, variable_count, product.weights);
    }
  }
  return product;
}

Order elimination_order(std::size_t variable_count, const std::vector<std::uint32_t>& eliminated,
                        const Order& base) {
  WeightRow is_eliminated(variable_count, 0);
  for (const std::uint32_t x : eliminated) is_eliminated[x] = 1;
  std::vector<std::uint32_t> kept;
  for (std::uint32_t x = 0; x < variable_count; ++x) {
    if (is_eliminated[x] == 0) kept.push_back(x);
  }
  if (eliminated.empty() || outweighs(base, eliminated, kept)) return base;
  if (base.weights.empty()) return block_order(variable_count, {{eliminated, base}, {kept, base}});
  Order order = base;
  order.weights.insert(order.weights.begin(), is_eliminated);
  return order;
}

void require_well_order(const Order& order, const Variables& variables) {
  for (const WeightRow& row : order.weights) {
    if (row.size() != variables.size()) {
      throw InputError(fmt::format("a row of the order has {} weights, but there are {} variables",
                                   row.size(), variables.size()));
    }
  }
  for (std::uint32_t x = 0; x < variables.size(); ++x) {
    const std::size_t row = first_weighing_row(order, x);
    if (row < order.weights.size() && order.weights[row][x] < 0) {
      throw InputError(fmt::format(
          "the first non-zero weight of {} is negative, which makes a local order; only "
          "well-orders are supported",
          variables.spellings()[x]));
    }
  }
}

Order weighted_revlex(const WeightRow& weights) {
  if (*std::min_element(weights.begin(), weights.end()) <= 0) {
    throw InputError("a weight that is not positive makes no supported order");
  }
  if (std::equal(weights.begin() + 1, weights.end(), weights.begin())) return {};
  // Among equal degrees, less of the last variable is more weight in the others.
  Order order{{}, NamedOrder::kLex};
  for (WeightRow row = weights; order.weights.size() + 1 < weights.size();) {
    order.weights.push_back(row);
    row[weights.size() - order.weights.size()] = 0;
  }
  return order;
}

Order weighted_lex(const WeightRow& weights) {
  if (*std::min_element(weights.begin(), weights.end()) <= 0) {
    throw InputError("this order needs positive weights");
  }
  return {{weights}, NamedOrder::kLex};
}

}  // namespace gbcert::common

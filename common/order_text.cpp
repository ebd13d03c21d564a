// Reads the values of --order and --eliminate.
#include "common/order_text.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/limits.hpp"

namespace gbcert::common {
namespace {

// [1,1],[1,0] with or without brackets around the whole.
std::vector<WeightRow> take_weight_rows(Lexer& lexer) {
  const Token second = lexer.peek_second();
  const bool enclosed = (second.is("[") || second.is("]")) && lexer.accept("[");
  std::vector<WeightRow> rows;
  if (enclosed && lexer.accept("]")) return rows;
  do {
    rows.push_back(take_weight_row(lexer, "[", "]"));
  } while (lexer.accept(","));
  if (enclosed) lexer.expect("]");
  return rows;
}

std::uint32_t take_known_variable(Lexer& lexer, const Variables& variables) {
  const Token token = lexer.peek();
  const std::string spelling = lexer.take_variable();
  if (const auto index = variables.find(spelling)) return *index;
  lexer.fail(token, fmt::format("unknown variable '{}'; the variables are {}", spelling,
                                abridge(variables.joined())));
}

// A named order and its variables: by name, by number, or all that are left.
OrderBlock take_order_block(Lexer& lexer, const Variables& variables, std::vector<bool>& used) {
  const Token start = lexer.peek();
  OrderBlock block{{}, {{}, take_named_order(lexer)}};
  const auto claim = [&](std::uint32_t x) {
    if (used[x]) lexer.fail(start, fmt::format("{} is in two blocks", variables.spellings()[x]));
    used[x] = true;
    block.variables.push_back(x);
  };
  const auto left = std::count(used.begin(), used.end(), false);
  std::int64_t size = left;
  if (lexer.accept("(")) {
    if (lexer.peek().kind == TokenKind::kName) {
      do {
        claim(take_known_variable(lexer, variables));
      } while (lexer.accept(","));
      lexer.expect(")");
      return block;
    }
    size = lexer.take_integer("the size of a block", kMaxWeight);
    lexer.expect(")");
  }
  if (size < 1 || size > left) {
    lexer.fail(start, fmt::format("a block of {} variables, where {} are left", size, left));
  }
  for (std::uint32_t x = 0; std::ssize(block.variables) < size; ++x) {
    if (!used[x]) claim(x);
  }
  return block;
}

Order take_order(Lexer& lexer, const Variables& variables) {
  if (lexer.peek().is("{")) return take_json_order(lexer);
  std::vector<WeightRow> rows;
  std::vector<OrderBlock> blocks;
  std::vector<bool> used(variables.size());
  do {
    if (blocks.empty() && lexer.accept("weights")) {
      rows.push_back(take_weight_row(lexer, "(", ")"));
    } else if (blocks.empty() && lexer.accept("matrix")) {
      lexer.expect("(");
      for (WeightRow& row : take_weight_rows(lexer)) rows.push_back(std::move(row));
      lexer.expect(")");
    } else {
      blocks.push_back(take_order_block(lexer, variables, used));
    }
  } while (lexer.accept(","));
  const auto unused = std::find(used.begin(), used.end(), false);
  if (!blocks.empty() && unused != used.end()) {
    lexer.fail(fmt::format("{} is in no block", variables.spellings()[unused - used.begin()]));
  }
  Order order = block_order(variables.size(), blocks);
  order.weights.insert(order.weights.begin(), rows.begin(), rows.end());
  return order;
}

}  // namespace

NamedOrder take_named_order(Lexer& lexer) {
  const Token token = lexer.take();
  const std::string_view name = token.text;
  if (name == "lex" || name == "lp") return NamedOrder::kLex;
  if (name == "deglex" || name == "grlex" || name == "Dp") return NamedOrder::kDeglex;
  if (name == "grevlex" || name == "degrevlex" || name == "dp") return NamedOrder::kGrevlex;
  lexer.fail(token, fmt::format("unknown order {}; use lex, deglex, grevlex, blocks such as "
                                "grevlex(2),lex(3), weights(1,2,3) or matrix([1,1],[1,0])",
                                describe(token)));
}

WeightRow take_weight_row(Lexer& lexer, std::string_view open, std::string_view close) {
  WeightRow row;
  lexer.expect(open);
  do {
    row.push_back(lexer.take_integer("a weight", kMaxWeight));
  } while (lexer.accept(","));
  lexer.expect(close);
  return row;
}

Order take_json_order(Lexer& lexer) {
  Order order;
  bool has_weights = false;
  bool has_ties = false;
  lexer.expect("{");
  do {
    const Token key = lexer.take();
    lexer.expect(":");
    if (key.text == "weights" && !std::exchange(has_weights, true)) {
      order.weights = take_weight_rows(lexer);
    } else if (key.text == "ties" && !std::exchange(has_ties, true)) {
      order.ties = take_named_order(lexer);
    } else {
      lexer.fail(key, R"(an order has the keys "weights" and "ties", once each)");
    }
  } while (lexer.accept(","));
  if (!has_weights || !has_ties) lexer.fail(R"(an order needs both "weights" and "ties")");
  lexer.expect("}");
  return order;
}

Order parse_order(std::string_view text, const Variables& variables) {
  Lexer lexer(Source::from_text("--order", std::string(text)));
  const Token start = lexer.peek();
  Order order = take_order(lexer, variables);
  lexer.expect_end();
  lexer.at(start, [&] { require_well_order(order, variables); });
  return order;
}

std::vector<std::uint32_t> parse_variable_subset(std::string_view text,
                                                 const Variables& variables) {
  Lexer lexer(Source::from_text("--eliminate", std::string(text)));
  std::vector<std::uint32_t> subset;
  do {
    subset.push_back(take_known_variable(lexer, variables));
    lexer.accept(",");
  } while (!lexer.at_end());
  std::sort(subset.begin(), subset.end());
  subset.erase(std::unique(subset.begin(), subset.end()), subset.end());
  return subset;
}

}  // namespace gbcert::common

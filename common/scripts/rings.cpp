#include "common/scripts/rings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <utility>

namespace gbcert::common {

void add_quoted_variables(Lexer& lexer, Variables& variables) {
  if (!lexer.peek().is_string()) lexer.fail_expected("the names of the variables, in quotes");
  Lexer quoted(lexer.source(), Syntax::kGeneric, lexer.take().text);
  do {
    add_variable(quoted, variables);
    quoted.accept(",");
  } while (!quoted.at_end());
}

void add_listed_names(Lexer& lexer, Variables& variables) {
  const bool bracketed = lexer.accept("[") || lexer.accept("(");
  do {
    add_quoted_variables(lexer, variables);
  } while (bracketed && lexer.accept(",") && !lexer.peek().closes());
  if (bracketed && !lexer.accept("]")) lexer.expect(")");
}

void add_julia_name(Lexer& lexer, Variables& variables) {
  if (lexer.accept(":")) {
    add_variable(lexer, variables);
  } else {
    add_quoted_variables(lexer, variables);
  }
}

Variables take_julia_names(Script& script) {
  Lexer& lexer = script.lexer();
  const Token start = lexer.peek();
  Variables variables;
  if (lexer.accept("[")) {
    do {
      add_julia_name(lexer, variables);
    } while (lexer.accept(",") && !lexer.peek().is("]"));
    lexer.expect("]");
  } else if (start.is_string() || start.is(":")) {
    add_julia_name(lexer, variables);
    if (!lexer.accept("=>")) return variables;
    const std::int64_t first = script.take_integer("an index", false);
    lexer.expect(":");
    const IndexRange range{first, script.take_integer("an index")};
    if (range.last < first) lexer.fail(start, "this range is empty");
    const std::string whole = std::exchange(variables, {}).names().front();
    lexer.at(start, [&] { add_indexed_variables(whole, {range}, variables, "[]"); });
  } else {
    const std::int64_t count = script.take_integer("the number of variables");
    variables = lexer.at(start, [&] { return numbered_variables("x", 1, count); });
  }
  return variables;
}

Variables numbered_variables(const std::string& name, std::int64_t first, std::int64_t count) {
  Variables variables;
  for (std::int64_t k = 0; k < count; ++k) variables.add(name + std::to_string(first + k));
  return variables;
}

WeightRow take_script_weights(Script& script) {
  Lexer& lexer = script.lexer();
  if (!lexer.peek().opens()) lexer.fail_expected("a list of weights");
  WeightRow row;
  lexer.take();
  do {
    row.push_back(script.take_integer("a weight"));
  } while (lexer.accept(","));
  if (!lexer.peek().closes()) lexer.fail_expected("',' or the end of the weights");
  lexer.take();
  return row;
}

void skip_option_value(Lexer& lexer) {
  for (std::size_t depth = 0; !lexer.at_end();) {
    if (depth == 0 && (lexer.peek().is(",") || lexer.peek().closes())) return;
    const Token token = lexer.take();
    depth += token.opens() ? 1 : token.closes() ? -1 : 0;
  }
}

void add_indexed_variables(const std::string& name, const std::vector<IndexRange>& ranges,
                           Variables& variables, std::string_view brackets) {
  std::vector<std::int64_t> indices;
  for (const IndexRange& range : ranges) {
    if (range.first < 0 || range.last < 0) throw InputError("an index must not be negative");
    indices.push_back(range.first);
  }
  while (true) {
    std::string spelling = name;
    for (const std::int64_t index : indices) {
      spelling += fmt::format("{}{}{}", brackets.front(), index, brackets.back());
    }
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

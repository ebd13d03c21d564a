// `ring R = (0, u), (x, y(1..3)), (dp(2), lp);` and `ring R = QQ[x, y];`
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "common/scripts/fields.hpp"
#include "common/scripts/rings.hpp"
#include "common/text/characters.hpp"

namespace gbcert::common {
namespace {

struct SingularBlock {
  Token name;
  WeightRow arguments;
};

// x, x(3), x(1..n) or x(1..2)(1..3)
void take_singular_variable(Script& script, Variables& variables) {
  Lexer& lexer = script.lexer();
  if (!lexer.peek().is_name()) lexer.fail_expected("a variable");
  const Token name = lexer.take();
  std::vector<IndexRange> ranges;
  while (lexer.accept("(")) {
    const std::int64_t first = script.take_integer("an index");
    ranges.push_back({first, lexer.accept("..") ? script.take_integer("an index") : first});
    lexer.expect(")");
  }
  lexer.at(name, [&] { add_indexed_variables(std::string(name.text), ranges, variables); });
}

Variables take_singular_variables(Script& script, std::string_view open, std::string_view close) {
  Variables variables;
  const bool bracketed = script.lexer().accept(open);
  do {
    take_singular_variable(script, variables);
  } while (bracketed && script.lexer().accept(","));
  if (bracketed) script.lexer().expect(close);
  return variables;
}

// 0, QQ, ZZ/7, (integer, 7), (7, u, v) or (7^2, a)
Value take_singular_field(Script& script) {
  Lexer& lexer = script.lexer();
  const bool bracketed = lexer.accept("(");
  const Token start = lexer.peek();
  const bool is_number = start.is_natural() || script.scope().is_defined(start.text);
  Characteristic size{"0", lexer.position(start)};
  if (is_number || lexer.accept_phrase("ZZ /") ||
      (bracketed && !Lexer(lexer).accept_phrase("integer , 0") &&
       lexer.accept_phrase("integer ,"))) {
    size = script.take_prime(bracketed && is_number);
  } else if (!lexer.accept("QQ")) {
    lexer.fail(fmt::format(kNoSuchCoefficients, describe(start)));
  }
  if (lexer.peek().is("^")) lexer.fail("write a field of p^n elements as (p^n, a)");
  Variables symbols;
  while (bracketed && !start.is("integer") && lexer.accept(",")) {
    const Variables more = take_singular_variables(script, "(", ")");
    for (const std::string& name : more.spellings()) lexer.at(start, [&] { symbols.add(name); });
  }
  if (bracketed) lexer.expect(")");
  if (symbols.size() == 0) return prime_field(size);
  if (!is_number || size.digits == "0" || field_size(size).degree == 1) {
    return function_field(script, prime_field(size), symbols);
  }
  if (symbols.size() > 1) lexer.fail(start, kNoTowers);
  const bool has_table = size.digits != "65536";
  return finite_field(script, field_size(size), symbols.spellings().front(),
                      has_table ? Modulus::kConway : Modulus::kUnknown);
}

// Singular's field comes with its ring, and its symbols are read as the variables are.
ScriptRing singular_ring_over(const Value& field, const Variables& variables, Order order) {
  ScriptRing ring{variables, field.ring->characteristic, std::move(order)};
  if (!field.ring->field) return ring;
  ScriptField own = *field.ring->field;
  own.first = static_cast<std::uint32_t>(variables.size());
  ring.field = std::make_shared<const ScriptField>(std::move(own));
  return ring;
}

std::vector<SingularBlock> take_singular_blocks(Script& script) {
  Lexer& lexer = script.lexer();
  std::vector<SingularBlock> blocks;
  const bool bracketed = lexer.accept("(");
  do {
    if (!lexer.peek().is_name()) lexer.fail_expected("an order, such as dp");
    SingularBlock block{lexer.take(), {}};
    if (lexer.accept("(")) {
      do {
        block.arguments.push_back(script.take_integer("a size or a weight"));
      } while (lexer.accept(","));
      lexer.expect(")");
    }
    // c and C order a module's components, of which an ideal has one; L only reserves room.
    if (!block.name.is_among("c C L")) blocks.push_back(block);
  } while (bracketed && lexer.accept(","));
  if (bracketed) lexer.expect(")");
  return blocks;
}

Order matrix_order(const WeightRow& entries, std::int64_t size) {
  if (size * size != std::ssize(entries)) throw InputError("the matrix of the order is not square");
  Order order{{}, NamedOrder::kLex};
  for (auto row = entries.begin(); row != entries.end(); row += size) {
    order.weights.emplace_back(row, row + size);
  }
  return order;
}

void add_singular_block(const SingularBlock& block, bool is_last, OrderBuilder& builder) {
  const std::string_view name = block.name.text;
  const WeightRow& arguments = block.arguments;
  if (is_one_of(name, "ds Ds ls rs ws Ws")) {
    throw InputError(fmt::format("{} is a local order; only global orders are supported", name));
  }
  if (is_one_of(name, "dp Dp lp rp") && arguments.size() <= 1) {
    // As in Singular, the last block takes all that are left, and any other one variable.
    const std::int64_t stated = arguments.empty() ? 1 : arguments.front();
    const NamedOrder named = name == "dp"   ? NamedOrder::kGrevlex
                             : name == "Dp" ? NamedOrder::kDeglex
                                            : NamedOrder::kLex;
    builder.add_block(is_last ? std::max(stated, builder.remaining()) : stated, {{}, named},
                      name == "rp");
  } else if (!is_one_of(name, "wp Wp a M") || arguments.empty()) {
    throw InputError(
        fmt::format("the order {} is not understood; dp, Dp, lp, rp, wp, Wp, a and M are",
                    describe(block.name)));
  } else if (name == "wp") {
    builder.add_block(std::ssize(arguments), weighted_revlex(arguments));
  } else if (name == "Wp") {
    builder.add_block(std::ssize(arguments), weighted_lex(arguments));
  } else if (name == "a") {
    builder.add_weights(arguments);
  } else {
    const std::int64_t size = std::llround(std::sqrt(arguments.size()));
    builder.add_block(size, matrix_order(arguments, size));
  }
}

}  // namespace

ScriptRing take_singular_ring(Script& script) {
  Lexer& lexer = script.lexer();
  if (lexer.at_end()) {
    return {Variables({"x", "y", "z"}), {"32003", lexer.position(lexer.peek())}, {}};
  }
  lexer.expect("=");
  const Value field = take_singular_field(script);
  if (lexer.peek().is("[")) {
    return singular_ring_over(field, take_singular_variables(script, "[", "]"), {});
  }
  lexer.expect(",");
  const Variables variables = take_singular_variables(script, "(", ")");
  lexer.expect(",");
  const Token order_start = lexer.peek();
  const std::vector<SingularBlock> blocks = take_singular_blocks(script);
  OrderBuilder builder(variables.size());
  for (const SingularBlock& block : blocks) {
    lexer.at(block.name, [&] { add_singular_block(block, &block == &blocks.back(), builder); });
  }
  return singular_ring_over(field, variables,
                            lexer.at(order_start, [&] { return builder.finish(); }));
}

}  // namespace gbcert::common

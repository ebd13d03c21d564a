// `ZZ/101[a..d, x_1..x_3, MonomialOrder => {Lex => 2, GRevLex => 5}]`
#include <fmt/format.h>

#include "common/limits.hpp"
#include "common/scripts/rings.hpp"

namespace gbcert::common {
namespace {

struct IndexedName {
  std::string base;
  std::vector<std::int64_t> indices;
};

// x, x_1, x_n or x_(1,2)
IndexedName take_indexed_name(Script& script) {
  Lexer& lexer = script.lexer();
  const bool is_symbol = lexer.accept("symbol");
  const Token token = lexer.peek();
  if (!token.is_name()) lexer.fail_expected("a variable");
  if (lexer.accept("getSymbol")) {
    if (lexer.peek().kind != TokenKind::kString) lexer.fail_expected("a name in quotes");
    Lexer quoted(lexer.source(), Syntax::kMacaulay2, lexer.take().text);
    IndexedName name{quoted.take_variable(), {}};
    quoted.expect_end();
    return name;
  }
  const std::size_t mark = token.text.find('_');
  if (mark == 0 || mark == std::string_view::npos) {
    if (lexer.peek_second().opens()) {
      lexer.fail(fmt::format("the call of {} is not understood", describe(token)));
    }
    if (script.scope().has_other_value(token.text) && !is_symbol) {
      lexer.fail(fmt::format("{} has a value, so it does not name a variable", describe(token)));
    }
    return {lexer.take_variable(), {}};
  }
  IndexedName name{std::string(token.text.substr(0, mark)), {}};
  lexer.seek(token.offset + mark + 1);
  const bool bracketed = lexer.accept("(") || lexer.accept("{");
  do {
    name.indices.push_back(script.take_integer("an index", bracketed));
  } while (bracketed && lexer.accept(","));
  if (bracketed && !lexer.accept("}")) lexer.expect(")");
  return name;
}

void take_macaulay2_variables(Script& script, Variables& variables) {
  Lexer& lexer = script.lexer();
  const Token start = lexer.peek();
  const IndexedName first = take_indexed_name(script);
  const IndexedName last = lexer.accept("..") ? take_indexed_name(script) : first;
  lexer.at(start, [&] {
    const bool letters = first.base.size() == 1 && last.base.size() == 1 && first.indices.empty() &&
                         last.indices.empty() && first.base[0] <= last.base[0] &&
                         (first.base[0] >= 'a') == (last.base[0] >= 'a');
    if (letters) {
      for (char c = first.base[0]; c <= last.base[0]; ++c) variables.add(std::string(1, c));
      return;
    }
    bool understood = first.base == last.base && first.indices.size() == last.indices.size();
    std::vector<IndexRange> ranges;
    for (std::size_t i = 0; understood && i < first.indices.size(); ++i) {
      ranges.push_back({first.indices[i], last.indices[i]});
      understood = first.indices[i] <= last.indices[i];
    }
    if (!understood) throw InputError("this range of variables is not understood; list them");
    add_indexed_variables(first.base, ranges, variables);
  });
}

// {1, 2, 3}, in which 3:1 is 1, 1, 1.
WeightRow take_macaulay2_weights(Script& script) {
  Lexer& lexer = script.lexer();
  WeightRow row;
  lexer.expect("{");
  do {
    const std::int64_t value = script.take_integer("a weight");
    if (!lexer.accept(":")) {
      row.push_back(value);
    } else if (value < 1 || row.size() + value > kMaxVariables) {
      lexer.fail("this is not the number of weights that the ring needs");
    } else {
      row.insert(row.end(), value, script.take_integer("a weight"));
    }
  } while (lexer.accept(","));
  lexer.expect("}");
  return row;
}

// The value of MonomialOrder, for which the variables and their degrees must be known.
class Macaulay2Order {
 public:
  Macaulay2Order(Script& script, Lexer& lexer, WeightRow degrees)
      : script_(script), lexer_(lexer), degrees_(std::move(degrees)), builder_(degrees_.size()) {}

  void add_weights(const Token& token, const WeightRow& row) {
    lexer_.at(token, [&] { builder_.add_weights(row); });
  }

  void take() {
    const bool is_list = lexer_.accept("{") || lexer_.accept_phrase("ProductOrder {");
    do {
      take_block();
    } while (is_list && lexer_.accept(","));
    if (is_list) lexer_.expect("}");
  }

  Order finish(const Token& token) {
    if (builder_.remaining() > 0) add_grevlex(token, builder_.remaining());
    return builder_.finish();
  }

 private:
  void add_grevlex(const Token& token, std::int64_t size) {
    const bool fits = size >= 1 && size <= builder_.remaining();
    const auto first = degrees_.end() - builder_.remaining();
    lexer_.at(token, [&] {
      builder_.add_block(size, fits ? weighted_revlex({first, first + size}) : Order{});
    });
  }

  void take_block() {
    const Token start = lexer_.peek();
    const auto take_size = [&] {
      return lexer_.accept("=>") ? script_.take_integer("the size of a block")
                                 : builder_.remaining();
    };
    if (start.is_natural()) {
      add_grevlex(start, script_.take_integer("the size of a block"));
    } else if (Lexer(lexer_).accept_phrase("GRevLex => {") && lexer_.accept_phrase("GRevLex =>")) {
      const WeightRow row = take_macaulay2_weights(script_);
      lexer_.at(start, [&] { builder_.add_block(std::ssize(row), weighted_revlex(row)); });
    } else if (lexer_.accept("GRevLex")) {
      add_grevlex(start, take_size());
    } else if (lexer_.accept("Lex")) {
      const std::int64_t size = take_size();
      lexer_.at(start, [&] { builder_.add_block(size, {{}, NamedOrder::kLex}); });
    } else if (degrees_ == WeightRow(degrees_.size(), 1) && lexer_.accept("GLex")) {
      const std::int64_t size = take_size();
      lexer_.at(start, [&] { builder_.add_block(size, {{}, NamedOrder::kDeglex}); });
    } else if (lexer_.accept_phrase("Weights =>")) {
      add_weights(start, take_macaulay2_weights(script_));
    } else if (lexer_.accept("Eliminate")) {
      const bool bracketed = lexer_.accept("(");
      const std::int64_t size = script_.take_integer("a number of variables", bracketed);
      if (bracketed) lexer_.expect(")");
      if (size < 1 || size > builder_.remaining()) {
        lexer_.fail(start, "the ring has not so many variables");
      }
      add_weights(start, WeightRow(size, 1));
    } else if (lexer_.accept_phrase("Position =>") || lexer_.accept_phrase("MonomialSize =>")) {
      lexer_.take();
    } else if (start.is("RevLex")) {
      lexer_.fail("RevLex is a local order; only global orders are supported");
    } else {
      lexer_.fail(fmt::format("the order {} is not understood here", describe(start)));
    }
  }

  Script& script_;
  Lexer& lexer_;
  WeightRow degrees_;
  OrderBuilder builder_;
};

}  // namespace

ScriptRing take_macaulay2_ring(Script& script, const ScriptRing& field) {
  Lexer& lexer = script.lexer();
  const Token start = lexer.peek();
  Variables variables;
  WeightRow degrees;
  WeightRow weights;
  std::optional<Lexer> order_text;
  lexer.expect("[");
  do {
    const Token key = lexer.peek();
    if (!lexer.peek_second().is("=>")) {
      take_macaulay2_variables(script, variables);
    } else if (!order_text && lexer.accept_phrase("MonomialOrder =>")) {
      order_text = lexer;
      skip_option_value(lexer);
    } else if (lexer.accept_phrase("Degrees =>")) {
      degrees = take_macaulay2_weights(script);
    } else if (lexer.accept_phrase("Weights =>")) {
      weights = take_macaulay2_weights(script);
    } else if (lexer.accept_phrase("MonomialSize =>") || lexer.accept_phrase("Heft =>")) {
      skip_option_value(lexer);
    } else if (key.is("Global") || key.is("Local")) {
      lexer.fail("a local order is not supported, only global orders");
    } else {
      lexer.fail(fmt::format("the ring option {} is not supported", describe(key)));
    }
  } while (lexer.accept(","));
  lexer.expect("]");
  if (degrees.empty()) degrees.assign(variables.size(), 1);
  if (variables.size() == 0) lexer.fail(start, "the ring has no variables");
  if (degrees.size() != variables.size()) {
    lexer.fail(start, "there must be one degree for each variable");
  }

  Macaulay2Order order(script, lexer, degrees);
  if (!weights.empty()) order.add_weights(start, weights);
  if (order_text) {
    std::swap(lexer, *order_text);
    order.take();
    if (!lexer.peek().is(",")) lexer.expect("]");
    std::swap(lexer, *order_text);
  }
  return {variables, field.characteristic, order.finish(start), field.field};
}

}  // namespace gbcert::common

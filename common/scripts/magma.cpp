// Magma: `P<x,y> := PolynomialRing(K, 2)`, `ideal<P | ...>` and `GroebnerBasis(I)`.
#include "common/scripts/fields.hpp"
#include "common/scripts/readers.hpp"
#include "common/scripts/rings.hpp"

namespace gbcert::common {
namespace {

constexpr Language kMagma{
    .syntax = Syntax::kMagma,
    .block_openers = "for if while repeat function procedure case try intrinsic",
    .block_closers = "end until",
    .exits = "quit exit",
    .keywords = "for if then else elif while do repeat until end time print printf in is where",
    .requests = "GroebnerBasis Groebner",
    .assignments = ":= in is",
    .mutators = "~ delete",
    .functions = "function procedure func proc",
    .upsets = "eval clear restore AssignNames PolynomialRing PolynomialAlgebra",
    .loads = "load iload Attach AttachSpec",
    .harmless = "print printf time Dimension Degree Cputime Realtime SetVerbose SetNthreads",
    .keyword_arguments = true,
    .remedy = "have Magma print the generators, and give that list",
};

class MagmaScript : public Script {
 public:
  explicit MagmaScript(const Request& request) : Script(request, kMagma) {}

 private:
  bool take_statement() override {
    lexer_.accept("time");
    if (lexer_.peek().is_name() && lexer_.peek_second().is("<") && !lexer_.peek().is("ideal")) {
      return take_ring();
    }
    take_assignment(take_target(":=").value_or(""));
    return true;
  }

  // P<x,y> := ..., P<[x]> := ... or K<a> := ...
  bool take_ring() {
    const std::string name(lexer_.take().text);
    lexer_.take();
    const bool is_sequence = lexer_.accept("[");
    Variables variables = take_variables(lexer_);
    if (is_sequence) lexer_.expect("]");
    if (!lexer_.accept_phrase("> :=")) lexer_.fail_expected("'> :='");
    if (!at_builtin("PolynomialRing PolynomialAlgebra")) {
      return !is_sequence && take_field(name, variables);
    }
    lexer_.take();
    lexer_.expect("(");
    const Value field = take_value_of(Shape::kField, "a field");
    const std::int64_t count = lexer_.accept(",") ? take_integer("the number of variables") : 1;
    if (is_sequence && variables.size() == 1 && count > 0) {
      const std::string whole = std::exchange(variables, {}).names().front();
      lexer_.at(start_, [&] { add_indexed_variables(whole, {{1, count}}, variables, "[]"); });
    }
    if (count != std::ssize(variables.names())) {
      lexer_.fail(start_, "there must be one name for each variable of the ring");
    }
    const Order order = lexer_.accept(",") ? take_order(count) : Order{{}, NamedOrder::kLex};
    lexer_.expect(")");
    lexer_.expect_end();
    assign(name, enter({variables, field.ring->characteristic, order, field.ring->field}));
    bind(variables);
    return true;
  }

  bool take_field(const std::string& name, const Variables& symbols) {
    const std::optional<Value> field = take_magma_field(*this, symbols);
    if (!field || !field->ring->field) {
      lexer_.fail(start_, "this is no polynomial ring or field that is understood");
    }
    lexer_.expect_end();
    assign(name, *field);
    bind_generators(*field, symbols);
    return true;
  }

  Order take_order(std::int64_t count) {
    if (!lexer_.peek().is_string()) lexer_.fail_expected("an order, such as \"grevlex\"");
    const Token name = lexer_.take();
    if (name.text == "lex") return {{}, NamedOrder::kLex};
    if (name.text == "glex") return {{}, NamedOrder::kDeglex};
    if (name.text == "grevlex") return {};
    OrderBuilder builder(count);
    if (name.text == "grevlexw" && lexer_.accept(",")) {
      const WeightRow row = take_script_weights(*this);
      lexer_.at(name, [&] { builder.add_block(std::ssize(row), weighted_revlex(row)); });
    } else if (name.text == "elim" && lexer_.accept(",")) {
      const std::int64_t size = take_integer("the size of the first block");
      lexer_.at(name, [&] {
        builder.add_block(size, {});
        builder.add_block(builder.remaining(), {});
      });
    } else {
      lexer_.fail(name, "the order " + describe(name) + " is not understood");
    }
    return lexer_.at(name, [&] { return builder.finish(); });
  }

  std::optional<Value> take_construction() override {
    if (lexer_.peek().is_among("[ {")) {
      const bool is_set = lexer_.take().is("{");
      take_universe();
      return take_entries(is_set ? "}" : "]");
    }
    if (std::optional<Value> field = take_magma_field(*this, {})) return field;
    std::optional<Value> ideal;
    if (lexer_.accept_phrase("ideal <")) {
      take_value_of(Shape::kRing, "the ring at hand");
      lexer_.expect("|");
      ideal = take_entries(">", true);
    } else if (at_builtin("Ideal") && lexer_.accept_phrase("Ideal (")) {
      ideal = take_entries(")", true);
      refuse_scalars(*ideal, start_);
    }
    if (ideal) ideal->shape = Shape::kIdeal;
    return ideal;
  }

  // The `P |` of [P | f, g].
  void take_universe() {
    if (!lexer_.peek_second().is("|")) return;
    take_value_of(Shape::kRing, "the ring at hand");
    lexer_.take();
  }

  Value take_continuation(Value value) override {
    while (value.has_generators() && lexer_.peek().is(value.shape == Shape::kList ? "cat" : "+")) {
      const Token sign = lexer_.take();
      value = join(value, take_value_of(value.shape, "a value of the same kind"), sign);
    }
    return value;
  }

  Value take_request() override {
    take_request_word();
    lexer_.expect("(");
    Value ideal = take_generators();
    refuse_scalars(ideal, start_);
    if (lexer_.peek().is(",")) lexer_.fail("a basis up to a degree is not supported");
    if (lexer_.accept(":")) {
      do {
        if (!lexer_.peek().is_among("Al Faugere Dense GlobalModular Homogenize ReduceInitial")) {
          fail_option();
        }
        skip_option_value(lexer_);
      } while (lexer_.accept(","));
    }
    lexer_.expect(")");
    return ideal;
  }

  std::optional<Token> defined_function() const override {
    Lexer ahead = lexer_;
    const Token first = ahead.take();
    if (first.is_among("function procedure")) return ahead.peek();
    const bool assigns = ahead.accept(":=") && ahead.peek().is_among(kMagma.functions);
    return assigns ? std::optional(first) : std::nullopt;
  }
};

}  // namespace

Reading read_magma_script(const Request& request) { return MagmaScript(request).read(); }

}  // namespace gbcert::common

// Julia: `R, (x, y) = polynomial_ring(...)`, then Oscar's `groebner_basis(I)`, which defaults to
// grevlex, or Groebner.jl's `groebner(list)`, which defaults to the ring's own order.
#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "common/scripts/fields.hpp"
#include "common/scripts/readers.hpp"
#include "common/scripts/rings.hpp"

namespace gbcert::common {
namespace {

constexpr Language kJulia{
    .syntax = Syntax::kJulia,
    .adjacency = Adjacency::kCoefficient,
    .integers = Integers::kJulia,
    .lines_end_statements = true,
    .block_openers = "for if while function begin let do try struct module macro quote",
    .block_closers = "end",
    .exits = "exit",
    .keywords = "for if else elseif while function begin let do try end in const global local",
    .requests = "groebner groebner_basis standard_basis groebner_basis_f4 groebner_basis_modular",
    .assignments = "= ->",
    .binders = "for do",
    .functions = "function -> macro",
    .upsets = "eval polyvar variables polynomial_ring PolynomialRing with_ordering",
    .loads = "include",
    .settings = "set_default_ordering",
    .harmless = "print println show display length ideal Ideal dim time isgroebner",
    .keyword_arguments = true,
    .hazard = Hazard::kListsChange,
    .remedy = "have Julia print the generators, and give that list",
};

constexpr std::string_view kJuliaPackages = "AbstractAlgebra Nemo Oscar Groebner AlgebraicSolving";
constexpr std::string_view kJuliaOrders =
    "lex deglex degrevlex Lex DegLex DegRevLex wdegrevlex wdeglex";

class JuliaScript : public Script {
 public:
  explicit JuliaScript(const Request& request) : Script(request, kJulia) {}

 private:
  bool take_statement() override {
    lexer_.accept_phrase("@ time");
    lexer_.accept("const");
    if (lexer_.peek().is_name() && lexer_.peek_second().is(",")) return take_ring();
    take_assignment(take_target("=").value_or(""));
    return true;
  }

  void skip_package() {
    if (!lexer_.peek().is_among(kJuliaPackages) || !lexer_.peek_second().is(".")) return;
    lexer_.take();
    lexer_.take();
  }

  // R, (x, y) = ...; or R, x = ..., where x is the vector of all the variables, unless a single
  // name makes it the one variable. Likewise for a field and its symbols.
  bool take_ring() {
    const std::string name(lexer_.take().text);
    lexer_.take();
    const bool is_tuple = lexer_.accept("(");
    Variables identifiers;
    do {
      add_variable(lexer_, identifiers);
    } while (is_tuple && lexer_.accept(",") && !lexer_.peek().is(")"));
    if (is_tuple) lexer_.expect(")");
    lexer_.expect("=");
    skip_package();
    const Lexer call = lexer_;
    const Value made = at_builtin(kJuliaFieldsWithSymbols) ? take_julia_field(*this).value()
                                                           : enter(take_ring_value());
    lexer_.expect_end();
    const ScriptRing& ring = *made.ring;
    const bool is_field = made.shape == Shape::kField && ring.field;
    const auto count = std::ssize((is_field ? ring.field->symbols.names : ring.variables).names());
    if (!is_tuple && (count > 1 || returns_vector(call))) {
      const std::string whole = std::exchange(identifiers, {}).names().front();
      add_indexed_variables(whole, {{1, count}}, identifiers, "[]");
    }
    assign(name, made);
    bind_generators(made, std::move(identifiers));
    return true;
  }

  // Of one entry: polynomial_ring(QQ, ["x"]) does, and polynomial_ring(QQ, "x") and QQ["x"] do not.
  static bool returns_vector(Lexer call) {
    if (!call.take().is_among("polynomial_ring PolynomialRing rational_function_field")) {
      return false;
    }
    for (int depth = 0; !call.at_end() && !(depth == 1 && call.accept(","));) {
      depth += bracket_step(call.take(), Syntax::kJulia);
    }
    const bool is_name = call.accept(":") || call.peek().is_string();
    return !is_name || call.peek_second().is("=>");
  }

  ScriptRing take_ring_value() {
    const bool is_call = at_builtin("polynomial_ring PolynomialRing");
    if (is_call) {
      lexer_.take();
      lexer_.expect("(");
    }
    if (lexer_.peek().is_among("ZZ RR CC")) {
      lexer_.fail(fmt::format(kNoSuchCoefficients, describe(lexer_.peek())));
    }
    const Value field = take_value_of(Shape::kField, "a field");
    if (is_call) lexer_.expect(",");
    ScriptRing ring{take_julia_names(*this),
                    field.ring->characteristic,
                    {{}, NamedOrder::kLex},
                    field.ring->field};
    while (is_call && !lexer_.accept(")")) {
      if (!lexer_.accept(",")) lexer_.expect(";");
      if (lexer_.accept_phrase("internal_ordering = :") || lexer_.accept_phrase("ordering = :")) {
        if (!lexer_.peek().is_among("lex deglex degrevlex")) fail_option();
        ring.order.ties = named_order(lexer_.take());
      } else if (lexer_.accept_phrase("cached =")) {
        skip_option_value(lexer_);
      } else {
        fail_option();
      }
    }
    return ring;
  }

  static NamedOrder named_order(const Token& name) {
    if (name.is_among("lex Lex")) return NamedOrder::kLex;
    return name.is_among("deglex DegLex") ? NamedOrder::kDeglex : NamedOrder::kGrevlex;
  }

  std::optional<Value> take_construction() override {
    skip_package();
    if (lexer_.accept("[")) return take_vector();
    // Without a name for each part, what these return is a tuple.
    if (at_builtin(kJuliaFieldsWithSymbols)) lexer_.fail("write K, a = before this");
    if (std::optional<Value> field = take_julia_field(*this)) return field;
    if (at_builtin(kJuliaOrders)) return take_order();
    if (!at_builtin("ideal Ideal")) return std::nullopt;
    const Token function = lexer_.take();
    lexer_.expect("(");
    const Value* ring = scope_.find_value(lexer_.peek().text);
    const bool names_ring = ring != nullptr && ring->shape == Shape::kRing;
    if (names_ring) {
      if (function.is("Ideal")) lexer_.fail(function, "Singular.jl's orders are not understood");
      lexer_.take();
      lexer_.expect(",");
    }
    Value ideal = take_entries(")", true);
    if (!names_ring) refuse_scalars(ideal, function);
    ideal.shape = Shape::kIdeal;
    ideal.ring = ordered(Order{});
    return ideal;
  }

  // Between square brackets a line break or the space in `[x -y]` separates entries.
  Value take_vector() {
    Lexer ahead = lexer_;
    Token previous;
    for (int depth = 0; depth >= 0 && !ahead.at_end();) {
      const Token token = ahead.take();
      const bool follows_operand = previous.kind != TokenKind::kEnd &&
                                   (previous.kind != TokenKind::kSymbol || previous.closes());
      if (depth == 0 && follows_operand && token.is_among("+ -") && token.spaced &&
          (token.starts_line || !ahead.peek().spaced)) {
        lexer_.fail(token,
                    "Julia begins a new entry here; write a comma, or spaces around the sign");
      }
      depth += bracket_step(token, Syntax::kJulia);
      previous = token;
    }
    return take_entries("]");
  }

  std::shared_ptr<const ScriptRing> ordered(Order order) const {
    if (!scope_.ring()) {
      lexer_.fail(start_, "no polynomial ring that is understood comes before this");
    }
    ScriptRing ring = *scope_.ring();
    ring.order = std::move(order);
    return std::make_shared<const ScriptRing>(std::move(ring));
  }

  // lex(R), degrevlex([x, y]) * lex([z]), Lex(y, x) or DegRevLex().
  Value take_order() {
    const Token start = lexer_.peek();
    std::vector<std::uint32_t> all(ordered({})->variables.size());
    std::iota(all.begin(), all.end(), 0);
    std::vector<OrderBlock> blocks;
    std::vector<std::uint32_t> covered;
    do {
      skip_package();
      if (!at_builtin(kJuliaOrders)) lexer_.fail_expected("an ordering");
      const OrderBlock& block = blocks.emplace_back(take_block(all));
      covered.insert(covered.end(), block.variables.begin(), block.variables.end());
    } while (lexer_.accept("*"));
    std::sort(covered.begin(), covered.end());
    if (covered != all) lexer_.fail(start, "the ordering must name each variable once");
    return {Shape::kOrder, {}, ordered(block_order(all.size(), blocks))};
  }

  OrderBlock take_block(const std::vector<std::uint32_t>& all) {
    const Token name = lexer_.take();
    lexer_.expect("(");
    OrderBlock block{all, {{}, named_order(name)}};
    const bool takes_gens = lexer_.accept_phrase("gens (");
    const Value* ring = scope_.find_value(lexer_.peek().text);
    if (takes_gens || (ring != nullptr && ring->shape == Shape::kRing)) {
      take_value_of(Shape::kRing, "the ring at hand");
      if (takes_gens) lexer_.expect(")");
    } else if (!lexer_.peek().is(")")) {
      block.variables.clear();
      do {
        for (const Expression& entry : take_value().generators) {
          if (!entry.as_variable() || is_scalar(entry)) {
            throw InputError(entry.position(), "expected a variable");
          }
          block.variables.push_back(*entry.as_variable());
        }
      } while (!name.text.starts_with('w') && lexer_.accept(","));
    }
    if (name.text.starts_with('w')) {
      lexer_.expect(",");
      const WeightRow row = take_script_weights(*this);
      if (row.size() != block.variables.size()) lexer_.fail(name, "each variable needs one weight");
      block.order = lexer_.at(
          name, [&] { return name.is("wdeglex") ? weighted_lex(row) : weighted_revlex(row); });
    }
    lexer_.expect(")");
    return block;
  }

  Value take_continuation(Value value) override {
    while (value.shape == Shape::kIdeal && lexer_.peek().is("+")) {
      const Token plus = lexer_.take();
      value = join(value, take_value_of(Shape::kIdeal, "an ideal"), plus);
    }
    return value;
  }

  Value take_request() override {
    skip_package();
    take_request_word();
    lexer_.expect("(");
    Value ideal = take_generators();
    refuse_scalars(ideal, start_);
    while ((lexer_.accept(",") || lexer_.accept(";")) && !lexer_.peek().is(")")) {
      if (lexer_.accept_phrase("ordering =")) {
        ideal.ring = take_value_of(Shape::kOrder, "an ordering").ring;
      } else if (lexer_.peek().is_among("complete_reduction algorithm reduced certify linalg "
                                        "threaded seed loglevel info_level nr_thrds monoms")) {
        skip_option_value(lexer_);
      } else {
        fail_option();
      }
    }
    lexer_.expect(")");
    return ideal;
  }

  std::optional<Token> defined_function() const override {
    Lexer ahead = lexer_;
    const Token first = ahead.take();
    if (first.is_among("function macro")) return ahead.peek();
    if (!first.is_name() || !ahead.accept("(")) return std::nullopt;
    for (int depth = 1; depth > 0 && !ahead.at_end();) {
      depth += bracket_step(ahead.take(), Syntax::kJulia);
    }
    return ahead.peek().is("=") ? std::optional(first) : std::nullopt;
  }
};

}  // namespace

Reading read_julia_script(const Request& request) { return JuliaScript(request).read(); }

}  // namespace gbcert::common

// Sage: `R.<x,y> = PolynomialRing(...)`, `R.ideal(...)` and `I.groebner_basis()`.
#include <algorithm>

#include "common/limits.hpp"
#include "common/scripts/readers.hpp"
#include "common/scripts/rings.hpp"
#include "common/scripts/statements.hpp"
#include "common/text/characters.hpp"

namespace gbcert::common {
namespace {

constexpr Language kSage{
    .syntax = Syntax::kPython,
    .lines_end_statements = true,
    .exits = "quit exit",
    .keywords = "if elif else for in while def class try except with as lambda return time",
    .requests = "groebner_basis",
    .assignments = "=",
    .binders = "for lambda as",
    .mutators = "import del global :=",
    .functions = "def lambda class",
    .upsets = "var inject_variables exec eval sage_eval globals locals reset PolynomialRing",
    .loads = "load attach",
    .settings = "preparser",
    .harmless = "print show latex len str repr ideal Ideal enumerate time format",
    .keyword_arguments = true,
    .hazard = Hazard::kListsChange,
    .remedy = "for an ideal that Sage computes, use the Python package (see docs/systems.md)",
};

// A file that imports Sage is run by Python, without the preparser that makes 1/2 a fraction.
constexpr Language in_plain_python(Language language) {
  language.integers = Integers::kPython;
  return language;
}
constexpr Language kSageInPython = in_plain_python(kSage);

// 'xyz' is x, y and z for three variables, and xyz0, xyz1 for two.
Variables sage_variables(const std::string& word, std::int64_t count) {
  if (std::ssize(word) != count) return numbered_variables(word, 0, count);
  Variables variables;
  for (const char letter : word) {
    if (letter < 'A' || letter == '_') throw InputError("separate the names by commas");
    variables.add(std::string(1, letter));
  }
  return variables;
}

class SageScript : public Script {
 public:
  using Script::Script;

 private:
  bool take_statement() override {
    given_names_.reset();
    if (!lexer_.accept_phrase("% time") && !lexer_.peek_second().is_among("= . (")) {
      lexer_.accept("time");
    }
    if (lexer_.peek().is_name() &&
        Lexer(lexer_).accept_phrase(std::string(lexer_.peek().text) + " . <")) {
      return take_ring_with_names();
    }
    if (take_naming_of_variables()) return true;
    take_assignment(take_target("=").value_or(""));
    return true;
  }

  // R.<x,y> = ...
  bool take_ring_with_names() {
    const std::string name(lexer_.take().text);
    lexer_.accept_phrase(". <");
    const Variables names = take_variables(lexer_);
    // Should the rest not be understood, these names must not keep an earlier meaning.
    for (const std::string& each : names.spellings()) {
      scope_.forget(each, locate(lexer_.position(start_),
                                 "this is no polynomial ring over Q or a prime field"));
    }
    if (!lexer_.accept(">=") && !lexer_.accept_phrase("> =")) lexer_.fail_expected("'> ='");
    given_names_ = names;
    const Value ring = take_value();
    lexer_.expect_end();
    if (ring.shape != Shape::kRing || ring.ring->variables.names() != names.names()) return false;
    assign(name, ring);
    bind(names);
    return true;
  }

  // `x, y = R.gens()`, `x = R.gens()` or `R.inject_variables()`.
  bool take_naming_of_variables() {
    Lexer ahead = lexer_;
    Variables names;
    const bool bracketed = ahead.accept("(") || ahead.accept("[");
    bool is_tuple = bracketed;
    while (ahead.peek().is_name() && !ahead.peek_second().is(".")) {
      add_variable(ahead, names);
      if (!ahead.accept(",")) break;
      is_tuple = true;
    }
    if (bracketed) ahead.take();
    if (names.size() > 0 && !ahead.accept("=")) return false;
    const bool is_injected = names.size() == 0;
    if (!ahead.text_from(start_.offset).ends_with(is_injected ? "variables()" : "gens()")) {
      return false;
    }
    lexer_ = ahead;
    const Value ring = take_value();
    if (ring.shape != Shape::kRing ||
        !lexer_.accept_phrase(is_injected ? ". inject_variables ( )" : ". gens ( )")) {
      lexer_.fail(start_, "expected the variables of a polynomial ring");
    }
    lexer_.expect_end();
    if (is_injected) {
      names = ring.ring->variables;
    } else if (!is_tuple) {
      const std::string whole = std::exchange(names, {}).names().front();
      add_indexed_variables(whole, {{0, std::ssize(ring.ring->variables.names()) - 1}}, names,
                            "[]");
    }
    bind(std::move(names));
    return true;
  }

  std::optional<Value> take_construction() override {
    if (lexer_.accept("[")) return take_entries("]");
    if (opens_tuple(lexer_) && lexer_.accept("(")) return take_entries(")");
    if (at_builtin("QQ")) {
      lexer_.take();
      return field_value(rationals());
    }
    if (at_builtin("RationalField") && lexer_.accept_phrase("RationalField ( )")) {
      return field_value(rationals());
    }
    if (at_builtin("GF FiniteField")) {
      lexer_.take();
      return field_value(take_prime_field(*this));
    }
    if (at_builtin("PolynomialRing")) return take_polynomial_ring();
    if (!at_builtin("ideal Ideal")) return std::nullopt;
    const Token start = lexer_.take();
    Value ideal = take_ideal_arguments();
    const auto is_constant = [](const Expression& each) { return each.variables().empty(); };
    if (std::all_of(ideal.generators.begin(), ideal.generators.end(), is_constant)) {
      lexer_.fail(start, "this is an ideal of numbers; write R.ideal(...)");
    }
    return ideal;
  }

  Value take_ideal_arguments() {
    lexer_.expect("(");
    const Value* ring = scope_.find_value(lexer_.peek().text);
    if (ring != nullptr && ring->shape == Shape::kRing && lexer_.peek_second().is(",")) {
      lexer_.take();
      lexer_.take();
    }
    lexer_.accept("*");
    Value ideal = take_entries(")", true);
    ideal.shape = Shape::kIdeal;
    return ideal;
  }

  Value take_polynomial_ring() {
    lexer_.take();
    lexer_.expect("(");
    const Token field = lexer_.peek();
    if (field.is_among("ZZ RR CC QQbar AA SR Zmod Integers IntegerRing")) {
      lexer_.fail("coefficients in " + describe(field) +
                  " are not supported, only Q and prime fields");
    }
    if (field.is_among("FractionField Frac")) lexer_.fail(kNoParameters);
    ScriptRing ring{{}, take_value_of(Shape::kField, "QQ or GF(p)").ring->characteristic, {}};
    std::optional<std::int64_t> count;
    std::optional<Lexer> order_text;
    while (lexer_.accept(",") && !lexer_.peek().is(")")) {
      if (lexer_.accept_phrase("order =")) {
        order_text = lexer_;
        skip_option_value(lexer_);
      } else if (lexer_.accept_phrase("names =") || lexer_.peek().is_string() ||
                 lexer_.peek().opens()) {
        take_names(ring.variables);
      } else if (lexer_.peek_second().is("=")) {
        fail_option();
      } else {
        count = take_integer("the number of variables");
      }
    }
    lexer_.expect(")");
    if (ring.variables.size() == 0 && given_names_) ring.variables = *given_names_;
    if (count && *count > 1 && ring.variables.size() == 1) {
      ring.variables =
          lexer_.at(field, [&] { return sage_variables(ring.variables.names().front(), *count); });
    }
    if (count && *count != std::ssize(ring.variables.names())) {
      lexer_.fail(field, "the number of variables is not that of their names");
    }
    if (order_text) {
      std::swap(lexer_, *order_text);
      ring.order = take_order(ring.variables.size());
      std::swap(lexer_, *order_text);
    }
    return enter(std::move(ring));
  }

  void take_names(Variables& variables) {
    const bool bracketed = lexer_.accept("[") || lexer_.accept("(");
    do {
      add_quoted_variables(lexer_, variables);
    } while (bracketed && lexer_.accept(",") && !lexer_.peek().closes());
    if (bracketed && !lexer_.accept("]")) lexer_.expect(")");
  }

  // 'lex', 'degrevlex(2),lex(3)' or TermOrder('wdegrevlex', (1,2)) + TermOrder('lex', 3).
  Order take_order(std::size_t variable_count) {
    const Token start = lexer_.peek();
    OrderBuilder builder(variable_count);
    if (start.is_string()) {
      Lexer quoted(lexer_.source(), Syntax::kGeneric, lexer_.take().text);
      do {
        const Token name = quoted.take();
        const bool sized = quoted.accept("(");
        add_block(name, sized ? quoted.take_integer("a size", kMaxWeight) : builder.remaining(),
                  builder);
        if (sized) quoted.expect(")");
      } while (quoted.accept(","));
      quoted.expect_end();
    } else {
      do {
        take_term_order(builder);
      } while (lexer_.accept("+"));
    }
    if (!lexer_.peek().is_among(", )")) lexer_.fail_expected("the end of the order");
    return lexer_.at(start, [&] { return builder.finish(); });
  }

  void take_term_order(OrderBuilder& builder) {
    if (!lexer_.accept_phrase("TermOrder (") || !lexer_.peek().is_string()) {
      lexer_.fail_expected("an order, such as 'lex'");
    }
    const Token name = lexer_.take();
    if (name.text == "wdegrevlex" || name.text == "wdeglex") {
      lexer_.expect(",");
      const WeightRow row = take_script_weights(*this);
      lexer_.at(name, [&] {
        builder.add_block(std::ssize(row),
                          name.text == "wdeglex" ? weighted_lex(row) : weighted_revlex(row));
      });
    } else {
      add_block(name, lexer_.accept(",") ? take_integer("a size") : builder.remaining(), builder);
    }
    lexer_.expect(")");
  }

  void add_block(const Token& name, std::int64_t size, OrderBuilder& builder) const {
    if (!is_one_of(name.text, "lex deglex degrevlex invlex")) {
      lexer_.fail(name, "the order " + describe(name) + " is local or not understood");
    }
    const NamedOrder named = name.text == "degrevlex" ? NamedOrder::kGrevlex
                             : name.text == "deglex"  ? NamedOrder::kDeglex
                                                      : NamedOrder::kLex;
    lexer_.at(name, [&] { builder.add_block(size, {{}, named}, name.text == "invlex"); });
  }

  Value take_continuation(Value value) override {
    if (value.shape == Shape::kField && lexer_.accept("[")) {
      ScriptRing ring{given_names_.value_or(Variables()), value.ring->characteristic, {}};
      if (!lexer_.peek().is("]")) ring.variables = {};
      while (!lexer_.accept("]")) {
        add_quoted_variables(lexer_, ring.variables);
        lexer_.accept(",");
      }
      return enter(std::move(ring));
    }
    value = take_ideal_of_ring(std::move(value));
    while (value.has_generators() && lexer_.peek().is_among("+ *")) {
      const Token sign = lexer_.take();
      const Value other = take_ideal_of_ring(take_operand());
      if (sign.is("*") && value.shape == Shape::kList && other.shape == Shape::kRing &&
          value.same_entries) {
        value.shape = Shape::kIdeal;
      } else if (sign.is("+") && other.shape == value.shape) {
        value = join(std::move(value), other, sign);
      } else {
        lexer_.fail(sign, "only sums of two lists or two ideals are understood");
      }
    }
    return value;
  }

  // R.ideal(f, g) or R * (f, g)
  Value take_ideal_of_ring(Value value) {
    if (value.shape != Shape::kRing) return value;
    if (lexer_.accept_phrase(". ideal")) return take_ideal_arguments();
    if (!lexer_.accept("*")) return value;
    value = take_value_of(Shape::kList, "a list of polynomials");
    value.shape = Shape::kIdeal;
    return value;
  }

  Value take_request() override {
    const Token start = lexer_.peek();
    const bool bracketed = lexer_.accept("(");
    Value ideal = bracketed ? take_value() : take_ideal_of_ring(take_operand());
    if (bracketed) lexer_.expect(")");
    if (ideal.shape != Shape::kIdeal) lexer_.fail(start, "expected an ideal");
    if (!lexer_.accept_phrase(". groebner_basis (")) lexer_.fail_expected("'.groebner_basis('");
    while (!lexer_.accept(")")) {
      if (!lexer_.peek().is_string() && !lexer_.peek().is_among("algorithm prot proof"))
        fail_option();
      skip_option_value(lexer_);
      lexer_.accept(",");
    }
    return ideal;
  }

  std::optional<Token> defined_function() const override {
    if (!start_.is_among("def class")) return std::nullopt;
    return lexer_.peek_second();
  }

  std::optional<Variables> given_names_;  // between the brackets of R.<x,y>
};

}  // namespace

Reading read_sage_script(const Request& request) {
  const std::string_view text = request.source->text();
  const bool imports_sage = text.find("from sage.all") != text.npos && text.find(".<") == text.npos;
  return SageScript(request, imports_sage ? kSageInPython : kSage).read();
}

}  // namespace gbcert::common

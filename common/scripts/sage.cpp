// Sage: `R.<x,y> = PolynomialRing(...)`, `R.ideal(...)` and `I.groebner_basis()`.
#include <fmt/format.h>

#include <algorithm>

#include "common/limits.hpp"
#include "common/scripts/fields.hpp"
#include "common/scripts/readers.hpp"
#include "common/scripts/rings.hpp"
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

// Python runs a file without the preparser, which makes 1/2 a fraction and 2^3 a power.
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
    if (take_naming_of_variables() || take_symbol_x()) return true;
    const std::optional<std::string> name = take_target("=");
    if (name && at_builtin("polygen")) return take_polygen(*name);
    take_assignment(name.value_or(""));
    return true;
  }

  // R.<x,y> = ... or K.<a> = ...
  bool take_ring_with_names() {
    const std::string name(lexer_.take().text);
    lexer_.accept_phrase(". <");
    const Variables names = take_variables(lexer_);
    // Should the rest not be understood, these names must not keep an earlier meaning.
    for (const std::string& each : names.spellings()) {
      scope_.forget(each, locate(lexer_.position(start_),
                                 "this is no polynomial ring or field that is understood"));
    }
    if (!lexer_.accept(">=") && !lexer_.accept_phrase("> =")) lexer_.fail_expected("'> ='");
    given_names_ = names;
    const Value ring = take_value();
    lexer_.expect_end();
    if (names_of(ring).names() != names.names()) return false;
    assign(name, ring);
    bind_generators(ring, names);
    return true;
  }

  // Of a ring's variables, or of a field's symbols.
  static Variables names_of(const Value& value) {
    if (value.shape == Shape::kRing) return value.ring->variables;
    return value.shape == Shape::kField && value.ring->field ? value.ring->field->symbols.names
                                                             : Variables();
  }

  // Before any ring, `x = var('x')` only restores the symbol that Sage starts with.
  bool take_symbol_x() {
    Lexer ahead = lexer_;
    ahead.accept_phrase("x =");
    if (scope_.ring() || scope_.is_defined("var") || !ahead.accept_phrase("var (") ||
        !ahead.peek().is_string() || ahead.take().text != "x" || !ahead.accept(")") ||
        !ahead.at_end()) {
      return false;
    }
    scope_.undefine("x");
    return true;
  }

  // `x = polygen(QQ)` or `t = polygen(QQ, 't')`
  bool take_polygen(const std::string& name) {
    lexer_.take();
    lexer_.expect("(");
    ScriptRing ring = *take_value_of(Shape::kField, "a field").ring;
    if (lexer_.accept(",")) {
      add_quoted_variables(lexer_, ring.variables);
    } else {
      ring.variables.add("x");
    }
    lexer_.expect(")");
    lexer_.expect_end();
    enter(std::move(ring));
    bind(Variables({name}));
    return true;
  }

  // `x, y = R.gens()`, `x = R.gens()`, `a = K.gen()` or `R.inject_variables()`.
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
    const std::string_view text = ahead.text_from(start_.offset);
    const bool is_single = !is_injected && !is_tuple && text.ends_with("gen()");
    const std::string method = is_injected ? "inject_variables" : is_single ? "gen" : "gens";
    if (!text.ends_with(method + "()")) return false;
    lexer_ = ahead;
    const Value ring = take_value();
    const Variables own = names_of(ring);
    if (own.size() == 0 || !lexer_.accept_phrase(". " + method + " ( )")) {
      lexer_.fail(start_, "expected the variables of a polynomial ring, or the symbols of a field");
    }
    lexer_.expect_end();
    if (is_injected) {
      names = own;
    } else if (!is_tuple && !is_single) {
      const std::string whole = std::exchange(names, {}).names().front();
      add_indexed_variables(whole, {{0, std::ssize(own.names()) - 1}}, names, "[]");
    }
    bind_generators(ring, std::move(names));
    return true;
  }

  std::optional<Value> take_construction() override {
    if (lexer_.accept("[")) return take_entries("]");
    if (opens_tuple(lexer_) && lexer_.accept("(")) return take_entries(")");
    if (std::optional<Value> field = take_sage_field(*this, given_names_)) return field;
    if (at_builtin("PolynomialRing")) return take_polynomial_ring();
    if (!at_builtin("ideal Ideal")) return std::nullopt;
    const Token start = lexer_.take();
    Value ideal = take_ideal_arguments();
    if (std::all_of(ideal.generators.begin(), ideal.generators.end(), is_scalar)) {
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
      lexer_.fail(fmt::format(kNoSuchCoefficients, describe(field)));
    }
    const Value coefficients = take_value();
    if (coefficients.shape != Shape::kField) {
      lexer_.fail(field, "expected a field; for parameters, write Frac(...) around their ring");
    }
    ScriptRing ring = *coefficients.ring;
    std::optional<std::int64_t> count;
    std::optional<Lexer> order_text;
    while (lexer_.accept(",") && !lexer_.peek().is(")")) {
      if (lexer_.accept_phrase("order =")) {
        order_text = lexer_;
        skip_option_value(lexer_);
      } else if (lexer_.accept_phrase("names =") || lexer_.peek().is_string() ||
                 lexer_.peek().opens()) {
        add_listed_names(lexer_, ring.variables);
      } else if (lexer_.peek_second().is("=") || count) {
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
    value = take_sage_field_method(*this, std::move(value), given_names_);
    if (value.shape == Shape::kField && lexer_.accept("[")) {
      ScriptRing ring = *value.ring;
      if (lexer_.peek().is("]") && given_names_) ring.variables = *given_names_;
      while (!lexer_.accept("]")) {
        add_quoted_variables(lexer_, ring.variables);
        lexer_.accept(",");
      }
      return take_continuation(enter(std::move(ring)));
    }
    if (value.shape == Shape::kRing && lexer_.peek().is("[")) {
      lexer_.fail("coefficients in a ring are not supported; for parameters, write Frac(...)");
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
      if (!lexer_.peek().is_string() && !lexer_.peek().is_among("algorithm prot proof")) {
        fail_option();
      }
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

// Whether it stands in some line, before any comment.
bool has_in_code(std::string_view text, std::string_view part) {
  while (!text.empty()) {
    std::string_view line = take_until(text, '\n');
    if (take_until(line, '#').find(part) != line.npos) return true;
  }
  return false;
}

bool is_plain_python(const Source& source) {
  if (source.has_extension(".sage")) return false;
  if (has_in_code(source.text(), ".<")) return false;  // Only the preparser reads R.<x,y>.
  return source.has_extension(".py") || has_in_code(source.text(), "from sage") ||
         has_in_code(source.text(), "import sage");
}

}  // namespace

Reading read_sage_script(const Request& request) {
  return SageScript(request, is_plain_python(*request.source) ? kSageInPython : kSage).read();
}

}  // namespace gbcert::common

// Macaulay2: assignments, and `gb I`. A function takes its argument without brackets, and only
// `^`, `_` and the like bind more tightly than that.
#include <algorithm>

#include "common/scripts/fields.hpp"
#include "common/scripts/integers.hpp"
#include "common/scripts/readers.hpp"
#include "common/scripts/rings.hpp"
#include "common/scripts/statements.hpp"
#include "common/text/characters.hpp"

namespace gbcert::common {
namespace {

constexpr Language kMacaulay2{
    .syntax = Syntax::kMacaulay2,
    .lines_end_statements = true,
    .continuers =
        "if then else for from to in when list do while try new of and or not time "
        "elapsedTime timing elapsedTiming symbol global local",
    .exits = "end exit quit",
    .keywords = "if then else for from to in when list do while try time elapsedTime",
    .requests = "gb groebnerBasis",
    .assignments = "= := <- ->",
    .binders = "for",
    .functions = "->",
    .upsets =
        "[ use value frac GF toField quotient newRing tensor ring monoid symmetricAlgebra "
        "reesAlgebra "
        "minimalPresentation prune flattenRing clearAll erase installMethod globalAssign <-",
    .loads = "load needs input",
    .settings = "Ideal RingElement",  // A method may be installed on them.
    .harmless =
        "print << stdio endl toString toExternalString netList describe dim codim degree "
        "numgens numcols gens vars hilbertSeries hilbertPolynomial betti leadTerm sub "
        "substitute map random basis needsPackage loadPackage time elapsedTime",
    .hazard = Hazard::kRingsRebind,
    .remedy = "for an ideal that Macaulay2 computes, use the package GBCert (see docs/systems.md)",
};

// These leave an ideal the same ideal.
constexpr std::string_view kMacaulay2Conversions =
    "ideal matrix gens generators flatten entries toList";

class Macaulay2Script : public Script {
 public:
  explicit Macaulay2Script(const Request& request) : Script(request, kMacaulay2) {}

 private:
  bool take_statement() override {
    if (lexer_.accept("restart") && lexer_.at_end()) {
      scope_.clear();
      return true;
    }
    if (lexer_.accept("use")) {
      const bool bracketed = lexer_.accept("(");
      take_value_of(Shape::kRing, "the ring at hand");
      refuse_derived_ring();
      if (bracketed) lexer_.expect(")");
      lexer_.expect_end();
      bind(scope_.ring()->variables);
      return true;
    }
    if (lexer_.peek().is_among("time elapsedTime")) lexer_.take();
    // An ideal that is only shown is still the script's ideal, if it has no other.
    std::size_t brackets = 0;
    while (at_builtin("print toString toExternalString")) {
      lexer_.take();
      if (lexer_.accept("(")) ++brackets;
    }
    const std::string name = brackets > 0 ? "" : take_target("= :=").value_or("");
    Value value = take_value();
    for (std::size_t k = 0; k < brackets; ++k) lexer_.expect(")");
    lexer_.expect_end();
    const bool hides_variable = value.shape == Shape::kRing && scope_.is_variable(name);
    if (hides_variable) lexer_.fail(start_, "the ring has the name of one of its variables");
    if (!name.empty() && value.ring && !value.has_generators() &&
        value.shape != Shape::kPolynomial) {
      forget_names_in(*value.ring);
    }
    assign(name, std::move(value));
    return true;
  }

  // Giving a ring or a field a name may put it to use again.
  void forget_names_in(const ScriptRing& ring) {
    const std::string obstacle = locate(position(), "this may give it back to its ring");
    const Variables names =
        ring.field ? merged(ring.variables, ring.field->symbols.names) : ring.variables;
    for (const std::string& name : names.spellings()) {
      if (scope_.has_other_value(name)) scope_.forget(name, obstacle);
    }
  }

  std::optional<Value> take_construction() override {
    if (std::optional<Value> field = take_macaulay2_field(*this)) return field;
    if (lexer_.accept("{")) return take_list();
    if (lexer_.peek().is("(")) return take_bracketed_value();
    if (at_builtin(kMacaulay2.requests)) {
      Value basis = take_request();
      if (basis.ring != scope_.ring()) lexer_.fail(start_, "this basis lies in an earlier ring");
      basis.shape = Shape::kList;
      basis.same_entries = false;
      return basis;
    }
    if (at_builtin("first") && lexer_.peek_second().is("entries")) lexer_.take();
    if (!at_builtin(kMacaulay2Conversions)) return std::nullopt;
    const Token function = lexer_.take();
    Value value = take_argument();
    if (value.shape == Shape::kRing) lexer_.fail(function, "list the variables of this ring");
    refuse_numbers(function, value);
    value.shape = function.is("ideal") ? Shape::kIdeal : Shape::kList;
    return value;
  }

  void refuse_numbers(const Token& function, const Value& value) const {
    // Numbers alone, unless written as 1_R, make an ideal of ZZ or QQ.
    const std::string_view call =
        lexer_.text_from(function.offset).substr(0, lexer_.peek().offset - function.offset);
    const bool is_trivial =
        value.generators.size() == 1 && is_one_of(integer_value(value.generators.front()), "0 1");
    refuse_scalars(value, function);
    if (!is_trivial && value.name.empty() && call.find('_') == call.npos &&
        std::all_of(value.generators.begin(), value.generators.end(), is_scalar)) {
      lexer_.fail(function, "these are numbers; write 1_R for the 1 of the ring R");
    }
  }

  // Brackets around a polynomial are left to the parser, since more of it may follow them.
  std::optional<Value> take_bracketed_value() {
    Lexer ahead = lexer_;
    while (ahead.accept("(")) {
    }
    const Token first = ahead.peek();
    if (scope_.find_value(first.text) == nullptr &&
        !first.is_among("QQ ZZ GF frac toField ideal gens gb {")) {
      return std::nullopt;
    }
    lexer_.take();
    Value value = take_value();
    lexer_.expect(")");
    return value;
  }

  Value take_list() {
    if (!lexer_.accept("{")) return take_entries("}");
    Value row = take_entries("}");
    if (lexer_.peek().is(",")) lexer_.fail("a matrix of several rows is not supported");
    lexer_.expect("}");
    return row;
  }

  Value take_argument() {
    const Token start = lexer_.peek();
    if (start.is_string()) {
      lexer_.fail("polynomials in a string are not understood; write them with '*' and '^'");
    }
    const Token second = lexer_.peek_second();
    Value value = lexer_.accept("(") ? take_entries(")", true) : take_operand();
    // `ideal x + y` is `(ideal x) + y`, so only one token may stand without brackets.
    if (value.shape == Shape::kPolynomial && lexer_.peek().offset != second.offset) {
      lexer_.fail(start, "write brackets around this polynomial");
    }
    if (value.shape != Shape::kPolynomial && !value.has_generators()) {
      lexer_.fail(start, "expected polynomials");
    }
    require_end_of_argument();
    return value;
  }

  void require_end_of_argument() const {
    const Token& next = lexer_.peek();
    if (lexer_.at_end() || next.closes() || next.is_among(", ; + == != << | % do list")) return;
    lexer_.fail("what " + describe(next) + " does to the ideal is not understood");
  }

  Value take_continuation(Value value) override {
    if (value.shape == Shape::kField && lexer_.peek().is("[")) {
      ScriptRing ring = take_macaulay2_ring(*this, *value.ring);
      const Variables variables = ring.variables;
      value = enter(std::move(ring));
      bind(variables);
    }
    if (value.shape == Shape::kRing && lexer_.peek().is("/")) {
      return take_macaulay2_quotient(*this, value);
    }
    if (value.shape == Shape::kRing || value.shape == Shape::kQuotient) refuse_derived_ring();
    while (value.has_generators() && lexer_.peek().is("+")) {
      const Token plus = lexer_.take();
      const Value summand = take_operand();
      if (value.shape != Shape::kIdeal || summand.shape != Shape::kIdeal) {
        lexer_.fail(plus, "of sums, only those of two polynomials or two ideals are understood");
      }
      value = join(std::move(value), summand, plus);
    }
    return value;
  }

  void refuse_derived_ring() const {
    if (lexer_.peek().is("/")) lexer_.fail("a quotient ring is not supported");
    if (lexer_.peek().is("[")) {
      lexer_.fail(
          "coefficients in a ring are not supported; make a field of it with frac(...) for "
          "parameters, or with toField(...)");
    }
  }

  Value take_request() override {
    take_request_word();
    const bool bracketed = lexer_.accept("(");
    std::optional<Value> ideal = take_earlier_ideal();
    if (!ideal) ideal = bracketed ? take_generators() : take_argument();
    while (bracketed && lexer_.accept(",")) {
      if (!lexer_.peek().is_among("Strategy Algorithm ChangeMatrix Syzygies")) fail_option();
      skip_option_value(lexer_);
    }
    if (bracketed) lexer_.expect(")");
    require_end_of_argument();
    return *ideal;
  }

  // Taken whole, an ideal needs no name that a later ring has taken over.
  std::optional<Value> take_earlier_ideal() {
    const Value* earlier = scope_.find_earlier_ideal(lexer_.peek().text);
    if (earlier == nullptr || !lexer_.peek().is_name()) return std::nullopt;
    count_copy(*earlier, lexer_.peek());
    Value ideal = *earlier;
    ideal.name = lexer_.take().text;
    return ideal;
  }

  std::optional<Token> defined_function() const override {
    Lexer ahead = lexer_;
    const Token name = ahead.take();
    if (!name.is_name() || !ahead.take().is_among("= :=")) return std::nullopt;
    return opens_arrow_function(ahead) ? std::optional(name) : std::nullopt;
  }
};

}  // namespace

Reading read_macaulay2_script(const Request& request) { return Macaulay2Script(request).read(); }

}  // namespace gbcert::common

// Mathematica: `GroebnerBasis[polynomials, variables, options]`.
#include "common/scripts/readers.hpp"
#include "common/scripts/rings.hpp"
#include "common/text/characters.hpp"

namespace gbcert::common {
namespace {

constexpr Language kMathematica{
    .syntax = Syntax::kMathematica,
    .adjacency = Adjacency::kProduct,
    .symbolic = true,
    .relations = "== !=",
    .lines_end_statements = true,
    .exits = "Quit Exit",
    .keywords = "If For While Do Module Block With Print",
    .requests = "GroebnerBasis",
    .assignments = "= := ++ -- =.",
    .mutators =
        "AppendTo PrependTo Clear ClearAll Remove Table Do Sum Product Module Block With "
        "Function Manipulate",
    .functions = ":= & Function",
    .settings = "SetOptions Unprotect Get << ToExpression Set SetDelayed Evaluate /: Symbol",
    .remedy = "have Mathematica print the generators in InputForm, and give that list",
};

constexpr std::string_view kMathematicaConstants = "I E Pi Degree Infinity GoldenRatio EulerGamma";

class MathematicaScript : public Script {
 public:
  explicit MathematicaScript(const Request& request) : Script(request, kMathematica) {}

 private:
  bool take_statement() override {
    if (at_builtin("Clear ClearAll Remove")) return take_clearing();
    const std::optional<std::string> name = take_target("=");
    if (name) take_assignment(*name);
    return name.has_value();
  }

  bool take_clearing() {
    lexer_.take();
    lexer_.expect("[");
    do {
      const Token token = lexer_.take();
      if (token.is_name()) {
        scope_.forget(token.text, locate(lexer_.position(token), "it is cleared here"));
        scope_.undefine(std::string(token.text));
      } else if (token.is_string() && token.text == "Global`*") {
        scope_.clear();
      } else {
        scope_.forget_everything(locate(lexer_.position(token), "this may clear any name"));
      }
    } while (lexer_.accept(","));
    return lexer_.accept("]") && lexer_.at_end();
  }

  std::optional<Value> take_construction() override {
    if (lexer_.accept("{")) return take_entries("}");
    if (!at_builtin("Join") || !lexer_.accept_phrase("Join [")) return std::nullopt;
    Value list = take_generators();
    while (lexer_.peek().is(",")) {
      const Token comma = lexer_.take();
      list = join(std::move(list), take_generators(), comma);
    }
    lexer_.expect("]");
    return list;
  }

  Value take_request() override {
    lexer_.take();
    lexer_.expect("[");
    Value ideal = take_value();
    lexer_.expect(",");
    const Token start = lexer_.peek();
    ScriptRing ring{symbols_of(take_value()), rationals(), {{}, NamedOrder::kLex}};
    for (const std::string& name : ring.variables.spellings()) {
      if (is_one_of(name, kMathematicaConstants) || name.find('(') != name.npos) {
        lexer_.fail(start, "'" + abridge(name) + "' cannot be a variable in Mathematica");
      }
    }
    has_rational_functions_ = false;
    for (Names given; lexer_.accept(",");) {
      if (!given.insert(lexer_.peek().text).second) lexer_.fail("this option is given twice");
      take_option(ring);
    }
    lexer_.expect("]");
    return in_ring(std::move(ideal), std::move(ring),
                   [this](const std::string& name) { return obstacle_to_parameter(name); });
  }

  std::string obstacle_to_parameter(const std::string& name) const {
    const bool is_capital = name.front() >= 'A' && name.front() <= 'Z';
    if (name == "E" || (is_capital && name.size() > 1 && is_letter(name[1])) ||
        name.find_first_of("(_") != name.npos) {
      return "it may be a constant or a function's value";
    }
    return has_rational_functions_ ? ""
                                   : "Mathematica would make it a last variable; list it, or add "
                                     "CoefficientDomain -> RationalFunctions";
  }

  void take_option(ScriptRing& ring) {
    if (!lexer_.peek_second().is("->")) {
      lexer_.fail(
          "variables to eliminate are not read here; list all of them, and use --eliminate");
    }
    if (lexer_.accept_phrase("Modulus ->")) {
      ring.characteristic = take_prime();
    } else if (lexer_.accept_phrase("MonomialOrder ->")) {
      ring.order = take_order(ring.variables.size());
    } else if (lexer_.accept_phrase("Method ->")) {
      skip_option_value(lexer_);
    } else if (lexer_.accept_phrase("CoefficientDomain -> RationalFunctions")) {
      has_rational_functions_ = true;
    } else if (!lexer_.accept_phrase("CoefficientDomain -> Rationals") &&
               !lexer_.accept_phrase("Sort -> False")) {
      fail_option();
    }
  }

  Order take_order(std::size_t variable_count) {
    if (lexer_.accept("Lexicographic")) return {{}, NamedOrder::kLex};
    if (lexer_.accept("DegreeLexicographic")) return {{}, NamedOrder::kDeglex};
    if (lexer_.accept("DegreeReverseLexicographic")) return {};
    const Token start = lexer_.peek();
    if (!lexer_.accept("{")) lexer_.fail("the order " + describe(start) + " is not understood");
    Order order{{}, NamedOrder::kLex};
    do {
      order.weights.push_back(take_script_weights(*this));
    } while (lexer_.accept(","));
    lexer_.expect("}");
    if (order.weights.size() != variable_count) lexer_.fail(start, "the matrix must be square");
    return order;
  }

  std::optional<Token> defined_function() const override {
    Lexer ahead = lexer_;
    const Token name = ahead.take();
    if (!name.is_name() || !ahead.accept("[")) return std::nullopt;
    while (!ahead.at_end() && !ahead.accept("]")) ahead.take();
    return ahead.peek().is(":=") ? std::optional(name) : std::nullopt;
  }

  bool has_rational_functions_ = false;  // the request in hand has
};

}  // namespace

Reading read_mathematica_script(const Request& request) {
  return MathematicaScript(request).read();
}

}  // namespace gbcert::common

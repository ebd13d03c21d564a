// The statements of a Macaulay2 script: assignments are read, what only prints is passed over, and
// all else is refused. A statement ends with its line, unless a bracket or an operator is open.
#include <fmt/core.h>

#include "common/dialects/rings.hpp"
#include "common/limits.hpp"
#include "common/text/characters.hpp"

namespace gbcert::common {
namespace {

constexpr std::string_view kMacaulay2BasisCommands = "gb groebnerBasis";
// These leave an ideal the same ideal.
constexpr std::string_view kMacaulay2Conversions =
    "ideal matrix gens generators flatten entries first toList";
constexpr std::string_view kMacaulay2Harmless =
    "print << stdio toString toExternalString netList transpose gens generators gb groebnerBasis "
    "flatten entries first leadTerm dim codim degree numgens hilbertSeries hilbertPolynomial basis "
    "betti describe time elapsedTime needsPackage loadPackage restart oo assert ideal";
// Their results are not ideals, so cannot be the problem.
constexpr std::string_view kMacaulay2Measures =
    "toString toExternalString dim codim degree numgens hilbertSeries hilbertPolynomial betti";

std::string_view macaulay2_obstacle(const Token& token) {
  if (token.is_among("for while scan apply")) return "a loop";
  if (token.is_among("if try")) return "a condition";
  if (token.is("->")) return "a function";
  if (token.is_among("value load needs input")) return "running other text";
  if (token.is_among("= := <-")) return "a reassignment";
  if (token.is_among("QQ ZZ GF RR CC")) return "a second ring";
  if (token.is("use")) return "a change of ring";
  if (token.is("DegreeLimit")) return "a bound on the computation";
  if (token.is("///")) return "a string between ///";
  return {};
}

// What a value is, and whether its generators are those of an ideal that was seen before.
enum class Shape : std::uint8_t { kPolynomial, kList, kIdeal };
enum class Origin : std::uint8_t { kNoIdeal, kNewIdeal, kKnownIdeal };
struct Kind {
  Shape shape;
  Origin origin;
};

class Macaulay2Reader {
 public:
  explicit Macaulay2Reader(const Request& request)
      : script_(request, Syntax::kMacaulay2, notation()), lexer_(script_.lexer()) {}

  Reading read() {
    while (!lexer_.at_end() && !lexer_.peek().is("end") && !lexer_.peek().is("exit") &&
           !lexer_.peek().is("quit")) {
      if (lexer_.accept(";")) continue;
      take_statement();
      expect_statement_end();
    }
    return script_.finish();
  }

 private:
  Notation notation() {
    Notation notation;
    notation.ends_before = [this](const Token& next) { return depth_ == 0 && next.starts_line; };
    return notation;
  }

  bool at_statement_end() const {
    return lexer_.at_end() || lexer_.peek().is(";") || lexer_.peek().starts_line;
  }

  void expect_statement_end() const {
    if (!at_statement_end()) lexer_.fail_expected("an operator or the end of the statement");
  }

  bool at_assignment() const {
    Lexer ahead = lexer_;
    if (!ahead.peek().is_name()) return false;
    ahead.take_variable();
    return ahead.peek().is("=") || ahead.peek().is(":=");
  }

  void take_statement() {
    const Token start = lexer_.peek();
    if (lexer_.accept_phrase("printWidth =") || lexer_.accept_phrase("gbTrace =")) {
      skip_statement(true);
    } else if (lexer_.accept("use")) {
      const bool bracketed = lexer_.accept("(");
      if (!lexer_.accept(ring_name_)) script_.refuse(start, "a change of ring");
      refuse_derived_ring();
      if (bracketed) lexer_.expect(")");
    } else if (at_assignment()) {
      const std::string name = script_.take_new_name();
      lexer_.take();
      take_value(name, start);
    } else if (take_field_or_ring("", start)) {
      return;
    } else if (start.kind == TokenKind::kString || start.is_among(kMacaulay2Harmless) ||
               script_.is_defined(std::string(start.text)) || !macaulay2_obstacle(start).empty()) {
      skip_statement(true);
    } else if (start.is("+") || start.is("-") || start.is("*")) {
      lexer_.fail("Macaulay2 ends a statement with its line; put this operator on the line above");
    } else {
      script_.refuse(start, fmt::format("the statement {}", describe(start)));
    }
  }

  bool take_field_or_ring(const std::string& name, const Token& start) {
    const Lexer before = lexer_;
    const bool bracketed = lexer_.accept("(");
    const std::string word(lexer_.peek().text);
    if (word == ring_name_ && script_.has_ring()) {
      lexer_.take();
      refuse_derived_ring();
      lexer_ = before;
      return false;
    }
    std::optional<Characteristic> field = take_macaulay2_field(script_);
    if (!field && fields_.contains(word)) field = fields_.at(std::string(lexer_.take().text));
    if (!field) {
      lexer_ = before;
      return false;
    }
    const bool closed = bracketed && lexer_.accept(")");
    if (lexer_.peek().is("[")) {
      take_macaulay2_ring(script_, start, *field);
      ring_name_ = name;
      if (bracketed && !closed) lexer_.expect(")");
      refuse_derived_ring();
    } else {
      fields_[name] = *field;
    }
    if (!script_.is_defined(name)) script_.define(name, {{}, {}, "it is a ring"});
    return true;
  }

  void refuse_derived_ring() const {
    Lexer ahead = lexer_;
    while (ahead.peek().is(")")) ahead.take();
    if (ahead.peek().is("/")) script_.refuse(ahead.peek(), "a quotient ring");
    if (ahead.peek().is("[")) script_.refuse(ahead.peek(), "a ring with parameters");
  }

  void take_value(const std::string& name, const Token& start) {
    if (take_field_or_ring(name, start)) return;
    const Token first = lexer_.peek();
    const Token second = lexer_.peek_second();
    if (first.is_natural() &&
        (second.starts_line || second.is(";") || second.kind == TokenKind::kEnd)) {
      Definition number{Expression(lexer_.source(), first.offset), {}, {}};
      number.polynomial->append_term(first.offset, first.digits(), {});
      if (first.text.size() <= 10) number.integer = std::stoll(first.digits());
      lexer_.take();
      return script_.define(name, number);
    }
    const auto read = [&] {
      depth_ = calls_ = 0;
      Generators generators;
      const Kind kind = take_sum(generators);
      expect_statement_end();
      if (kind.shape == Shape::kPolynomial)
        return script_.define(name, {std::move(generators[0]), {}, {}});
      kinds_[name] = {kind.shape,
                      kind.origin == Origin::kNoIdeal ? kind.origin : Origin::kKnownIdeal};
      script_.define_ideal(name, start, std::move(generators), kind.origin == Origin::kNewIdeal);
    };
    // Values have no declared type, so one that is not understood may be an ideal.
    script_.define_or_set_aside(name, !first.is_among(kMacaulay2Measures), read,
                                [&] { skip_statement(false); });
  }

  // A basis that is asked for in passing may be that of an ideal with no name.
  void skip_statement(bool find_ideals) {
    std::size_t depth = 0;
    bool open = true;
    bool only_shows = true;  // or else it may make another ideal of the one that it names
    std::optional<Token> unnamed;
    while (!lexer_.at_end() && (depth > 0 || open || !at_statement_end())) {
      const Token token = lexer_.peek();
      if (const std::string_view obstacle = macaulay2_obstacle(token); !obstacle.empty()) {
        script_.refuse(token, obstacle);
      }
      if (find_ideals && (token.is("ideal") || token.is("gb") || token.is("groebnerBasis"))) {
        Generators generators;
        depth_ = depth;
        if (take_sum(generators).origin == Origin::kNewIdeal) {
          script_.define_ideal("", token, generators, true);
          if (token.is("ideal")) unnamed = token;
        }
        open = false;
        continue;
      }
      if (token.closes() && depth == 0) lexer_.fail("this bracket closes nothing");
      depth += token.opens() ? 1 : token.closes() ? -1 : 0;
      open = lexer_.take().kind == TokenKind::kSymbol && !token.closes();
      only_shows =
          only_shows && (token.opens() || token.closes() || token.kind == TokenKind::kString ||
                         token.is_among(kMacaulay2Harmless) || token.is("endl"));
      if (token.is(ring_name_)) refuse_derived_ring();
    }
    if (unnamed && !only_shows)
      script_.refuse(*unnamed, "computing with an ideal that has no name");
  }

  Kind take_sum(Generators& generators) {
    Kind kind = take_operand(generators);
    while (kind.shape != Shape::kPolynomial && lexer_.peek().is("+") &&
           (depth_ > 0 || !at_statement_end())) {
      const Token plus = lexer_.take();
      if (kind.shape != Shape::kIdeal || take_operand(generators).shape != Shape::kIdeal) {
        lexer_.fail(plus, "of sums, only those of two polynomials or two ideals are understood");
      }
      kind.origin = Origin::kNewIdeal;
    }
    return kind;
  }

  Kind take_operand(Generators& generators) {
    const Token start = lexer_.peek();
    if (script_.take_named_generators(generators)) return kinds_.at(std::string(start.text));
    if (start.is("{")) return take_list(generators);
    const bool is_basis = start.is_among(kMacaulay2BasisCommands);
    if (!start.is_name() || script_.is_defined(std::string(start.text)) ||
        (!is_basis && !start.is_among(kMacaulay2Conversions))) {
      generators.push_back(script_.parser().take_polynomial());
      return {Shape::kPolynomial, Origin::kNoIdeal};
    }
    if (is_basis) script_.require_problem(start);
    if (++calls_ > kMaxCallDepth) {
      throw LimitError(lexer_.position(start), "calls are nested too deeply");
    }
    lexer_.take();
    if (start.is("first") && !lexer_.peek().is("entries")) {
      lexer_.fail(start, "'first' is understood only in 'first entries'");
    }
    Kind kind = take_argument(generators);
    --calls_;
    kind.shape = start.is("ideal") ? Shape::kIdeal : Shape::kList;
    if (kind.origin == Origin::kNoIdeal && (start.is("ideal") || is_basis)) {
      kind.origin = Origin::kNewIdeal;
    }
    return kind;
  }

  Kind take_argument(Generators& generators) {
    if (lexer_.peek().is("(")) return take_list(generators);
    const Token start = lexer_.peek();
    if (start.kind == TokenKind::kString) {
      lexer_.fail("polynomials in a string are not understood; write them with '*' and '^'");
    }
    const Token second = lexer_.peek_second();
    const Kind kind = take_operand(generators);
    // `ideal x + y` is `(ideal x) + y`, so only one token may stand without brackets.
    if (kind.shape == Shape::kPolynomial && lexer_.peek().offset != second.offset) {
      lexer_.fail(start, "write brackets around this polynomial");
    }
    return kind;
  }

  Kind take_list(Generators& generators) {
    const Token open = lexer_.take();
    if (++depth_ > kMaxCallDepth) {
      throw LimitError(lexer_.position(open), "lists are nested too deeply");
    }
    Kind kind{Shape::kList, Origin::kNoIdeal};
    for (bool first = true; !lexer_.peek().closes(); first = false) {
      if (!first) lexer_.expect(",");
      if (!first && lexer_.peek().is("{")) lexer_.fail("a matrix of several rows is not supported");
      const Origin origin = take_sum(generators).origin;
      kind.origin = first ? origin : Origin::kNoIdeal;
    }
    --depth_;
    lexer_.expect(open.is("(") ? ")" : "}");
    return kind;
  }

  Script script_;
  Lexer& lexer_;
  std::string ring_name_;
  std::map<std::string, Characteristic> fields_;
  std::map<std::string, Kind> kinds_;
  std::size_t depth_ = 0;  // of brackets around the polynomial in hand
  std::size_t calls_ = 0;
};

}  // namespace

Reading read_macaulay2_script(const Request& request) { return Macaulay2Reader(request).read(); }

}  // namespace gbcert::common

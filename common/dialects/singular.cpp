// The statements of a Singular script: declarations are read, what only prints is passed over,
// and all else is refused.
#include <fmt/core.h>

#include "common/dialects/rings.hpp"
#include "common/limits.hpp"
#include "common/text/characters.hpp"

namespace gbcert::common {
namespace {

constexpr std::string_view kSingularBasisCommands =
    "std groebner slimgb stdfglm stdhilb sba modStd";
constexpr std::string_view kSingularOtherTypes =
    "bigint intvec intmat list matrix module vector string link resolution";
constexpr std::string_view kSingularHarmless =
    "LIB option print printf write string size ncols dim vdim degree mult hilb kbase lead "
    "leadmonom "
    "reduce NF lift liftstd syz timer rtimer basering nvars listvar show system";
constexpr std::string_view kSingularDisplaySettings =
    "short printlevel echo timer rtimer pagewidth";

std::string_view singular_obstacle(const Token& token) {
  if (token.is_among("for while")) return "a loop";
  if (token.is_among("if else")) return "a condition";
  if (token.is("proc")) return "a procedure";
  if (token.is("qring")) return "a quotient ring";
  if (token.is("minpoly")) return "an extension field (minpoly)";
  if (token.is_among("setring keepring")) return "a change of ring";
  if (token.is_among("degBound multBound noether")) return "a bound on the computation";
  if (token.is("execute")) return "running text with execute";
  if (token.is_among("= ++ -- kill")) return "a reassignment";
  return {};
}

class SingularReader {
 public:
  explicit SingularReader(const Request& request)
      : script_(request, Syntax::kSingular, notation()), lexer_(script_.lexer()) {}

  Reading read() {
    while (!lexer_.at_end() && !lexer_.peek().is_among("quit exit $")) {
      if (!lexer_.peek().is(";")) take_statement();
      if (!lexer_.at_end()) lexer_.expect(";");
    }
    return script_.finish();
  }

 private:
  static Notation notation() {
    Notation notation;
    notation.words = Words::kSingularScript;
    return notation;
  }

  void take_statement() {
    const Token start = lexer_.peek();
    if (lexer_.accept("ring")) {
      if (script_.has_ring()) script_.refuse(start, "a second ring");
      const std::string name = lexer_.take_variable();
      take_singular_ring(script_, start);
      // Inside the ring its variables hide its name, as in `ring r = 0, (r, s), dp`.
      if (!script_.is_defined(name)) script_.define(name, {{}, {}, "it is a ring"});
    } else if (lexer_.accept("ideal") || lexer_.accept("def")) {
      take_ideal_declaration(start);
    } else if (lexer_.accept("poly") || lexer_.accept("number") || lexer_.accept("int")) {
      take_polynomial_declaration(start);
    } else if (start.is_among(kSingularOtherTypes) && lexer_.peek_second().is_name()) {
      lexer_.take();
      script_.define(script_.take_new_name(),
                     {{}, {}, fmt::format("a {} is not understood", start.text)});
      lexer_.accept("=");
      skip_statement(true);
    } else if (start.is_among(kSingularDisplaySettings) && lexer_.peek_second().is("=")) {
      lexer_.take();
      lexer_.take();
      skip_statement(true);
    } else if (start.kind == TokenKind::kString || start.is_among(kSingularHarmless) ||
               start.is_among(kSingularBasisCommands) ||
               script_.is_defined(std::string(start.text)) || !singular_obstacle(start).empty()) {
      skip_statement(true);
    } else {
      script_.refuse(start, fmt::format("the statement {}", describe(start)));
    }
  }

  // A basis that is asked for in passing may be that of an ideal with no name.
  void skip_statement(bool find_ideals) {
    while (!at_statement_end()) {
      const Token token = lexer_.peek();
      if (const std::string_view obstacle = singular_obstacle(token); !obstacle.empty()) {
        script_.refuse(token, obstacle);
      }
      if (find_ideals && at_basis_command()) {
        Generators generators;
        if (!take_ideal_sum(generators, 0)) script_.define_ideal("", token, generators, true);
      } else {
        lexer_.take();
      }
    }
  }

  bool at_statement_end() const { return lexer_.at_end() || lexer_.peek().is(";"); }

  bool at_basis_command() const {
    return lexer_.peek().is_name() && lexer_.peek().is_among(kSingularBasisCommands) &&
           lexer_.peek_second().is("(");
  }

  void expect_statement_end() const {
    if (!at_statement_end()) lexer_.fail_expected("an operator or ';'");
  }

  void take_polynomial_declaration(const Token& type) {
    std::string name = script_.take_new_name();
    while (lexer_.accept(",")) {
      script_.define(std::exchange(name, script_.take_new_name()),
                     {{}, {}, "it is given no value"});
      if (lexer_.peek().is("=")) script_.refuse(type, "assigning to several names at once");
    }
    if (!lexer_.accept("=")) return script_.define(name, {{}, {}, "it is given no value"});
    const auto read = [&] {
      const Token start = lexer_.peek();
      const bool is_int = type.is("int");
      Definition definition;
      if (is_int && start.is_natural() && lexer_.peek_second().is(";")) {  // needs no ring yet
        definition.integer = lexer_.take_integer("an int", kMaxWeight - 1);
        definition.polynomial.emplace(lexer_.source(), start.offset);
        definition.polynomial->append_term(start.offset, start.digits(), {});
      } else {
        definition.polynomial = script_.parser().take_polynomial();
        if (is_int) definition.integer = script_.parser().last_integer();
        if (is_int && !definition.integer) lexer_.fail(start, "this is not an int");
      }
      expect_statement_end();
      script_.define(name, std::move(definition));
    };
    script_.define_or_set_aside(name, false, read, [&] { skip_statement(true); });
  }

  void take_ideal_declaration(const Token& start) {
    const std::string name = script_.take_new_name();
    if (!lexer_.accept("=")) {
      script_.refuse(start, "an ideal that is declared empty and filled by reassignment");
    }
    const auto read = [&] {
      Generators generators;
      const bool is_known = take_ideal_list(generators, 0);
      expect_statement_end();
      script_.define_ideal(name, start, std::move(generators), !is_known);
    };
    script_.define_or_set_aside(name, true, read, [&] { skip_statement(false); });
  }

  // These return whether what they took is just an ideal named earlier, or a basis of it.
  bool take_ideal_list(Generators& generators, std::size_t depth) {
    bool is_known = take_ideal_sum(generators, depth);
    for (; lexer_.accept(","); is_known = false) take_ideal_sum(generators, depth);
    return is_known;
  }

  bool take_ideal_sum(Generators& generators, std::size_t depth) {
    const std::optional<bool> is_known = take_ideal(generators, depth);
    if (!is_known) {
      generators.push_back(script_.parser().take_polynomial());
      return false;
    }
    if (!lexer_.peek().is("+")) return *is_known;
    while (lexer_.accept("+")) {
      if (!take_ideal(generators, depth)) {
        lexer_.fail(
            "adding a polynomial to an ideal is not understood; write ideal(...) around it");
      }
    }
    return false;
  }

  // Nothing, if no ideal begins here.
  std::optional<bool> take_ideal(Generators& generators, std::size_t depth) {
    const Token start = lexer_.peek();
    if (script_.take_named_generators(generators)) return true;
    const bool is_basis = at_basis_command();
    if (!is_basis && !start.is("ideal")) return std::nullopt;
    if (is_basis) script_.require_problem(start);
    if (depth == kMaxCallDepth)
      throw LimitError(lexer_.position(start), "calls are nested too deeply");
    lexer_.take();
    lexer_.expect("(");
    const bool is_known =
        is_basis ? take_ideal_sum(generators, depth + 1) : take_ideal_list(generators, depth + 1);
    lexer_.expect(")");
    return is_known;
  }

  Script script_;
  Lexer& lexer_;
};

}  // namespace

Reading read_singular_script(const Request& request) { return SingularReader(request).read(); }

}  // namespace gbcert::common

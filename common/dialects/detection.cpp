// Tells the dialects apart by how a file begins. A file that nearly is in msolve's format goes to
// that reader, to be refused: as a plain list its header would silently become polynomials.
#include <fmt/core.h>

#include "common/dialects/layout.hpp"
#include "common/dialects/reading.hpp"
#include "common/limits.hpp"
#include "common/text/characters.hpp"

namespace gbcert::common {
namespace {

constexpr std::string_view kDialects =
    "msolve singular macaulay2 plain json sympy giac maxima sage magma maple mathematica oscar";
// Enough for a header with the most variables, each with two indices.
constexpr std::size_t kTokensInspected = 10 * kMaxVariables;

// The first tokens, as far as they can be read in this syntax.
std::vector<Token> first_tokens(const Request& request, Syntax syntax) {
  std::vector<Token> tokens;
  try {
    for (Lexer lexer(request.source, syntax);
         !lexer.at_end() && tokens.size() < kTokensInspected;) {
      tokens.push_back(lexer.peek());
      lexer.take();
    }
  } catch (const InputError&) {
    // The reader that is chosen will say what is wrong.
  }
  tokens.resize(tokens.size() + 3, {.starts_line = true});  // so that looking ahead needs no test
  return tokens;
}

// The index after the names, indices and commas that begin at `at`.
std::size_t skip_names(const std::vector<Token>& tokens, std::size_t at) {
  while (tokens[at].is_name()) {
    for (++at; tokens[at].opens() && tokens[at + 1].is_natural();) {
      for (++at; tokens[at].is_natural() || tokens[at].is(",");) ++at;
      if (tokens[at].closes()) ++at;
    }
    if (!tokens[at].is(",")) break;
    ++at;
  }
  return at;
}

bool is_lone_number(const std::vector<Token>& tokens, std::size_t at) {
  return tokens[at].starts_line && tokens[at].kind == TokenKind::kNumber &&
         tokens[at + (tokens[at + 1].is(",") ? 2 : 1)].starts_line;
}

bool has_msolve_header(const std::vector<Token>& tokens, bool is_basis) {
  const std::size_t at = skip_names(tokens, 0);
  if (at == 0 || !is_lone_number(tokens, at)) return false;
  // A basis may well begin with the polynomials x, y and 0, but then with commas.
  return !is_basis || (!tokens[at - 1].is(",") && !tokens[at + 1].is(",") &&
                       tokens[at + 1].kind != TokenKind::kEnd);
}

bool has_damaged_msolve_header(const std::vector<Token>& tokens) {
  const std::size_t after_names = skip_names(tokens, 0);
  if (after_names > 0 && tokens[after_names].starts_line) return true;
  std::size_t lines = 0;
  for (std::size_t at = 0; tokens[at].kind != TokenKind::kEnd && lines < 4; ++at) {
    if (!tokens[at].starts_line) continue;
    if (++lines <= 2 && is_lone_number(tokens, at) && tokens[at + 1].kind != TokenKind::kEnd &&
        !tokens[at + 1].is(",")) {
      return true;
    }
    const std::size_t next = skip_names(tokens, at);
    if (next > at && is_lone_number(tokens, next)) return true;
  }
  return false;
}

bool is_singular_script(const Request& request) {
  const std::vector<Token> tokens = first_tokens(request, Syntax::kSingular);
  for (std::size_t at = 0; tokens[at].kind != TokenKind::kEnd; ++at) {
    if (at > 0 && !tokens[at - 1].is(";") && !tokens[at].starts_line) continue;
    if (tokens[at].is("LIB") && tokens[at + 1].kind == TokenKind::kString) return true;
    if (tokens[at].is_among("ring qring ideal poly") && tokens[at + 1].is_name() &&
        (tokens[at + 2].is("=") || (tokens[at].is("ring") && tokens[at + 2].is(";")))) {
      return true;
    }
  }
  return false;
}

bool is_macaulay2_script(const Request& request) {
  const std::vector<Token> tokens = first_tokens(request, Syntax::kMacaulay2);
  bool in_foreign_comment = false;
  for (std::size_t at = 0; tokens[at].kind != TokenKind::kEnd; ++at) {
    if (tokens[at].starts_line) in_foreign_comment = false;
    in_foreign_comment |=
        tokens[at].is("#") || tokens[at].is("%") || (tokens[at].is("/") && tokens[at + 1].is("/"));
    if (in_foreign_comment || (!tokens[at].starts_line && (at == 0 || !tokens[at - 1].is(";"))))
      continue;
    const bool assigns = tokens[at + 1].is("=") || tokens[at + 1].is(":=");
    std::size_t value = assigns && !tokens[at].is("domain") ? at + 2 : at;
    if (tokens[value].is("(")) ++value;
    const std::string_view word = tokens[value].text;
    if (is_one_of(word.substr(0, word.find('_')), "QQ ZZ GF RR CC frac") &&
        (assigns || word == "GF" || tokens[value + 1].is("[") || tokens[value + 1].is("/"))) {
      return true;
    }
  }
  return false;
}

}  // namespace

std::string_view evident_dialect(const Request& request) {
  if (has_msolve_header(first_tokens(request, Syntax::kGeneric), false)) return "msolve";
  if (is_singular_script(request)) return "singular";
  return is_macaulay2_script(request) ? "macaulay2" : "";
}

Reading read_any(const Request& request) {
  const std::string& dialect = request.dialect;
  if (!dialect.empty() && !is_one_of(dialect, kDialects)) {
    throw InputError({"--from"}, fmt::format("unknown dialect '{}'; choose from: {}",
                                             abridge(dialect), kDialects));
  }
  const auto allows = [&](std::string_view name) { return dialect.empty() || dialect == name; };
  // With variables from elsewhere, a system's name may also mean a list as that system prints it.
  const auto demands = [&](std::string_view name) {
    return dialect == name && request.variables == nullptr;
  };
  const std::vector<Token> tokens = first_tokens(request, Syntax::kGeneric);
  const bool has_header = allows("msolve") && has_msolve_header(tokens, request.is_basis);

  if (!has_header && (demands("singular") || (allows("singular") && is_singular_script(request)))) {
    return read_singular_script(request);
  }
  if (!has_header &&
      (demands("macaulay2") || (allows("macaulay2") && is_macaulay2_script(request)))) {
    return read_macaulay2_script(request);
  }
  if (!request.ideal.empty()) {
    throw InputError({"--ideal"}, "only a Singular or Macaulay2 script has ideals to choose from");
  }
  if (dialect == "json" ||
      (allows("json") && tokens[0].is("{") && tokens[1].kind == TokenKind::kString)) {
    return read_json(request);
  }
  if (allows("sympy") && tokens[0].is("from") && tokens[1].is("sympy"))
    return read_sympy_module(request);
  if (has_header || (dialect == "msolve" && !request.is_basis)) return read_msolve_input(request);
  if (dialect.empty() && request.variables == nullptr && has_damaged_msolve_header(tokens)) {
    refuse_two_dimensions(*request.source, request.source->text());
    return read_msolve_input(request);
  }
  return read_list(request);
}

}  // namespace gbcert::common

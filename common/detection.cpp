// Tells the dialects apart by how a file begins. A file that nearly is in msolve's format goes to
// that reader, to be refused: as a plain list its header would silently become polynomials.
#include <fmt/format.h>

#include "common/dialects/layout.hpp"
#include "common/reading.hpp"
#include "common/scripts/readers.hpp"
#include "common/text/characters.hpp"

namespace gbcert::common {
namespace {

constexpr std::string_view kDialects =
    "msolve singular macaulay2 plain json sympy giac maxima sage magma maple mathematica oscar "
    "julia";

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

}  // namespace

std::string_view evident_dialect(const Request& request) {
  if (has_msolve_header(first_tokens(request, Syntax::kGeneric), false)) return "msolve";
  const ScriptDialect* script = recognise_script(request);
  return script != nullptr ? script->name : "";
}

Reading read_any(const Request& request) {
  const std::string& dialect = request.dialect;
  if (!dialect.empty() && !is_one_of(dialect, kDialects)) {
    throw InputError(
        fmt::format("unknown dialect '{}'; choose from: {}", abridge(dialect), kDialects));
  }
  const auto allows = [&](std::string_view name) { return dialect.empty() || dialect == name; };
  const std::vector<Token> tokens = first_tokens(request, Syntax::kGeneric);
  const bool has_header = allows("msolve") && has_msolve_header(tokens, request.is_basis);

  if (const ScriptDialect* script = has_header ? nullptr : recognise_script(request)) {
    return script->read(request);
  }
  if (!request.ideal.empty()) {
    throw InputError({"--ideal"}, "only a script has ideals to choose from");
  }
  if (dialect == "json" ||
      (allows("json") && tokens[0].is("{") && tokens[1].kind == TokenKind::kString)) {
    return read_json(request);
  }
  if (allows("sympy") && tokens[0].is("from") && tokens[1].is("sympy")) {
    return read_sympy_module(request);
  }
  if (has_header || (dialect == "msolve" && !request.is_basis)) return read_msolve_input(request);
  if (dialect.empty() && request.variables == nullptr && has_damaged_msolve_header(tokens)) {
    refuse_two_dimensions(*request.source, request.source->text());
    return read_msolve_input(request);
  }
  return read_list(request);
}

}  // namespace gbcert::common

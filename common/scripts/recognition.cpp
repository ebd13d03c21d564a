// Tells the script languages apart by the ways in which they declare a ring or ask for a basis.
#include <array>

#include "common/scripts/readers.hpp"
#include "common/text/characters.hpp"

namespace gbcert::common {
namespace {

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
    if (in_foreign_comment || (!tokens[at].starts_line && (at == 0 || !tokens[at - 1].is(";")))) {
      continue;
    }
    const bool assigns = tokens[at + 1].is("=") || tokens[at + 1].is(":=");
    std::size_t value = assigns && !tokens[at].is("domain") ? at + 2 : at;
    if (tokens[value].is("(")) ++value;
    const std::string_view word = tokens[value].text;
    if (is_one_of(word.substr(0, word.find('_')), "QQ ZZ GF RR CC frac toField") &&
        (assigns || word == "GF" || tokens[value + 1].is("[") || tokens[value + 1].is("/"))) {
      return true;
    }
  }
  return false;
}

// The text without white space, strings, and whatever is a comment in any of the languages.
std::string bare_code(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 8> kSkipped{{{"/*", "*/"},
                                                                                   {"(*", "*)"},
                                                                                   {"-*", "*-"},
                                                                                   {"#=", "=#"},
                                                                                   {"#", "\n"},
                                                                                   {"// ", "\n"},
                                                                                   {"--", "\n"},
                                                                                   {"\"", "\""}}};
  std::string code;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view rest = text.substr(at);
    std::size_t skipped = is_space(rest.front()) ? 1 : 0;
    if (!is_digit(rest.front()) && !is_letter(rest.front())) {
      for (const auto& [opener, closer] : kSkipped) {
        if (skipped > 0 || !rest.starts_with(opener)) continue;
        skipped = std::min(rest.find(closer, opener.size()), rest.size()) + closer.size();
      }
    }
    if (skipped == 0) code += rest.front();
    at += std::max<std::size_t>(skipped, 1);
  }
  return code;
}

struct MarkedDialect {
  ScriptDialect dialect;
  std::string_view marks;
};

// Where one file has the marks of two, it is the first: Julia's rings look like Sage's.
constexpr std::array<MarkedDialect, 5> kMarkedDialects{{
    {{"julia", read_julia_script},
     "=polynomial_ring( usingOscar usingGroebner usingAbstractAlgebra usingNemo"},
    {{"magma", read_magma_script}, ":=PolynomialRing( :=PolynomialAlgebra( :=ideal<"},
    {{"sage", read_sage_script}, "=PolynomialRing( .groebner_basis( .ideal( >=QQ[ >=GF("},
    {{"mathematica", read_mathematica_script}, "GroebnerBasis["},
    {{"maple", read_maple_script}, "with(Groebner Groebner[ Groebner:- tdeg( plex("},
}};

bool has_any(std::string_view code, std::string_view marks) {
  while (!marks.empty()) {
    if (code.find(take_until(marks, ' ')) != std::string_view::npos) return true;
  }
  return false;
}

}  // namespace

const ScriptDialect* recognise_script(const Request& request) {
  static constexpr ScriptDialect kSingularDialect{"singular", read_singular_script};
  static constexpr ScriptDialect kMacaulay2Dialect{"macaulay2", read_macaulay2_script};
  const std::string_view named =
      request.dialect == "oscar" ? "julia" : std::string_view(request.dialect);
  const auto allows = [&](std::string_view name) { return named.empty() || named == name; };
  // With variables from elsewhere, a system's name may also mean a list as that system prints it.
  const auto demands = [&](std::string_view name) {
    return named == name && request.variables == nullptr;
  };
  if (demands("singular") || (allows("singular") && is_singular_script(request))) {
    return &kSingularDialect;
  }
  const std::string code = bare_code(request.source->text());
  for (const MarkedDialect& marked : kMarkedDialects) {
    if (allows(marked.dialect.name) && has_any(code, marked.marks)) return &marked.dialect;
  }
  if (demands("macaulay2") || (allows("macaulay2") && is_macaulay2_script(request))) {
    return &kMacaulay2Dialect;
  }
  return nullptr;
}

}  // namespace gbcert::common

// Where nobody lists the variables, every name would become one. These are the names that may not.
#include <fmt/format.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "common/dialects/list_doubts.hpp"
#include "common/text/characters.hpp"
#include "common/text/words.hpp"

namespace gbcert::common {
namespace {

constexpr std::string_view kLabels =
    "f g h p q F G H P Q I J eq Eq EQ eqn Eqn equ equation Equation pol poly Poly polynomial gen "
    "rel expr var vars variables char characteristic";
constexpr std::string_view kNumberedLabels = "e E r R _";
constexpr std::string_view kConstants =
    "I im ii _i Pi pi PI π oo zoo inf Inf infinity Infinity ComplexInfinity nan NaN Indeterminate "
    "undefined EulerGamma euler_gamma GoldenRatio golden_ratio Catalan True False true false None";
constexpr std::string_view kGreekNames =
    "alpha beta gamma delta epsilon eps zeta eta theta iota kappa lambda lam rho sigma tau "
    "upsilon phi chi psi omega";
constexpr std::string_view kDigits = "0123456789";

// How a name is used, over the whole list.
struct NameUse {
  Token first;
  std::size_t count = 0;
  std::size_t as_label = 0;      // `f =` at the start of an item
  std::size_t alone = 0;         // as a whole item
  std::size_t in_formula = 0;    // next to an operator
  std::size_t after_digits = 0;  // 2j
  std::size_t at_line_start = 0;
  bool after_zero = false;
  bool is_raised = false;
};

struct NameUses {
  std::vector<NameUse> of_variable;
  bool has_stars = false;
  bool has_powers = false;
};

bool is_operator(const Token& token) {
  return token.is_among("+ - * / ^ = == != <>") || token.kind == TokenKind::kSuperscript;
}

NameUses uses_of_names(Lexer lexer, const Variables& variables) {
  NameUses uses{std::vector<NameUse>(variables.size())};
  Token last;
  for (std::size_t depth = 0; !lexer.at_end() && (depth > 0 || !lexer.peek().closes());) {
    const Token token = lexer.peek();
    const Token before = std::exchange(last, token);
    if (!token.is_name()) {
      depth += token.opens() ? 1 : token.closes() ? -1 : 0;
      uses.has_stars |= token.is("*");
      uses.has_powers |= token.is("^") || token.kind == TokenKind::kSuperscript;
      lexer.take();
      continue;
    }
    const bool begins_item = !is_operator(before) && (token.starts_line || before.is_among(", ;") ||
                                                      before.kind == TokenKind::kEnd);
    const bool is_label = begins_item && at_label(lexer);
    const auto variable = variables.find(lexer.take_variable());
    if (!variable) continue;
    const Token& next = lexer.peek();
    const bool glued = before.kind == TokenKind::kNumber && !token.spaced;
    NameUse& use = uses.of_variable[*variable];
    if (use.count++ == 0) use.first = token;
    use.as_label += is_label;
    use.alone += begins_item && (next.starts_line || next.is_among(", ;") || lexer.at_end());
    use.in_formula += glued || is_operator(before) || (is_operator(next) && !next.starts_line);
    use.after_digits += glued;
    use.after_zero |= glued && before.is("0") && token.text.size() > 1;
    use.at_line_start += token.starts_line && (next.spaced || lexer.at_end());
    use.is_raised |= next.is("^") || next.kind == TokenKind::kSuperscript;
  }
  return uses;
}

bool is_ascii_word(std::string_view name) {
  return std::all_of(name.begin(), name.end(),
                     [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); });
}

// In a run of the alphabet, a letter is no constant.
bool may_be_constant(const std::string& name, const NameUse& use, const Variables& variables) {
  if (name == "E") return !variables.find("D");
  if (name == "i") return !use.is_raised && !variables.find("h") && !variables.find("j");
  if (name == "j") return use.after_digits == use.count;
  return is_one_of(name, kConstants);
}

// Mod(1, 7), S(1) or Complex[0, 1], which have the form of an indexed variable.
bool may_be_call(std::string_view spelling) {
  const std::size_t open = spelling.find_first_of("([");
  if (open == std::string_view::npos) return false;
  const std::string_view stem = spelling.substr(0, open);
  if (spelling[open] == '[') return stem.size() > 2 && stem[0] >= 'A' && stem[0] <= 'Z';
  return is_one_of(stem, "S E Z QQ ZZ zeta gamma") ||
         (stem.size() > 2 && is_ascii_word(stem) && !is_one_of(stem, kGreekNames));
}

// A remark, or a first line such as `cyclic-4`.
bool may_be_text(const std::string& name, const NameUse& use, Lexer list) {
  if (is_one_of(name, "and or lp dp")) return true;
  if (name.size() < 3 || !is_ascii_word(name) || is_one_of(name, kGreekNames)) return false;
  if (use.in_formula == 0) return true;
  if (use.count > 1) return false;
  if (list.accept_phrase("- -")) return list.peek().is(name);
  return list.accept(name) && !list.peek().spaced && list.accept("-") && list.take().is_natural() &&
         list.peek().starts_line && !list.at_end();
}

// Among x1, x2, ..., a c that only ever begins lines.
bool may_be_anf_comment(const std::string& name, const NameUse& use, const Variables& variables) {
  const auto is_anf = [](const std::string& other) {
    return other == "c" || (other.starts_with('x') && is_digit(other.back()));
  };
  return name == "c" && use.at_line_start == use.count && variables.size() > 1 &&
         std::all_of(variables.names().begin(), variables.names().end(), is_anf);
}

// xy or x2y in a list that has no '*', even if x and y never stand alone.
bool may_be_run_together(std::string name) {
  std::erase_if(name, is_digit);
  return name.size() > 1 && (name.find_first_not_of("xyzw") == std::string::npos ||
                             name.find_first_not_of("abcd") == std::string::npos);
}

// x2+y2-1: several letters, and numbers that could all be exponents.
bool may_be_short_form(const Variables& variables) {
  const std::vector<std::string>& names = variables.names();
  const auto is_power = [](const std::string& name) {
    return name.size() == 1 ||
           (is_numeral(name.substr(1)) && name[1] != '0' && name.substr(1) != "1");
  };
  const auto has_other_letter = [&](const std::string& name) { return name[0] != names[0][0]; };
  return std::all_of(names.begin(), names.end(), is_power) &&
         std::any_of(names.begin(), names.end(), has_other_letter);
}

}  // namespace

bool at_label(Lexer lexer) {
  if (!lexer.peek().is_name()) return false;
  const std::string name = name_of_spelling(lexer.take_variable());
  if (!lexer.peek().is("=")) return false;
  std::string_view stem = std::string_view(name).substr(0, name.find_first_of(kDigits));
  const bool is_numbered = stem.size() < name.size();
  if (stem.size() > 1 && stem.ends_with('_')) stem.remove_suffix(1);
  return is_one_of(stem, kLabels) || (is_numbered && is_one_of(stem, kNumberedLabels));
}

void refuse_doubtful_names(const Lexer& list, const Variables& inferred, const Variables& symbols) {
  const NameUses uses = uses_of_names(list, inferred);
  const WordSplitter splitter(inferred, Words::kShortForm);
  const bool is_short = !uses.has_stars && !uses.has_powers && may_be_short_form(inferred);
  for (std::size_t v = 0; v < inferred.size(); ++v) {
    const std::string& name = inferred.names()[v];
    const NameUse& use = uses.of_variable[v];
    if (use.count == 0 || symbols.find(name)) continue;
    const auto doubt = [&](std::string_view meaning, std::string_view remedy) {
      list.fail(use.first,
                fmt::format("'{}' may be a variable or {}; {}, or list the variables with --vars",
                            abridge(inferred.spellings()[v]), meaning, remedy));
    };
    if (use.as_label > 0 && use.as_label + use.alone == use.count) {
      doubt("a label", "remove the labels");
    }
    if (may_be_constant(name, use, inferred)) {
      doubt("a constant", "give its equation, if it has one, with --minpoly");
    }
    // 0x1F, or 1_000.
    if (use.after_zero || (use.after_digits > 0 && name.starts_with('_'))) {
      doubt("part of a number", "write the number in plain digits");
    }
    if (may_be_call(inferred.spellings()[v])) doubt("a function's value", "write the number");
    if (splitter.split(name).count > 1 || (!uses.has_stars && may_be_run_together(name)) ||
        (is_short && name.size() > 1)) {
      doubt("a monomial", "write '*' and '^'");
    }
    if (may_be_text(name, use, list) || may_be_anf_comment(name, use, inferred)) {
      doubt("part of a remark", "begin a remark with '#'");
    }
  }
}

}  // namespace gbcert::common

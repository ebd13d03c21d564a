// What differs between languages at the level of tokens: comments, strings and symbols.
#pragma once

#include <cstdint>
#include <string_view>

namespace gbcert::common {

enum class Syntax : std::uint8_t {
  kGeneric,  // lists and options, which take the comments of every system
  kSingular,
  kMacaulay2,
  kPython,
  kMagma,
  kMaple,
  kMathematica,
  kJulia,
};

// What a backslash does at the end of a line.
enum class Backslash : std::uint8_t { kNothing, kJoinsCode, kJoinsCommentsToo };

// Lists are separated by spaces, with longer entries before their prefixes.
struct TokenRules {
  std::string_view line_comment;
  std::string_view comment_opener;
  std::string_view comment_closer;
  bool comments_nest = false;
  Backslash backslash = Backslash::kJoinsCode;
  std::string_view quotes;
  std::string_view symbols;  // of more than one character
  bool stars_are_power = false;
};

const TokenRules& rules_of(Syntax syntax);

// The x of x(1) or x[1]; and of x_1 in Macaulay2, where the underscore is an operator.
inline std::string_view base_of(std::string_view spelling, Syntax syntax) {
  return spelling.substr(0, spelling.find_first_of(syntax == Syntax::kMacaulay2 ? "([{_" : "([{"));
}

}  // namespace gbcert::common

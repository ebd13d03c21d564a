// What differs between languages at the level of tokens: comments, strings and symbols.
#pragma once

#include <array>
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

inline const TokenRules& rules_of(Syntax syntax) {
  using enum Backslash;
  static constexpr std::array<TokenRules, 8> kRules{{
      {"#", "/*", "*/", false, kJoinsCode, "\" '", "... /// ** // == => := -> .. << <= >= != <>",
       true},
      {"//", "/*", "*/", false, kJoinsCommentsToo, "\"", "** == .. <= >= != <> ++ -- ::", true},
      {"--", "-*", "*-", false, kNothing, "/// \"",
       "=== =!= ..< ** // == => := -> <- .. << <= >= != ++", false},
      {"#", "", "", false, kJoinsCode, "\"\"\" ''' \" '", "** // ^^ == := .. <= >= != <<", true},
      {"//", "/*", "*/", false, kJoinsCommentsToo, "\"", "** := -> ..", false},
      {"#", "(*", "*)", true, kJoinsCommentsToo, "\"", "** := :- :: -> .. <= >= <> || ++ --", true},
      {"", "(*", "*)", true, kJoinsCode, "\"",
       "=== =!= //. ** ^^ // == := -> :> .. << <= >= != ++ -- ;; && /. /: =.", false},
      {"#", "#=", "=#", true, kNothing, "\"\"\" \" `", "=== ** // == => -> <= >= != :: ++ --",
       false},
  }};
  return kRules[static_cast<std::size_t>(syntax)];
}

// The x of x(1) or x[1]; and of x_1 in Macaulay2, where the underscore is an operator.
inline std::string_view base_of(std::string_view spelling, Syntax syntax) {
  return spelling.substr(0, spelling.find_first_of(syntax == Syntax::kMacaulay2 ? "([{_" : "([{"));
}

}  // namespace gbcert::common

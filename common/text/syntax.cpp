#include "common/text/syntax.hpp"

namespace gbcert::common {
namespace {

constexpr TokenRules kGenericTokens{
    .line_comment = "#",
    .comment_opener = "/*",
    .comment_closer = "*/",
    .backslash = Backslash::kJoinsCode,
    .quotes = "\" '",
    .symbols = "... /// ** // == => := -> .. << <= >= != <>",
    .stars_are_power = true,
};

constexpr TokenRules kSingularTokens{
    .line_comment = "//",
    .comment_opener = "/*",
    .comment_closer = "*/",
    .backslash = Backslash::kJoinsCommentsToo,
    .quotes = "\"",
    .symbols = "** == .. <= >= != <> ++ -- ::",
    .stars_are_power = true,
};

constexpr TokenRules kMacaulay2Tokens{
    .line_comment = "--",
    .comment_opener = "-*",
    .comment_closer = "*-",
    .backslash = Backslash::kNothing,
    .quotes = "/// \"",
    .symbols = "=== =!= ..< ** // == => := -> <- .. << <= >= != ++",
};

constexpr TokenRules kPythonTokens{
    .line_comment = "#",
    .comment_opener = "",
    .comment_closer = "",
    .backslash = Backslash::kJoinsCode,
    .quotes = R"(""" ''' " ')",
    .symbols = "** // ^^ == := .. <= >= != <<",
    .stars_are_power = true,
};

constexpr TokenRules kMagmaTokens{
    .line_comment = "//",
    .comment_opener = "/*",
    .comment_closer = "*/",
    .backslash = Backslash::kJoinsCommentsToo,
    .quotes = "\"",
    .symbols = "** := -> ..",
};

constexpr TokenRules kMapleTokens{
    .line_comment = "#",
    .comment_opener = "(*",
    .comment_closer = "*)",
    .comments_nest = true,
    .backslash = Backslash::kJoinsCommentsToo,
    .quotes = "\"",
    .symbols = "** := :- :: -> .. <= >= <> || ++ --",
    .stars_are_power = true,
};

constexpr TokenRules kMathematicaTokens{
    .line_comment = "",
    .comment_opener = "(*",
    .comment_closer = "*)",
    .comments_nest = true,
    .backslash = Backslash::kJoinsCode,
    .quotes = "\"",
    .symbols = "=== =!= //. ** ^^ // == := -> :> .. << <= >= != ++ -- ;; && /. /: =.",
};

constexpr TokenRules kJuliaTokens{
    .line_comment = "#",
    .comment_opener = "#=",
    .comment_closer = "=#",
    .comments_nest = true,
    .backslash = Backslash::kNothing,
    .quotes = R"(""" " `)",
    .symbols = "=== ** // == => -> <= >= != :: ++ --",
};

}  // namespace

const TokenRules& rules_of(Syntax syntax) {
  switch (syntax) {
    case Syntax::kSingular:
      return kSingularTokens;
    case Syntax::kMacaulay2:
      return kMacaulay2Tokens;
    case Syntax::kPython:
      return kPythonTokens;
    case Syntax::kMagma:
      return kMagmaTokens;
    case Syntax::kMaple:
      return kMapleTokens;
    case Syntax::kMathematica:
      return kMathematicaTokens;
    case Syntax::kJulia:
      return kJuliaTokens;
    case Syntax::kGeneric:
      break;
  }
  return kGenericTokens;
}

}  // namespace gbcert::common

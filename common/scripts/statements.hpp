// Cuts a script into its top-level statements. A loop or a function is one, with all that it holds.
#pragma once

#include <optional>

#include "common/scripts/language.hpp"
#include "common/text/lexer.hpp"

namespace gbcert::common {

// A lexer that reads the next statement alone, without its terminator; nothing at the script's end.
std::optional<Lexer> take_statement_text(Lexer& script, const Language& language);

// Whether a round bracket opens here that holds a comma of its own, as no polynomial does.
bool opens_tuple(Lexer lexer);
// `k ->` or `(j, k) ->`, but not `(k -> ...)`, which may be called on the spot.
bool opens_arrow_function(Lexer lexer);

// +1 for an opening bracket, -1 for a closing one, and otherwise 0.
int bracket_step(const Token& token, Syntax syntax);

}  // namespace gbcert::common

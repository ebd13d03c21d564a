// Cuts a script into its top-level statements. A loop or a function is one, with all that it holds.
#pragma once

#include <optional>

#include "common/scripts/language.hpp"
#include "common/text/lexer.hpp"

namespace gbcert::common {

// A lexer that reads the next statement alone, without its terminator; nothing at the script's end.
std::optional<Lexer> take_statement_text(Lexer& script, const Language& language);

// `k ->` or `(j, k) ->`, but not `(k -> ...)`, which may be called on the spot.
bool opens_arrow_function(Lexer lexer);

}  // namespace gbcert::common

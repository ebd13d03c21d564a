// Reads one polynomial, as mathematics, and stops at the first token that cannot continue it.
#pragma once

#include "common/expression.hpp"
#include "common/text/lexer.hpp"
#include "common/variables.hpp"

namespace gbcert::common {

Expression parse_polynomial(Lexer& lexer, const Variables& variables);

}  // namespace gbcert::common

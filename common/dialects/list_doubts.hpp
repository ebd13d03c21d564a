// People put more than polynomials into a list: titles, labels, numbering, a line of variables.
// Much of that would pass for a product or an equation. Each function here throws InputError where
// the text can mean two things, and says how to settle it.
#pragma once

#include <string_view>

#include "common/text/lexer.hpp"
#include "common/variables.hpp"

namespace gbcert::common {

// Unless noted, the lexer stands at the first item, and the list ends with its closing bracket.

// doubtful_lines.cpp
// A line of variables, a count, or a comment of an ANF file, in a list without brackets.
void refuse_header_lines(const Lexer& list, const Variables& variables);
void refuse_numbered_lines(Lexer list);
void refuse_decimal_commas(Lexer list, bool lines_separate);
// The `(2)` that ends a line, or a second column; the lexer stands after a factor and a space.
void refuse_stray_factor(const Lexer& lexer);
// A line that begins with Maxima's %i, which the lexer takes for a comment.
void refuse_hidden_constants(const Source& source);

// doubtful_names.cpp
// Whether `f =`, `eq2 =`, `I[1]=` or the like comes next.
bool at_label(Lexer lexer);
// For variables that nobody listed: labels, constants, words, calls and run-together monomials.
// The symbols of the field are among them, and beyond doubt.
void refuse_doubtful_names(const Lexer& list, const Variables& inferred, const Variables& symbols);

}  // namespace gbcert::common

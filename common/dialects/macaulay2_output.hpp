// What Macaulay2 shows for a value in a session: `o3 = | y2-2x xy-1 |`, then a line with its type.
#pragma once

#include <string_view>
#include <vector>

#include "common/text/polynomial_parser.hpp"

namespace gbcert::common {

// The text without the closing `o3 : Matrix R  <--- R` and the ranks drawn above that.
std::string_view without_macaulay2_type(std::string_view text);

// Whether a matrix begins here: `|`, or a row's degree as in `{-2} |`.
bool at_macaulay2_matrix(Lexer lexer);
// For a problem, whose parameters may have been variables to Macaulay2: the `1/2u` of a matrix.
void refuse_doubtful_fractions(Lexer matrix, const Variables& parameters);
// One row, or one column, in which spaces separate the entries.
// The last of the variables are the parameters.
std::vector<Expression> take_macaulay2_matrix(Lexer& lexer, const Variables& variables,
                                              std::size_t parameters);

}  // namespace gbcert::common

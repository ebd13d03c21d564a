// The grammar of --order, for the files that spell an order in the same way.
#pragma once

#include "common/order.hpp"
#include "common/text/lexer.hpp"

namespace gbcert::common {

// From a name or a string.
NamedOrder take_named_order(Lexer& lexer);
// {"weights": [[1, 2]], "ties": "lex"}
Order take_json_order(Lexer& lexer);
// 1, 2, 3 between the given brackets.
WeightRow take_weight_row(Lexer& lexer, std::string_view open, std::string_view close);

}  // namespace gbcert::common

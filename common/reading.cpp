#include "common/reading.hpp"

#include <algorithm>

#include "common/limits.hpp"

namespace gbcert::common {
namespace {

// The tokens of the next item, if only a comma parts it from the last one on this line.
std::vector<Token> next_item_on_line(Lexer lexer) {
  std::vector<Token> item;
  if (!lexer.accept(",")) return item;
  while (!lexer.at_end() && !lexer.peek().starts_line && !lexer.peek().is_among(", ; ] }")) {
    item.push_back(lexer.take());
  }
  return item;
}

// `x, y != 0` is how people write two disequations. The lexer stands after an item with no
// relation.
void refuse_shared_right_side(const Lexer& lexer, const Token& start) {
  const std::string_view item =
      lexer.text_from(start.offset).substr(0, lexer.peek().offset - start.offset);
  if (!start.is_name() || item.find_first_of("+-*/^") != item.npos) return;
  const auto is_unequal = [](const Token& token) { return token.is_among("!= <>"); };
  if (std::ranges::any_of(next_item_on_line(lexer), is_unequal)) {
    lexer.fail(start, "it is unclear whether this is zero or not; write '= 0' or '!= 0' after it");
  }
}

// So is `x != 0, 1`. The lexer stands after a disequation.
void refuse_shared_left_side(const Lexer& lexer) {
  const std::vector<Token> item = next_item_on_line(lexer);
  const auto is_of_number = [](const Token& t) { return t.is_natural() || t.is_among("+ - /"); };
  if (!item.empty() && std::ranges::all_of(item, is_of_number)) {
    lexer.fail(item.front(), "this number would be an equation; repeat the left side and '!='");
  }
}

}  // namespace

std::vector<Token> first_tokens(const Request& request, Syntax syntax) {
  // Enough for a header with the most variables, each with two indices.
  constexpr std::size_t kTokensInspected = 10 * kMaxVariables;
  std::vector<Token> tokens;
  try {
    for (Lexer lexer(request.source, syntax);
         !lexer.at_end() && tokens.size() < kTokensInspected;) {
      tokens.push_back(lexer.peek());
      lexer.take();
    }
  } catch (const InputError&) {
    // The reader that is chosen will say what is wrong.
  }
  tokens.resize(tokens.size() + 3, {.starts_line = true});  // so that looking ahead needs no test
  return tokens;
}

Variables working_variables(const Request& request, const Reading& reading) {
  const Variables& listed = request.variables ? *request.variables : reading.variables.value();
  return merged(merged(listed, request.symbols), reading.field.names);
}

void take_constraint(Lexer& lexer, PolynomialParser& parser, Reading& reading) {
  const Token start = lexer.peek();
  Expression left = parser.take_polynomial();
  const bool is_unequal = lexer.peek().is_among("!= <>");
  if (is_unequal || lexer.peek().is_among("= ==")) {
    left = parser.take_difference(std::move(left));
  } else {
    refuse_shared_right_side(lexer, start);
  }
  if (is_unequal) refuse_shared_left_side(lexer);
  (is_unequal ? reading.disequations : reading.polynomials).push_back(std::move(left));
}

void add_variable(Lexer& lexer, Variables& variables) {
  const Token token = lexer.peek();
  const std::string spelling = lexer.take_variable();
  lexer.at(token, [&] { variables.add(spelling); });
}

Variables take_variables(Lexer& lexer) {
  Variables variables;
  do {
    add_variable(lexer, variables);
  } while (lexer.accept(",") && lexer.peek().is_name() && !lexer.peek_second().is("="));
  return variables;
}

Characteristic take_characteristic(Lexer& lexer) {
  const Token token = lexer.peek();
  if (!token.is_natural()) lexer.fail_expected("the characteristic, 0 or a prime");
  std::string digits = lexer.take().digits();
  digits.erase(0, std::min(digits.find_first_not_of('0'), digits.size() - 1));
  if (digits.size() > kMaxCharacteristicDigits) {
    throw LimitError(lexer.position(token), "the characteristic is above 2^4096");
  }
  return {digits, lexer.position(token)};
}

}  // namespace gbcert::common

// The object that `gbcert solve --to json` prints: a ring as a certificate states it, and a basis.
#include <set>

#include "common/dialects/layout.hpp"
#include "common/order_text.hpp"
#include "common/reading.hpp"
#include "common/text/polynomial_parser.hpp"

namespace gbcert::common {
namespace {

// Has `take` read the whole of a string.
template <typename Take>
void take_quoted(Lexer& lexer, Take take) {
  if (lexer.peek().kind != TokenKind::kString) lexer.fail_expected("a string");
  Lexer quoted(lexer.source(), Syntax::kGeneric, lexer.take().text);
  take(quoted);
  quoted.expect_end();
}

template <typename Take>
void take_quoted_array(Lexer& lexer, Take take) {
  lexer.expect("[");
  take_items(lexer, false, [&] { take_quoted(lexer, take); });
  lexer.expect("]");
}

FieldSymbols take_json_field(Lexer& lexer, const Token& key) {
  FieldSymbols field{.position = lexer.position(key)};
  if (key.text == "parameters") {
    take_quoted_array(lexer, [&](Lexer& name) { add_variable(name, field.names); });
  } else {
    take_quoted(lexer, [&](Lexer& text) { field = take_minpoly(text); });
  }
  return field;
}

}  // namespace

Reading read_json(const Request& request) {
  Lexer lexer(request.source);
  Reading reading;
  std::optional<Lexer> basis;  // read last, as the variables may come after it
  std::set<std::string_view> keys;
  lexer.expect("{");
  take_items(lexer, false, [&] {
    const Token key = lexer.take();
    lexer.expect(":");
    if (!keys.insert(key.text).second) lexer.fail(key, "this key is repeated");
    if (key.text == "variables") {
      reading.variables.emplace();
      take_quoted_array(lexer, [&](Lexer& name) { add_variable(name, *reading.variables); });
    } else if (key.text == "characteristic") {
      take_quoted(lexer, [&](Lexer& text) { reading.characteristic = take_characteristic(text); });
    } else if (key.text == "parameters" || key.text == "minpoly") {
      if (reading.field.names.size() > 0) lexer.fail(key, kNoTowers);
      reading.field = take_json_field(lexer, key);
    } else if (key.text == "order") {
      reading.order =
          lexer.peek().is("{") ? take_json_order(lexer) : Order{{}, take_named_order(lexer)};
    } else if (key.text == "basis") {
      basis = lexer;
      take_quoted_array(lexer, [](Lexer& text) {
        text.seek(text.peek().offset + text.text_from(text.peek().offset).size());
      });
    } else if (key.text == "format" || key.text == "steps" || key.text == "inputs") {
      lexer.fail(key, "this is a certificate, not a problem or a basis; check it with gbcheck");
    } else {
      lexer.fail(key,
                 "the keys are variables, characteristic, parameters, minpoly, order and basis");
    }
  });
  if (!basis || !reading.variables || reading.variables->size() == 0) {
    lexer.fail("the keys variables and basis are required");
  }
  lexer.expect("}");
  lexer.expect_end();
  const Variables variables = working_variables(request, reading);
  take_quoted_array(*basis, [&](Lexer& text) {
    reading.polynomials.push_back(PolynomialParser(text, variables).take_polynomial());
  });
  return reading;
}

}  // namespace gbcert::common

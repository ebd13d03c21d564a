// `GF(3, 2)`, `finite_field(f, "a")`, `number_field(f, "a")`, `rational_function_field(QQ, [...])`
// and `fraction_field(A)`. The manuals promise no modulus where a script states none.
#include "common/scripts/fields.hpp"
#include "common/scripts/rings.hpp"

namespace gbcert::common {
namespace {

std::string take_julia_generator(Lexer& lexer, const std::string& otherwise) {
  if (!lexer.accept(",")) return otherwise;
  Variables names;
  add_julia_name(lexer, names);
  return names.spellings().front();
}

Value take_julia_finite_field(Script& script) {
  Lexer& lexer = script.lexer();
  const Lexer argument = lexer;
  const Expression modulus = script.take_polynomial();
  if (!modulus.variables().empty()) {
    const auto ring = script.scope().ring();
    if (!ring || ring->characteristic.digits == "0") {
      lexer.fail(argument.peek(), "expected a polynomial over a prime field");
    }
    return extension_field(script, coefficients_of(*ring), modulus,
                           take_julia_generator(lexer, "o"));
  }
  lexer = argument;
  const Characteristic size = script.take_prime();
  std::optional<std::int64_t> degree;
  if (!lexer.peek_second().is_string() && !lexer.peek_second().is(":") && lexer.accept(",")) {
    degree = script.take_integer("the degree");
  }
  return finite_field(script, field_size(size, degree), take_julia_generator(lexer, "o"),
                      Modulus::kUnknown);
}

Value take_julia_arguments(Script& script, const Token& function) {
  Lexer& lexer = script.lexer();
  if (function.is_among("GF finite_field")) return take_julia_finite_field(script);
  if (function.is("fraction_field")) return fraction_field(script, script.take_operand());
  if (function.is("number_field")) {
    const Expression minpoly = script.take_polynomial();
    return extension_field(script, number_field_base(script), minpoly,
                           take_julia_generator(lexer, "_a"));
  }
  const Value base = script.take_value_of(Shape::kField, "a field");
  lexer.expect(",");
  return function_field(script, base, take_julia_names(script));
}

}  // namespace

std::optional<Value> take_julia_field(Script& script) {
  Lexer& lexer = script.lexer();
  if (script.at_builtin("QQ") && !lexer.peek_second().is("(")) {
    lexer.take();
    return prime_field(script.rationals());
  }
  if (!script.at_builtin("GF fraction_field") && !script.at_builtin(kJuliaFieldsWithSymbols)) {
    return std::nullopt;
  }
  const Token function = lexer.take();
  lexer.expect("(");
  const Value field = take_julia_arguments(script, function);
  lexer.expect(")");
  return field;
}

}  // namespace gbcert::common

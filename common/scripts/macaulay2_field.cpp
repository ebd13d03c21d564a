// `GF(3, 2, Variable => w)`, `toField(QQ[i]/(i^2+1))` and `frac(QQ[u, v])`. Making a field binds
// the names of its symbols.
#include <fmt/format.h>

#include "common/scripts/fields.hpp"
#include "common/text/characters.hpp"

namespace gbcert::common {
namespace {

Value in_use(Script& script, Value field) {
  field.shape = Shape::kField;
  if (const auto& own = field.ring->field) script.scope().bind_symbols(*own, own->symbols.names);
  return field;
}

// For a field made of a ring: whether a name that has another value by now is bound again depends
// on what is done with the field.
Value perhaps_in_use(Script& script, Value field) {
  std::vector<std::string> doubtful;
  if (const auto& own = field.ring->field) doubtful = own->symbols.names.spellings();
  std::erase_if(doubtful, [&](const auto& name) { return !script.scope().has_other_value(name); });
  field = in_use(script, std::move(field));
  for (const std::string& name : doubtful) {
    script.scope().forget(name, locate(script.position(), "this may give it back to its field"));
  }
  return field;
}

bool at_macaulay2_ring(Script& script) {
  Lexer ahead = script.lexer();
  while (ahead.accept("(")) {
  }
  return ahead.peek().is_among("QQ ZZ GF") || script.scope().find_value(ahead.peek().text);
}

Value take_field_of_quotient(Script& script) {
  const Token start = script.lexer().peek();
  const Value quotient = script.take_operand();
  if (quotient.shape != Shape::kQuotient) {
    script.lexer().fail(start, "expected a ring in one variable, modulo one polynomial");
  }
  return perhaps_in_use(script, quotient);
}

std::string take_generator_option(Script& script) {
  Lexer& lexer = script.lexer();
  if (!lexer.accept_phrase("Variable =>")) script.fail_option();
  const bool is_symbol = lexer.accept("symbol");
  if (!is_symbol && script.scope().has_other_value(lexer.peek().text)) {
    lexer.fail("this has a value, so it does not name the generator");
  }
  if (lexer.peek().text.find('_') != std::string_view::npos) lexer.fail_expected("a plain name");
  return lexer.take_variable();
}

// What follows GF.
Value take_galois_field(Script& script) {
  if (at_macaulay2_ring(script)) return take_field_of_quotient(script);
  Lexer& lexer = script.lexer();
  const bool bracketed = lexer.accept("(");
  const Characteristic size = script.take_prime(bracketed);
  std::optional<std::int64_t> degree;
  if (!bracketed && lexer.accept("^")) degree = script.take_integer("an exponent", false);
  std::string generator = "a";
  while (bracketed && !lexer.accept(")")) {
    lexer.expect(",");
    if (degree || lexer.peek_second().is("=>")) {
      generator = take_generator_option(script);
    } else {
      degree = script.take_integer("the degree");
    }
  }
  Value field = finite_field(script, field_size(size, degree), generator, Modulus::kConway);
  // In a prime field the name goes to some primitive root, which no polynomial may then use.
  in_use(script, field.ring->field ? field : function_field(script, field, Variables({generator})));
  return field;
}

// What follows frac. The fractions of ZZ[u] are those of QQ[u].
Value take_fractions(Script& script) {
  Lexer& lexer = script.lexer();
  if (!Lexer(lexer).accept_phrase("( ZZ [")) {
    return perhaps_in_use(script, fraction_field(script, script.take_operand()));
  }
  lexer.accept_phrase("( ZZ");
  const Value ring = script.take_continuation(prime_field(script.rationals()));
  lexer.expect(")");
  return in_use(script, fraction_field(script, ring));
}

}  // namespace

std::optional<Value> take_macaulay2_field(Script& script) {
  Lexer& lexer = script.lexer();
  const Token start = lexer.peek();
  if (!start.is_name() || script.scope().is_defined(start.text)) return std::nullopt;
  if (lexer.accept("QQ")) return prime_field({"0", lexer.position(start)});
  if (lexer.accept("GF")) return take_galois_field(script);
  if (lexer.accept("toField")) return take_field_of_quotient(script);
  if (lexer.accept("frac")) return take_fractions(script);
  if (lexer.accept_phrase("ZZ /")) {
    const Characteristic prime = script.take_prime(false);
    if (prime.digits == "0" || lexer.peek().is("^")) lexer.fail(start, "this is not a field");
    return prime_field(prime);
  }
  if (is_one_of(start.text.substr(0, start.text.find('_')), "ZZ RR CC")) {
    lexer.fail(fmt::format(kNoSuchCoefficients, describe(start)));
  }
  return std::nullopt;
}

Value take_macaulay2_quotient(Script& script, const Value& ring) {
  constexpr std::string_view kNoQuotients =
      "a quotient ring is not supported, unless toField or GF makes a field of it";
  Lexer& lexer = script.lexer();
  const Token slash = lexer.take();
  const Variables& variables = ring.ring->variables;
  if (variables.size() > 1) lexer.fail(slash, kNoQuotients);
  const Token second = lexer.peek_second();
  const Value modulus = lexer.accept("(") ? script.take_entries(")", true) : script.take_operand();
  // `A/t^2+1` is `(A/t^2)+1`, so only one token may stand without brackets.
  if (modulus.generators.size() != 1 ||
      (modulus.shape == Shape::kPolynomial && lexer.peek().offset != second.offset)) {
    lexer.fail(slash, kNoQuotients);
  }
  Value quotient =
      extension_field(script, ring, modulus.generators.front(), variables.spellings().front());
  quotient.shape = Shape::kQuotient;
  script.scope().forget_variables(locate(lexer.position(slash), kNoQuotients));
  if (lexer.peek().is("[")) lexer.fail(slash, kNoQuotients);
  return quotient;
}

}  // namespace gbcert::common

// `GF(3, 2)`, `ext<K | f>`, `NumberField(f)` and `FunctionField(K, 2)`, and their kin. Magma's
// fields have no names but those of `K<a> := ...`.
#include <fmt/format.h>

#include <cstdlib>

#include "common/scripts/fields.hpp"
#include "common/scripts/integers.hpp"

namespace gbcert::common {
namespace {

class MagmaFieldCall {
 public:
  MagmaFieldCall(Script& script, const std::optional<Variables>& names)
      : script_(script), lexer_(script.lexer()), names_(names) {}

  // What stands between the function's brackets.
  Value take_arguments(const Token& function) {
    if (function.is_among("Rationals RationalField")) return prime_field(script_.rationals());
    if (function.is_among("GF FiniteField GaloisField")) return take_finite_field();
    if (function.is("QuadraticField")) return take_quadratic_field();
    if (function.is("FieldOfFractions")) return take_fractions();
    if (function.is("NumberField")) return take_extension(number_field_base(script_));
    const Value base = script_.take_value_of(Shape::kField, "a field");
    if (function.is("ext")) {
      lexer_.expect("|");
      return take_extension(base);
    }
    const std::int64_t count = lexer_.accept(",") ? script_.take_integer("a number") : 1;
    if (!is_outermost() || count != std::ssize(names_->names())) {
      lexer_.fail(function, "there must be one name for each parameter, as in K<u, v> := ...");
    }
    return function_field(script_, base, *names_);
  }

 private:
  Value take_finite_field() {
    const Characteristic size = script_.take_prime();
    std::optional<std::int64_t> degree;
    if (lexer_.accept(",")) degree = script_.take_integer("the degree");
    return finite_field(script_, field_size(size, degree), generator(), Modulus::kConway);
  }

  Value take_extension(const Value& base) {
    const Expression minpoly = script_.take_polynomial();
    return extension_field(script_, base, minpoly, generator());
  }

  // With names of its own, it leaves the ring's names to the ring.
  Value take_fractions() {
    const Value ring = script_.take_value_of(Shape::kRing, "a polynomial ring");
    if (!is_outermost() || names_->names() == ring.ring->variables.names()) {
      return fraction_field(script_, ring);
    }
    if (names_->size() != ring.ring->variables.size()) lexer_.fail("each variable needs one name");
    return function_field(script_, ring, *names_);
  }

  // Its generator is the root of the square-free part of the argument.
  Value take_quadratic_field() {
    const Lexer argument = lexer_;
    const std::int64_t size = std::abs(script_.take_integer("a square-free integer"));
    if (!is_square_free(size)) lexer_.fail(argument.peek(), "expected a square-free integer");
    lexer_ = argument;
    const Expression d = script_.take_polynomial();
    return quadratic_field(script_, d, generator());
  }

  // At the closing bracket.
  bool is_outermost() const { return names_ && lexer_.peek_second().kind == TokenKind::kEnd; }
  std::string generator() const { return is_outermost() ? names_->spellings().front() : "a"; }

  Script& script_;
  Lexer& lexer_;
  const std::optional<Variables>& names_;
};

}  // namespace

std::optional<Value> take_magma_field(Script& script, const std::optional<Variables>& names) {
  Lexer& lexer = script.lexer();
  if (script.at_builtin("CyclotomicField")) lexer.fail(kStateTheMinpoly);
  if (script.at_builtin("Integers IntegerRing RealField ComplexField")) {
    lexer.fail(fmt::format(kNoSuchCoefficients, describe(lexer.peek())));
  }
  if (!script.at_builtin(
          "Rationals RationalField GF FiniteField GaloisField ext NumberField QuadraticField "
          "FunctionField RationalFunctionField FieldOfFractions")) {
    return std::nullopt;
  }
  const Token function = lexer.take();
  lexer.expect(function.is("ext") ? "<" : "(");
  const Value field = MagmaFieldCall(script, names).take_arguments(function);
  lexer.expect(function.is("ext") ? ">" : ")");
  return field;
}

}  // namespace gbcert::common

// `GF(2^8, 'a', modulus=...)`, `NumberField(x^2+1, 'i')` and `Frac(QQ['u,v'])`, and their kin.
#include "common/scripts/fields.hpp"
#include "common/scripts/rings.hpp"

namespace gbcert::common {
namespace {

// Reads the arguments of a call that makes a field, after its opening bracket.
class SageFieldCall {
 public:
  SageFieldCall(Script& script, const std::optional<Variables>& given_names)
      : script_(script), lexer_(script.lexer()), given_names_(given_names) {}

  Value take_finite_field() {
    const FieldSize size = field_size(script_.take_prime());
    take_options(true);
    if (size.degree == 1 && modulus_) lexer_.fail("a prime field needs no modulus");
    const std::string generator = name("z" + std::to_string(size.degree));
    if (!modulus_) return finite_field(script_, size, generator, choice_);
    if (written_degree(*modulus_) != static_cast<std::uint64_t>(size.degree)) {
      throw InputError(modulus_->position(), "the degree of this modulus is not that of the field");
    }
    return extension_field(script_, prime_field(size.prime), *modulus_, generator);
  }

  Value take_extension(const Value& base) {
    const Expression minpoly = take_modulus();
    take_options(false);
    return extension_field(script_, base, minpoly, name({}));
  }

  Value take_quadratic_field() {
    const Expression d = script_.take_polynomial();
    take_options(false);
    return quadratic_field(script_, d, name("a"));
  }

  Value take_function_field() {
    const Value base = script_.take_value_of(Shape::kField, "a field");
    take_options(false);
    return function_field(script_, base, Variables({name({})}));
  }

 private:
  void take_options(bool is_finite) {
    while (lexer_.accept(",") && !lexer_.peek().is(")")) {
      if (lexer_.accept_phrase("name =") || lexer_.accept_phrase("names =") ||
          (lexer_.peek().is_string() && names_.size() == 0)) {
        add_listed_names(lexer_, names_);
      } else if (lexer_.peek().is_among("repr impl embedding latex_name")) {
        skip_option_value(lexer_);
      } else if (!is_finite || !lexer_.accept_phrase("modulus =")) {
        script_.fail_option();
      } else if (lexer_.peek().is_string()) {
        choice_ = lexer_.take().text == "conway" ? Modulus::kConway : Modulus::kUnknown;
      } else {
        modulus_ = lexer_.peek().is("[") ? take_coefficient_list() : take_modulus();
      }
    }
    lexer_.expect(")");
  }

  // Sage starts with a symbol x, which needs no ring.
  Expression take_modulus() {
    const Scope& scope = script_.scope();
    if (scope.ring() || scope.is_defined("x")) return script_.take_polynomial();
    return script_.take_polynomial_in(Variables({"x"}));
  }

  // [1, 1, 0, 1], from the constant term up.
  Expression take_coefficient_list() {
    const Token start = lexer_.take();
    Expression sum(lexer_.source(), start.offset);
    VariablePower power{0, 0};
    for (const Expression& coefficient : script_.take_entries("]").generators) {
      if (!coefficient.variables().empty()) lexer_.fail(start, "expected a list of numbers");
      sum.append(coefficient);
      sum.append_term(start.offset, "1", {&power, 1});
      sum.append(Operation::kMultiply, start.offset);
      ++power.exponent;
    }
    if (power.exponent < 2) lexer_.fail(start, "this list is too short for a modulus");
    sum.append(Operation::kSum, start.offset, power.exponent);
    return sum;
  }

  // The names of K.<a> go to the call that ends the statement.
  std::string name(const std::string& otherwise) const {
    const bool is_given = names_.size() == 0 && given_names_ && lexer_.at_end();
    const Variables& names = is_given ? *given_names_ : names_;
    if (names.size() == 0 && !otherwise.empty()) return otherwise;
    if (names.size() != 1) throw InputError(script_.position(), "the field needs one name");
    return names.spellings().front();
  }

  Script& script_;
  Lexer& lexer_;
  const std::optional<Variables>& given_names_;
  Variables names_;
  std::optional<Expression> modulus_;
  Modulus choice_ = Modulus::kConway;
};

}  // namespace

std::optional<Value> take_sage_field(Script& script, const std::optional<Variables>& names) {
  Lexer& lexer = script.lexer();
  if (!script.at_builtin(
          "QQ RationalField GF FiniteField NumberField QuadraticField FunctionField Frac "
          "FractionField CyclotomicField")) {
    return std::nullopt;
  }
  const Token function = lexer.take();
  if (function.is("QQ")) return prime_field(script.rationals());
  if (function.is("CyclotomicField")) lexer.fail(function, kStateTheMinpoly);
  lexer.expect("(");
  SageFieldCall call(script, names);
  if (function.is_among("GF FiniteField")) return call.take_finite_field();
  if (function.is("NumberField")) return call.take_extension(number_field_base(script));
  if (function.is("QuadraticField")) return call.take_quadratic_field();
  if (function.is("FunctionField")) return call.take_function_field();
  const Value field = function.is("RationalField") ? prime_field(script.rationals())
                                                   : fraction_field(script, script.take_value());
  lexer.expect(")");
  return field;
}

Value take_sage_field_method(Script& script, Value value, const std::optional<Variables>& names) {
  Lexer& lexer = script.lexer();
  if (value.shape == Shape::kRing && lexer.accept_phrase(". fraction_field ( )")) {
    return fraction_field(script, value);
  }
  if (value.shape == Shape::kRing && lexer.accept_phrase(". base_ring ( )")) {
    return coefficients_of(*value.ring);
  }
  if (value.shape == Shape::kField && lexer.accept_phrase(". extension (")) {
    return SageFieldCall(script, names).take_extension(value);
  }
  return value;
}

}  // namespace gbcert::common

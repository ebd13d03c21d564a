#include "common/field_symbols.hpp"

#include <algorithm>
#include <vector>

#include "common/text/characters.hpp"
#include "common/text/polynomial_parser.hpp"

namespace gbcert::common {
namespace {

struct WrittenDegrees {
  using Value = std::uint64_t;
  // Beyond any degree of use, and low enough that no product overflows.
  static constexpr Value kHighest = Value{1} << 32U;

  static Value term(std::string_view /*digits*/, std::span<const VariablePower> powers) {
    Value degree = 0;
    for (const VariablePower& power : powers) degree = multiply(degree, power.exponent);
    return degree;
  }
  static Value sum(std::span<Value> summands) {
    return *std::max_element(summands.begin(), summands.end());
  }
  static Value negate(Value a) { return a; }
  static Value multiply(Value a, Value b) { return std::min(a + b, kHighest); }
  static Value invert(Value a) {
    if (a > 0) throw InputError("in a minimal polynomial only numbers may divide");
    return a;
  }
  static Value power(Value a, std::uint32_t exponent) { return std::min(a * exponent, kHighest); }
};

}  // namespace

std::uint64_t written_degree(const Expression& polynomial) {
  WrittenDegrees algebra;
  return evaluate(polynomial, algebra);
}

FieldSymbols extension_by(const Expression& polynomial, const std::string& name) {
  const std::vector<std::uint32_t> used = polynomial.variables();
  if (written_degree(polynomial) == 0) {
    throw InputError(polynomial.position(), "a minimal polynomial must not be a number");
  }
  if (std::count(used.begin(), used.end(), used.front()) != std::ssize(used)) {
    throw InputError(polynomial.position(),
                     "a minimal polynomial has one variable; " + std::string(kNoTowers));
  }
  const std::vector<std::uint32_t> all_to_first(used.front() + 1, 0);
  return {Variables({name}), polynomial.renumbered(all_to_first), polynomial.position()};
}

FieldSymbols take_minpoly(Lexer& lexer) {
  Variables names;
  Notation notation;
  notation.inferred = &names;
  const Expression polynomial = PolynomialParser(lexer, names, notation).take_equation();
  for (const std::string& name : names.spellings()) {
    const bool is_generator = names.size() == 1 && written_degree(polynomial) > 1;
    if (is_generator || !is_numeral(name.substr(1))) continue;
    throw InputError(polynomial.position(),
                     "'" + abridge(name) + "' may be a name or a power; write powers with '^'");
  }
  return extension_by(polynomial, names.size() > 0 ? names.spellings().front() : "");
}

FieldSymbols read_minpoly(std::string_view text, const std::string& label) {
  Lexer lexer(Source::from_text(label, std::string(text)));
  FieldSymbols field = take_minpoly(lexer);
  lexer.expect_end();
  return field;
}

FieldSymbols imaginary_unit(const Position& where) {
  FieldSymbols field = read_minpoly("I^2+1", "the minimal polynomial of I");
  field.position = where;
  return field;
}

FieldSymbols combined(const FieldSymbols& stated, const FieldSymbols& named) {
  if (named.names.size() == 0) return stated;
  FieldSymbols field{merged(stated.names, named.names), named.minpoly, named.position};
  if ((stated.minpoly && !named.minpoly) || (field.minpoly && field.names.size() > 1)) {
    throw InputError(named.position, kNoTowers);
  }
  return field;
}

Variables merged(Variables first, const Variables& second) {
  for (const std::string& spelling : second.spellings()) {
    if (!first.find(spelling)) first.add(spelling);
  }
  return first;
}

Variables without(const Variables& all, const Variables& unwanted) {
  Variables rest;
  for (const std::string& spelling : all.spellings()) {
    if (!unwanted.find(spelling)) rest.add(spelling);
  }
  return rest;
}

}  // namespace gbcert::common

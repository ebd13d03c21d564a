// The part of the skeleton for Maple and Mathematica, which declare no ring: a request names the
// variables, and every other symbol in its polynomials belongs to the field.
#include <fmt/format.h>

#include "common/scripts/script.hpp"

namespace gbcert::common {

Variables Script::symbols_of(const Value& list) {
  Variables variables;
  for (const Expression& entry : list.generators) {
    const std::optional<std::uint32_t> symbol = entry.as_variable();
    if (!symbol || *symbol >= kFirstSymbol) {
      throw InputError(entry.position(), "expected a variable");
    }
    lexer_.at(start_, [&] { variables.add(scope_.identifiers().spellings()[*symbol]); });
  }
  if (variables.size() == 0) lexer_.fail(start_, "there are no variables");
  return variables;
}

Value Script::in_ring(Value ideal, ScriptRing ring,
                      const std::function<std::string(const std::string&)>& obstacle_to_parameter) {
  ScriptField field{{}, static_cast<std::uint32_t>(ring.variables.size())};
  FieldSymbols& symbols = field.symbols;
  const auto as_symbol = [&](std::uint32_t number, const Position& where) -> FieldSymbols {
    if (number >= kFirstSymbol) return scope_.field_of(number).symbols;
    const std::string& name = scope_.identifiers().spellings()[number];
    if (name == "I") return imaginary_unit(where);
    const std::string obstacle = obstacle_to_parameter(name);
    if (obstacle.empty()) return {Variables({name}), {}, where};
    throw InputError(
        where, fmt::format("'{}' is not among the variables, and is not taken for a parameter: {}",
                           abridge(name), obstacle));
  };
  const auto place_of = [&](std::uint32_t number, const Expression& generator) {
    if (number < kFirstSymbol) {
      if (const auto index = ring.variables.find(scope_.identifiers().spellings()[number])) {
        return *index;
      }
    }
    const Position where = generator.position();
    FieldSymbols own = as_symbol(number, where);
    if (symbols.names.size() == 0) {
      symbols = std::move(own);
      return field.first;
    }
    if (symbols.minpoly || own.minpoly) throw InputError(where, kNoTowers);
    return field.first + symbols.names.add(own.names.spellings().front());
  };
  ideal.generators = renumbered(ideal.generators, place_of);
  lexer_.at(start_, [&] { require_well_order(ring.order, ring.variables); });
  field.is_implied = true;
  if (symbols.names.size() > 0) ring.field = std::make_shared<const ScriptField>(std::move(field));
  ideal.ring = std::make_shared<const ScriptRing>(std::move(ring));
  return ideal;
}

}  // namespace gbcert::common

// What an expression in a script can stand for.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "common/field_symbols.hpp"
#include "common/problem.hpp"
#include "common/text/polynomial_parser.hpp"

namespace gbcert::common {

struct ScriptRing;

// What a field has beyond its prime field.
struct ScriptField {
  FieldSymbols symbols;
  std::uint32_t first = 0;  // the number of its first symbol
  // The n of GF(p^n), if the script leaves the modulus to its system. `symbols` has it if known.
  std::int64_t unstated_modulus_degree = 0;
  std::shared_ptr<const ScriptRing> fractions_of = {};
  bool is_implied = false;  // by the polynomials, and not declared

  bool has(std::uint32_t symbol) const {
    return symbol >= first && symbol - first < symbols.names.size();
  }
};

struct ScriptRing {
  Variables variables;
  Characteristic characteristic;
  Order order;
  std::shared_ptr<const ScriptField> field = {};
};

using Generators = std::vector<Expression>;

bool holds_symbol(const Expression& expression);
bool is_scalar(const Expression& expression);
// Asks once for the new number of each variable, and hands over the first generator that has it.
Generators renumbered(
    const Generators& generators,
    const std::function<std::uint32_t(std::uint32_t, const Expression&)>& place_of);

enum class Shape : std::uint8_t {
  kPolynomial,  // its one generator
  kSequence,    // an equation, or Maple's a, b: it melts into the list around it
  kList,
  kIdeal,
  kField,  // its ring has no variables
  kRing,
  kQuotient,  // k[t]/(m), not yet declared a field; its ring is that of the field
  kOrder,     // its ring has the order, and in Maple the variables too
};

struct Value {
  Shape shape = Shape::kList;
  Generators generators = {};
  std::shared_ptr<const ScriptRing> ring = {};
  // The offset at which the generators were put together. Other names for them share it.
  std::size_t origin = 0;
  // The name that it was taken from, if any.
  std::string name = {};
  // Whether the system lists the very same generators, and not merely ones of the same ideal.
  bool same_entries = true;

  bool has_generators() const { return shape == Shape::kList || shape == Shape::kIdeal; }
};

}  // namespace gbcert::common

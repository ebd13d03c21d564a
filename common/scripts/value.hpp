// What an expression in a script can stand for.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "common/problem.hpp"

namespace gbcert::common {

struct ScriptRing {
  Variables variables;
  Characteristic characteristic;
  Order order;
};

using Generators = std::vector<Expression>;

enum class Shape : std::uint8_t {
  kPolynomial,  // its one generator
  kSequence,    // Maple's a, b, which melts into the list around it
  kList,
  kIdeal,
  kField,  // its ring has no variables
  kRing,
  kOrder,  // its ring has the order, and in Maple the variables too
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

// Terms that share their parts, and the way from them to expressions of modest size: a part that
// would grow too large is given a variable of its own. Which parts those are affects only speed.
#pragma once

#include "common/constraints/constraints.hpp"

namespace gbcert::common {

// A place in the graph.
using TermId = std::uint32_t;

struct GraphTerm {
  enum class Kind : std::uint8_t { kNumeral, kVariable, kSum, kProduct, kNegation };

  Kind kind;
  std::size_t offset;                 // in the source
  std::vector<TermId> operands = {};  // earlier terms; two or more for a sum or a product
  std::string_view digits = "1";
  std::uint32_t variable = 0;
};

struct TermGraph {
  std::vector<GraphTerm> terms;
  std::vector<TermId> equations;
  std::vector<TermId> disequations;

  TermId add(GraphTerm term);
  TermId difference(TermId a, TermId b, std::size_t offset);
};

// Fills in the definitions with their variables, the equations and the disequations.
void write_out(TermGraph graph, const std::shared_ptr<const Source>& source, Constraints& result);

}  // namespace gbcert::common

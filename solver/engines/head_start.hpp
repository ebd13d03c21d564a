// What a signature search leaves to F4 when it hands over.
//
// Every module element below the least open signature reduces to zero. So does an S-polynomial
// whose halves both lie below it, and F4 need not look at that pair again.
#pragma once

#include <functional>
#include <vector>

#include "solver/derivation/proof.hpp"

namespace gbcert::solver {

struct HeadStart {
  /// Monic, by ascending leads, of which none divides another.
  std::vector<Id> basis;
  /// Inputs and redundant elements that are not yet known to reduce to zero.
  std::vector<Id> waiting;
  /// Whether the multiple of basis[k] that leads at `lcm` lies below the least open signature.
  std::function<bool(std::size_t k, Monomial lcm)> is_settled;
  /// That of the latest rows.
  std::uint64_t degree = 0;
};

}  // namespace gbcert::solver

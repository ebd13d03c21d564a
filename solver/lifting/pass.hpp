// The coefficients of a derivation modulo several primes at once, one in each vector lane.
#pragma once

#include <array>
#include <functional>
#include <vector>

#include "solver/derivation/proof.hpp"
#include "solver/matrix/lanes.hpp"

namespace gbcert::solver {

/// A step has two lists of coefficients, which are lifted apart: their heights differ much.
constexpr std::size_t polynomial_list(Id id) { return 2 * std::size_t{id}; }
constexpr std::size_t multiplier_list(Id id) { return 2 * std::size_t{id} + 1; }

struct Pass {
  std::array<Residue, kPrimeLanes> primes;
  std::vector<std::vector<LaneResidues>> lists;
};

/// Fills at least the `wanted` lists of a pass, or returns false if one of its primes is unlucky.
/// It is called on several threads at once.
using FillPass = std::function<bool(Pass& pass, const std::vector<bool>& wanted)>;

}  // namespace gbcert::solver

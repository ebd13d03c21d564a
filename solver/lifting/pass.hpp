// The coefficients of a derivation modulo several primes at once, one in each vector lane.
#pragma once

#include <array>
#include <vector>

#include "solver/derivation/proof.hpp"
#include "solver/matrix/lanes.hpp"

namespace gbcert::solver {

/// A step has two lists of coefficients, which are lifted apart: their heights differ much.
constexpr std::size_t polynomial_list(Id id) { return 2 * std::size_t{id}; }
constexpr std::size_t multiplier_list(Id id) { return 2 * std::size_t{id} + 1; }
constexpr std::size_t list_count(std::size_t steps) { return 2 * steps; }
constexpr Id step_of_list(std::size_t list) { return list / 2; }
constexpr bool is_polynomial_list(std::size_t list) { return list % 2 == 0; }

using PassPrimes = std::array<Residue, kPrimeLanes>;

struct Pass {
  /// Frees the lists that are not wanted.
  void keep_only(const std::vector<bool>& wanted) {
    for (std::size_t list = 0; list < lists.size(); ++list) {
      if (!wanted[list]) lists[list] = std::vector<LaneResidues>();
    }
  }

  PassPrimes primes;
  std::vector<std::vector<LaneResidues>> lists;
};

}  // namespace gbcert::solver

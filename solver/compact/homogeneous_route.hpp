// Route H. The homogenised inputs are solved until their leads reach those of the basis. The result
// is stated, and with h = 1 a few steps over Q lead on to the reduced basis.
#pragma once

#include <optional>

#include "solver/lifting/lifting.hpp"

namespace gbcert::solver {

struct HomogeneousRoute {
  Learned learned;  // With h = 1.
  Lemma lemma;      // Still without its derivation.
};

struct HomogeneousGoal {
  std::span<const Polynomial> inputs;
  std::vector<Monomial> leads;  // Of the reduced basis.
  std::size_t most_elements;    // With more than these the search gives up.
};

std::optional<HomogeneousRoute> find_homogeneous_route(const HomogeneousGoal& goal,
                                                       MonomialTable& table, PrimeSource& primes,
                                                       const Context& context);

}  // namespace gbcert::solver

// Chooses how to prove a basis over Q. Heights are not known until they are lifted, so the ways are
// tried side by side: whichever would be cheapest if it were complete now gets the next primes.
#pragma once

#include "solver/lifting/lifting.hpp"

namespace gbcert::solver {

struct LiftingTask {
  std::span<const Polynomial> inputs;
  MonomialTable& table;
  PrimeSource& primes;
  const Context& context;
  bool insists_on_lemma;  // As with --modular.
};

/// `direct` lifts the whole of what was `learned`, and has not begun.
Solution cheapest_proof(const Learned& learned, Lifting& direct, const LiftingTask& task);

}  // namespace gbcert::solver

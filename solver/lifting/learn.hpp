// Learns the shape of a derivation over Q from a run modulo one prime.
//
// A hash of the inputs chooses the prime. The steps are then replayed under others, where a term
// that only that prime made vanish is left over. A shape that passes can still be wrong, but only
// if the ideal itself has other leading monomials modulo that prime.
#pragma once

#include <functional>
#include <memory>
#include <span>

#include "solver/engines/search.hpp"
#include "solver/lifting/primes.hpp"
#include "solver/lifting/replay.hpp"

namespace gbcert::solver {

/// A trimmed derivation modulo a prime that is believed to be lucky.
struct Learned {
  WordField field;
  Outcome<WordField> outcome;
  /// Of that derivation. Once confirmed, it has the pass under the source's next primes ready.
  std::unique_ptr<Replay> replay = nullptr;
};

using ModularRun = std::function<Outcome<WordField>(const WordField&)>;

/// One run, under a new prime. The inputs must outlive the result.
Learned learn_unconfirmed(const ModularRun& run, std::span<const Polynomial> inputs,
                          MonomialTable& table, PrimeSource& primes);
/// Whether its steps hold under other primes too. Takes from the source only unlucky primes.
bool confirm(Learned& learned, const MonomialTable& table, PrimeSource& primes);
/// Both, until a run is confirmed.
Learned learn(const ModularRun& run, std::span<const Polynomial> inputs, MonomialTable& table,
              PrimeSource& primes);

}  // namespace gbcert::solver

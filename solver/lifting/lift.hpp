// Solves over Q by way of prime fields: learn the shape of the derivation on one prime, confirm it
// on a second, and gather residues under more until every coefficient is a fraction.
//
// The result is all but certain. Only the checker makes it proved.
#pragma once

#include <functional>
#include <span>

#include "solver/engines/search.hpp"
#include "solver/lifting/pass.hpp"
#include "solver/lifting/primes.hpp"

namespace gbcert::solver {

/// A trimmed derivation modulo a prime that is believed to be lucky.
struct Learned {
  WordField field;
  Outcome<WordField> outcome;
};

/// Runs modulo a prime. When it is to confirm an earlier run, it gets that run's statistics.
using ModularRun = std::function<Outcome<WordField>(const WordField&, const Statistics* earlier)>;

/// Repeats the run until two primes, one at least unforeseen, give derivations of the same shape.
Learned learn(const ModularRun& run, PrimeSource& primes);

/// The derivation over Q. Only the `proved` steps, by id, and the polynomials of the basis are
/// found; the other steps are left empty.
Solution lift(const Learned& learned, std::span<const Polynomial> inputs,
              const std::vector<bool>& proved, const FillPass& fill, PrimeSource& primes,
              const Context& context);

}  // namespace gbcert::solver

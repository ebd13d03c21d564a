// What a proof over Q costs to lift, write and check, in very rough nanoseconds. Everything is
// counted and nothing timed, so that the same proof is chosen on every run.
#pragma once

#include "solver/derivation/draft.hpp"
#include "solver/lifting/lifting.hpp"

namespace gbcert::solver {

/// If every open list were complete with the primes so far. So it only grows.
double cost_so_far(const Lifting& lifting);
/// The same for the polynomials of the basis alone.
double cost_of_basis_so_far(const Lifting& lifting);

/// Whether the lift has taken far longer than that of the basis, and long enough to notice.
bool proof_is_dear(const Lifting& lifting);

/// Of Buchberger's criterion for those polynomials of the draft, if they take so many primes.
double cost_of_buchberger(const Draft<WordField>& draft, std::span<const Id> ids,
                          std::size_t variables, std::size_t primes);

/// Of finding the draft's steps modulo a prime, and of writing and checking them there.
double cost_modulo_a_prime(const Draft<WordField>& draft);

}  // namespace gbcert::solver

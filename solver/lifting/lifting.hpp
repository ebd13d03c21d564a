// Solves over Q by way of prime fields: learn the shape of the derivation on one prime, and
// gather residues under more until every coefficient is a fraction.
//
// The result is all but certain. Only the checker makes it proved.
#pragma once

#include <span>

#include "solver/derivation/draft.hpp"
#include "solver/lifting/learn.hpp"
#include "solver/lifting/pass_source.hpp"
#include "solver/lifting/primes.hpp"
#include "solver/lifting/reconstruction.hpp"

namespace gbcert::solver {

/// Finds the derivation over Q, a round of primes at a time. Only the `proved` steps, by id, and
/// the polynomials of the basis and of the `stated` steps are found; the others are left empty.
class Lifting {
 public:
  /// All that is passed by reference must outlive it.
  Lifting(const Learned& learned, std::span<const Polynomial> inputs, std::vector<bool> proved,
          std::span<const Id> stated, PrimeSource& primes, const Context& context);

  const Draft<WordField>& shape() const { return learned_.outcome.draft; }
  bool is_complete() const { return open_.empty(); }
  /// How many primes the list took, or has had so far. Zero if it is not wanted.
  std::size_t primes_of(std::size_t list) const;
  /// The same for the tallest polynomial of the basis.
  std::size_t primes_of_basis() const;
  std::size_t primes() const { return reconstruction_.pass_count() * kPrimeLanes; }

  /// Before the first round, while this rank confirms what it has learned.
  void give_head_start() { passes_.give_head_start(wanted_); }
  void advance();
  /// From now on only the basis is wanted.
  void give_up_proof();
  Solution finish();

 private:
  const Learned& learned_;
  std::span<const Polynomial> inputs_;
  std::vector<bool> proved_;
  PassSource passes_;
  const Context& context_;
  Reconstruction reconstruction_;

  // By list.
  std::vector<bool> wanted_;  // And not yet complete.
  std::vector<Fractions> lists_;
  std::vector<std::size_t> primes_taken_;
  std::vector<std::size_t> open_;
};

}  // namespace gbcert::solver

// From residues to fractions: Chinese remaindering and rational reconstruction.
//
// The coefficients of one list have much of their denominators in common. Multiplied by the
// denominator so far, most are integers, which take half the primes and no Euclidean algorithm.
// A number is believed if it leaves 32 bits of the modulus unused and fits one more prime.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "solver/lifting/pass.hpp"

namespace gbcert::solver {

class Reconstruction {
 public:
  /// The witness is that one more prime. `threads` workers may call `extend` at once.
  Reconstruction(const WordField& witness, std::size_t threads);
  ~Reconstruction();

  /// Takes over more passes. Each must hold every list that is not complete.
  void add(std::vector<Pass> passes);
  std::size_t pass_count() const { return passes_.size(); }

  /// Appends to `fractions` as many more of a list's coefficients as the primes allow. If that
  /// completes it, frees its residues and returns true.
  bool extend(Fractions& fractions, std::size_t list, std::span<const Residue> witnessed,
              std::size_t worker);
  /// Frees the residues of a list.
  void release(std::size_t list);

 private:
  struct Modulus;
  class Cursor;

  WordField witness_;
  std::size_t threads_;
  std::vector<Pass> passes_;
  std::vector<WordField> fields_;
  std::vector<std::unique_ptr<Modulus>> moduli_;  // Products of ever more of the primes.
};

}  // namespace gbcert::solver

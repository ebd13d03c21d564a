// Spells polynomials and cofactors as docs/packed-format.md describes.
#pragma once

#include <string>

#include "solver/derivation/proof.hpp"

namespace gbcert::solver {

/// Serves several threads at once. All that it appends are JSON strings, in their quotes.
class Packer {
 public:
  /// Makes a table for those steps, and can pack no others.
  Packer(const Ring& ring, std::span<const std::span<const Step>> lists);

  /// Throws LimitError if an exponent is beyond what the format allows.
  void append_table(std::string& out) const;
  void append_polynomial(std::string& out, const Step& step) const;
  /// The ids are places, as the format counts them.
  void append_cofactors(std::string& out, std::span<const Multiple> multiples,
                        const Coefficients& multipliers) const;

 private:
  std::uint32_t entry(Monomial monomial) const { return entries_[index_of(monomial)]; }

  const Ring& ring_;
  std::vector<Monomial> table_;
  std::vector<std::uint32_t> entries_;  // By monomial.
};

}  // namespace gbcert::solver

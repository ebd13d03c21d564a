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
  const Ring& ring_;
  std::vector<Monomial> table_;
  // By monomial: its place in the table as a factor of a multiple, and as part of a polynomial.
  std::vector<std::uint32_t> factor_entries_;
  std::vector<std::uint32_t> term_entries_;
};

}  // namespace gbcert::solver

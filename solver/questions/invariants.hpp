// What the leading monomials of a Gröbner basis say about its ideal.
#pragma once

#include "solver/algebra/hilbert_series.hpp"
#include "solver/derivation/proof.hpp"

namespace gbcert::solver {

struct Invariants {
  /// That of the leading monomials. Its dimension is the ideal's under every order, and so is its
  /// degree if there are finitely many solutions.
  HilbertSeries series;
  /// Whether the whole series is the ideal's own, by total degree.
  bool is_graded;
};

/// For a proof with a basis.
Invariants invariants_of(Ring& ring, const Proof& proof);
}  // namespace gbcert::solver

// A field with symbols: k(u1..ur), or k[a]/(m) for an irreducible m, where k is Q or GF(p).
#pragma once

#include <string>

#include "solver/fields/scalar.hpp"

namespace gbcert::solver {

struct CoefficientField {
  CoefficientField(Field prime_field, std::vector<std::string> names)
      : base(std::move(prime_field)), symbols(std::move(names)), scalars(base, symbols.size()) {}

  bool is_extension() const { return !minpoly.is_zero(); }

  /// In an extension, the remainder modulo m. Otherwise the scalar itself.
  Scalar settle(Scalar s) const;
  /// In an extension, for a settled scalar that is not zero.
  Scalar inverse(Scalar s) const;
  Scalar power(const Scalar& s, std::uint64_t exponent) const;

  Field base;
  std::vector<std::string> symbols;
  ScalarRing scalars;
  Scalar one = scalars.constant(1);
  Scalar minpoly;  // Zero if the symbols are parameters.
};

}  // namespace gbcert::solver

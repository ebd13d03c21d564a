// Polynomials over a field with symbols, spelled as Singular and our own readers take them:
// (u^2-1)*x+3*y+(2*u)/(v+1).
#pragma once

#include "solver/certificate/writer.hpp"
#include "solver/fields/field_ring.hpp"

namespace gbcert::solver {

/// In the syntax of certificates.
std::string to_text(const FieldRing& ring, const Scalar& s);
std::string to_text(const FieldRing& ring, const FieldPolynomial& p);
/// One polynomial a line, separated by commas.
std::string list_text(const FieldRing& ring, std::span<const FieldPolynomial> polynomials);

/// Throws InputError unless `write_basis` has that format for these fields.
void require_expressible(std::string_view format, const FieldRing& ring);
void write_basis(std::string_view format, const FieldRing& ring,
                 std::span<const FieldPolynomial> basis, const TextSink& sink);

}  // namespace gbcert::solver

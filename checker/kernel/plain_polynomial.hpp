// A polynomial as a list of its terms, each spelled out.
#pragma once

#include "checker/kernel/certificate.hpp"

namespace gbcert::checker {

struct PlainTerm {
  Monomial monomial;
  Rational coefficient;  // in GF(p), a residue
  bool operator==(const PlainTerm&) const = default;
};
using PlainPolynomial = std::vector<PlainTerm>;  // by descending monomial

PlainPolynomial to_plain(const Ring& ring, const Polynomial& p);

// Over GF(p), at a residue for each variable.
Integer value_at(const Field& field, const PlainPolynomial& p, const std::vector<Integer>& point);

}  // namespace gbcert::checker

// The kernel's polynomials as plain lists of terms, for code that compares a certificate with other
// files or shows it. Two plain polynomials of one ring are equal just if `==` says so.
#pragma once

#include <string>

#include "checker/kernel/division.hpp"

namespace gbcert::checker {

// Sorts the terms, adds up like ones and drops zeros; in GF(p) no denominator may be zero there.
PlainPolynomial collect_terms(const Ring& ring, PlainPolynomial terms);

// Terms in any order, like terms and zeros included; in GF(p) no denominator may be zero there.
// Adds their monomials to the ring, which invalidates references to its monomials.
Polynomial from_plain(Ring& ring, const PlainPolynomial& terms);

// The remainders of the polynomials on division by the certificate's basis, which it must have.
std::vector<PlainPolynomial> normal_forms(const Certificate& certificate,
                                          const std::vector<Polynomial>& dividends,
                                          const Context& context);

// In the syntax of certificates.
std::string spell(const Ring& ring, const PlainPolynomial& p);

}  // namespace gbcert::checker

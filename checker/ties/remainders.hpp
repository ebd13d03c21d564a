// The remainders of a user's polynomials, and how a message shows them.
#pragma once

#include "checker/plain_polynomials.hpp"

namespace gbcert::checker {

// The remainders on division by the certificate's basis; with parameters, multiples of them.
std::vector<PlainPolynomial> remainders_of(Certificate& certificate,
                                           const std::vector<PlainPolynomial>& polynomials,
                                           const Context& context);

// "its normal form is ...", given one of those.
std::string remainder_text(const Certificate& certificate, const PlainPolynomial& remainder);

// For a message: cut short if it is long.
std::string spell_briefly(const Ring& ring, const PlainPolynomial& p);

}  // namespace gbcert::checker

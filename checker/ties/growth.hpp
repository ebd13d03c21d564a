// Estimates how large a product or a power will be, so that a hopeless one is refused at once.
// An estimate can only lead to "no verdict", so nothing here needs to be trusted.
#pragma once

#include "checker/plain_polynomials.hpp"

namespace gbcert::checker {

// These throw LimitError. No polynomial may be zero.
void require_modest_product(const Ring& ring, const PlainPolynomial& a, const PlainPolynomial& b);
void require_modest_power(const Ring& ring, const PlainPolynomial& base, std::uint32_t exponent);

}  // namespace gbcert::checker

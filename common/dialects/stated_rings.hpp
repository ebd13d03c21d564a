// What SymPy, Sage, Magma and Oscar say about the ring, before or after the polynomials.
// Each function adds to the reading, and refuses what contradicts an earlier statement.
#pragma once

#include "common/reading.hpp"

namespace gbcert::common {

// x, y, domain='QQ', order='lex'
void take_sympy_ring(Lexer& lexer, Reading& reading);
// Multivariate Polynomial Ring in x, y over Rational Field
void take_sage_ring(Lexer& lexer, Reading& reading);
// rank 2 over GF(7)  Order: Lexicographical  Variables: x, y  Basis:
void take_magma_ring(Lexer& lexer, Reading& reading);
// degrevlex([x, y]), or a product of such
void take_oscar_ordering(Lexer& lexer, Reading& reading);

void state_characteristic(const Characteristic& characteristic, Reading& reading);

}  // namespace gbcert::common

// Buchberger's algorithm with no criterion, to know the truth about a small ideal.
#pragma once

#include "tests/forgery/naive_algebra.hpp"

namespace gbcert::naive {

struct Derived {
  Polynomial polynomial;
  std::map<std::size_t, Polynomial> cofactors;  // by place in the list
};

// The inputs, and then remainders of S-polynomials until they are a Gröbner basis. Throws Malformed
// if that takes more than `max_size` polynomials.
std::vector<Derived> derive_basis(const Ring& ring, const std::vector<Polynomial>& inputs,
                                  std::size_t max_size = SIZE_MAX);

// No leading monomial divides another.
std::vector<Polynomial> minimal_basis(const Ring& ring, const std::vector<Polynomial>& inputs,
                                      std::size_t max_size = SIZE_MAX);

}  // namespace gbcert::naive

// The rules of a certificate whose field has symbols. See docs/field-format.md.
#pragma once

#include "checker/kernel/fields/exceptions.hpp"

namespace gbcert::checker {

// Applies every rule that the claims need and returns their names, or throws a Failure.
std::vector<std::string> verify_over_field(const Certificate& certificate, const Context& context);

// For a verified certificate: what must not vanish for its claims to hold.
Exceptions exceptions_of(const Certificate& certificate, const Context& context);

// In an extension: whether the scalar is non-zero at every root of the minimal polynomial.
bool is_invertible(const Certificate& certificate, const Scalar& s);

}  // namespace gbcert::checker

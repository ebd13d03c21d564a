// The rules of a lemma, from the format's version 2.
#pragma once

#include "checker/kernel/certificate.hpp"

namespace gbcert::checker {

// Applies them all and returns their names, or throws a Failure. The lemma's states then lie in the
// ideal, provided that all lines before it do.
std::vector<std::string> verify_lemma(const Certificate& certificate, const Lemma& lemma,
                                      const Context& context);

// Whether it states nothing, and serves only to bound the number of solutions.
bool only_bounds_solutions(const Certificate& certificate, const Lemma& lemma);

// Whether its rules also make its states a Gröbner basis of the ideal, in the certificate's order.
bool is_decisive(const Certificate& certificate, const Lemma& lemma);

}  // namespace gbcert::checker

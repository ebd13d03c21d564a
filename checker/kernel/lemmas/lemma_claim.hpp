// A lemma claims that G is a Gröbner basis, and that its ideal holds F. Stated as a certificate of
// its own, that claim is for the rules `inputs` and `buchberger` to decide.
#pragma once

#include "checker/kernel/certificate.hpp"

namespace gbcert::checker {

// The order of G.
const Order& order_of_states(const Certificate& certificate, const Lemma& lemma);

// The largest degree, with h, of the inputs and pairs that must reduce to zero.
std::uint64_t degree_to_check(const Lemma& lemma);

// Its inputs are F, up to that degree, and its basis is G. For route H they are homogenised.
Certificate claim_of(const Certificate& certificate, const Lemma& lemma, const Context& context);

}  // namespace gbcert::checker

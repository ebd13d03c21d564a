// The rules of version 2, word for word.
#pragma once

#include "tests/forgery/naive_form.hpp"

namespace gbcert::naive {

// Throws Broken.
void apply_lemma_rules(const Document& document, const Lemma& lemma);

// Whether it only bounds the number of solutions.
bool is_bound(const Document& document, const Lemma& lemma);

// The last decisive lemma, or null.
const Lemma* decisive_lemma(const Document& document);

// By Buchberger's algorithm and no rule: whether all lines lie in the ideal, and the basis is one.
bool claims_are_true(const Document& document);

}  // namespace gbcert::naive

// Faster ways to do the kernel's work, each with the same results as the plain one.
#pragma once

#include "checker/kernel/methods.hpp"

namespace gbcert::checker {

// All of them, and the exact `divide`.
const Methods& accelerated_methods();

// A Context::Loop. It fails as it would on one thread: with its first failing item.
void loop_on_threads(const Context& context, const char* phase, std::size_t count,
                     const Context::Task& task);

PolynomialReaders fast_readers(Ring& ring, const NameIndex& variables, const Context& context);

Compactor coefficient_sharer();

DivisorSearch search_by_masks(const std::vector<Monomial>& list);

}  // namespace gbcert::checker

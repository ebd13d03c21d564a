// Packs or unpacks a stored certificate. Only its polynomials, its table and its version change:
// ids, claims, `meta` and the layout are copied byte for byte.
#pragma once

#include "solver/certificate/writer.hpp"

namespace gbcert::solver {

/// For bytes that the checker has found well formed. Their claims need not be true.
void convert_certificate(std::string_view bytes, Spelling spelling, const Context& context,
                         const TextSink& sink);

}  // namespace gbcert::solver

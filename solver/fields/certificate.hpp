// Certificates over a field with symbols. In them the symbols are further variables.
#pragma once

#include "solver/certificate/writer.hpp"
#include "solver/fields/field_ring.hpp"

namespace gbcert::solver {

void write_certificate(FieldRing& ring, const FieldProof& proof, const Context& context,
                       const TextSink& sink, Spelling spelling);

/// With parameters: the irreducible factors of all that the proof takes to be non-zero.
std::vector<Scalar> exceptional_factors(const FieldRing& ring, const FieldProof& proof,
                                        const Context& context);

struct StoredFieldCertificate {
  FieldProblem problem;
  FieldProof proof;
  Proof flat;  // As it is written.
};

/// For bytes that the checker has verified. Nothing if their field has no symbols.
std::optional<StoredFieldCertificate> read_field_certificate(std::string_view bytes);

}  // namespace gbcert::solver

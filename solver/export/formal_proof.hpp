// Writes a proof of membership over Q for a proof assistant. The theorem is that a polynomial
// vanishes wherever the inputs do. Each step is a lemma of its own, so the file is about as large
// as the certificate; multiplied out, the cofactors can be larger by far.
#pragma once

#include <string>

#include "solver/certificate/writer.hpp"

namespace gbcert::solver {

/// The proof's one member is polynomial^exponent.
struct Vanishing {
  const Ring& ring;
  const Proof& proof;
  const Polynomial& polynomial;
  Exponent exponent;
};

void write_coq(const Vanishing& theorem, const TextSink& sink);
void write_lean(const Vanishing& theorem, const TextSink& sink);

/// input_1, input_2, ..., step_1, step_2, ...
inline std::string formal_name(const Proof& proof, Id id) {
  return id < proof.input_count ? "input_" + std::to_string(id + 1)
                                : "step_" + std::to_string(id + 1 - proof.input_count);
}

inline bool resembles_formal_name(const std::string& name) {
  return name.starts_with("input_") || name.starts_with("step_");
}

}  // namespace gbcert::solver

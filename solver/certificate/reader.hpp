// Reads a stored certificate back into a proof.
#pragma once

#include <string_view>

#include "solver/derivation/proof.hpp"

namespace gbcert::solver {

struct StoredCertificate {
  Problem problem;
  Proof proof;
  std::vector<std::string> names;   // By id.
  std::string further_claims = {};  // Those that a Proof cannot hold, as the writer takes them.
};

/// Whether the text opens as a JSON object does, which no problem file does.
bool looks_like_certificate(std::string_view bytes);

/// For bytes that the checker has verified: this reader judges neither their form nor their claims.
/// Throws InputError if their field has symbols.
StoredCertificate read_verified_certificate(std::string_view bytes);

class JsonObject;
class JsonSpan;
class TermReader;

/// Takes a field's symbols for variables, and passes over the steps' scales.
StoredCertificate read_flat_certificate(const JsonObject& root);
Polynomial stored_polynomial(const Ring& ring, TermReader& terms, JsonSpan value);

}  // namespace gbcert::solver

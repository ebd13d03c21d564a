// Writes a proof as a certificate: in version 1 wherever that can state it, and else in version 2.
#pragma once

#include <functional>
#include <map>
#include <string_view>

#include "solver/derivation/proof.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver {

/// Takes the output piece by piece.
using TextSink = std::function<void(std::string_view)>;

enum class Spelling { kReadable, kPacked };

/// What a certificate has besides, if its last variables are the symbols of its field.
struct FieldKeys {
  std::string field;                 // As JSON.
  MonomialOrder order;               // On the other variables.
  std::map<Id, std::string> scales;  // As text.
};

/// Throws LimitError if an exponent is beyond what the format allows. `further_claims` are members
/// of the root that version 2 adds, as JSON: `"key": value`.
void write_certificate(const Ring& ring, const Proof& proof, const Context& context,
                       const TextSink& sink, Spelling spelling = Spelling::kReadable,
                       std::string_view further_claims = {}, const FieldKeys* field = nullptr);

/// Writes those polynomials in lowest terms, one a line, separated by commas; `0` if there is none.
void write_polynomials(const Ring& ring, const Proof& proof, std::span<const Id> ids,
                       const Context& context, const TextSink& sink);

}  // namespace gbcert::solver

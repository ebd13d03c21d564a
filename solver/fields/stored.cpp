// Reads a stored certificate over a field with symbols back into a proof.
#include "common/errors.hpp"
#include "solver/algebra/arithmetic.hpp"
#include "solver/certificate/reader.hpp"
#include "solver/certificate/term_reader.hpp"
#include "solver/derivation/cofactors.hpp"
#include "solver/fields/certificate.hpp"
#include "solver/fields/input.hpp"

namespace gbcert::solver {
namespace {

FieldRing stored_field_ring(const JsonObject& root, const JsonObject& field, Ring flat) {
  std::vector<std::string> variables = flat.variables;
  const std::size_t count = field.find("generator") ? 1 : field.items("parameters").size();
  std::vector<std::string> symbols(variables.end() - static_cast<long>(count), variables.end());
  variables.resize(variables.size() - count);
  FieldRing ring({variables, flat.field, {variables.size(), stored_order(root.at("order"))}},
                 std::move(symbols));
  ring.flat = std::move(flat);
  return ring;
}

FieldStep grouped_step(FieldRing& ring, const Step& flat) {
  FieldStep step{ring.grouped(polynomial_of(flat)), {}, {}};
  for (const auto& [id, written] : cofactors_of(ring.flat, flat)) {
    const FieldPolynomial cofactor = ring.grouped(written);
    for (std::size_t k = 0; k < cofactor.size(); ++k) {
      step.multiples.push_back({id, cofactor.monomials[k]});
      step.multipliers.push_back(cofactor.coefficients[k]);
    }
  }
  return step;
}

}  // namespace

std::optional<StoredFieldCertificate> read_field_certificate(std::string_view bytes) {
  const JsonObject root(JsonSpan::root_of(bytes));
  if (!root.find("field")) return std::nullopt;
  const JsonObject field(root.at("field"));
  StoredCertificate flat = read_flat_certificate(root);
  StoredFieldCertificate stored{{stored_field_ring(root, field, std::move(flat.problem.ring)), {}},
                                {},
                                std::move(flat.proof)};
  FieldRing& ring = stored.problem.ring;
  TermReader terms(ring.flat, root);
  const auto polynomial = [&](JsonSpan text) { return stored_polynomial(ring.flat, terms, text); };
  if (const auto minpoly = field.find("minpoly")) set_minpoly(ring, polynomial(*minpoly));

  FieldProof& proof = stored.proof;
  proof.input_count = stored.flat.input_count;
  proof.claims = stored.flat.claims;
  for (const Step& step : stored.flat.steps) proof.add(grouped_step(ring, step));
  Id id = 0;
  for (; id < proof.input_count; ++id) stored.problem.inputs.push_back(proof.steps[id].polynomial);
  for (const JsonSpan item : root.items("steps")) {
    if (const auto scale = JsonObject(item).find("scale")) {
      proof.steps[id].multipliers.denominator = ring.grouped(polynomial(*scale)).coefficients.at(0);
    }
    ++id;
  }
  return stored;
}

}  // namespace gbcert::solver

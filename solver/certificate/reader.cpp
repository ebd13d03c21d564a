#include "solver/certificate/reader.hpp"

#include <algorithm>
#include <numeric>

#include "common/errors.hpp"
#include "solver/algebra/arithmetic.hpp"
#include "solver/certificate/term_reader.hpp"
#include "solver/derivation/cofactors.hpp"

namespace gbcert::solver {
namespace {

/// The value of an enumeration whose names are listed in its order.
template <class Enumeration>
Enumeration enumerator(JsonSpan name, std::span<const char* const> names) {
  const auto found = std::find(names.begin(), names.end(), name.string());
  return static_cast<Enumeration>(found - names.begin());
}

std::vector<Number> elements_of(const Field& field, const Coefficients& written) {
  std::vector<Number> numbers = written.numbers();
  for (Number& number : numbers) number = field.settle(std::move(number));
  return numbers;
}

class CertificateReader {
 public:
  CertificateReader(Ring& ring, const JsonObject& root)
      : ring_(ring), root_(root), terms_(ring, root) {}

  Proof read() {
    for (const JsonSpan input : root_.items("inputs")) {
      proof_.add(make_step(ring_.field, polynomial(input), {}));
      scope_.add("f" + std::to_string(++proof_.input_count));
    }
    for (const JsonSpan item : root_.items("steps")) {
      const JsonObject object(item);
      if (object.find("route")) {
        proof_.lemmas.push_back(lemma(object));
      } else {
        add_step(object);
      }
    }
    proof_.claims = claims();
    return std::move(proof_);
  }

  std::vector<std::string> names() const {
    std::vector<std::string> list(scope_.size());
    for (Id id = 0; id < list.size(); ++id) list[id] = scope_.name(id);
    return list;
  }

 private:
  Id add_step(const JsonObject& object) {
    Step written;
    if (const auto cofactors = object.find("cofactors")) {
      terms_.read_cofactors(written, *cofactors, scope_, ring_.field);
      written.multipliers = Coefficients(elements_of(ring_.field, written.multipliers));
    }
    scope_.add(object.at("id").string());
    return proof_.add(
        make_step(ring_.field, polynomial(object.at("polynomial")), cofactors_of(ring_, written)));
  }

  Lemma lemma(const JsonObject& object) {
    Lemma lemma;
    lemma.route = enumerator<Lemma::Route>(object.at("route"), Lemma::kRouteNames);
    lemma.truncated = object.is_true("truncated");
    for (const JsonSpan degree : object.items("grading")) lemma.grading.push_back(degree.integer());
    if (const auto order = object.find("order")) lemma.order = stored_order(*order);
    const bool counts = lemma.route == Lemma::Route::kCount;
    lemma.premises = ids_or_inputs(object, counts ? "counted" : "from");
    if (!counts) {
      const Field field = modular_field(root_);
      lemma.prime = field.characteristic().get_ui();
      lemma.derivation = std::make_shared<Proof>(modular_steps(object, lemma.premises, field));
    }
    for (const JsonSpan item : object.items("states")) {
      const JsonObject stated(item);
      lemma.states.push_back(add_step(stated));
      if (const auto degree = stated.find("degree")) lemma.degrees.push_back(degree->integer());
    }
    return lemma;
  }

  /// They are only ever written out again, so their terms stay as they are.
  Proof modular_steps(const JsonObject& lemma, std::span<const Id> premises, const Field& field) {
    Proof modular{premises.size(), std::vector<Step>(premises.size()), {}};
    Scope scope = Scope::within(scope_);
    std::unordered_map<Id, Id> own_ids;  // By place.
    for (Id id = 0; id < premises.size(); ++id) own_ids[premises[id]] = id;
    for (const JsonSpan item : lemma.items("steps")) {
      const JsonObject object(item);
      Step& step = modular.steps.emplace_back();
      step.polynomial = terms_.polynomial(object.at("polynomial"), field);
      terms_.read_cofactors(step, object.at("cofactors"), scope, field);
      for (Multiple& multiple : step.multiples) multiple.id = own_ids.at(multiple.id);
      own_ids[scope.size()] = modular.steps.size() - 1;
      scope.add(object.at("id").string());
    }
    return modular;
  }

  Claims claims() {
    Claims claims;
    if (root_.find("basis")) claims.basis = ids(root_, "basis");
    claims.reduced = root_.is_true("reduced");
    claims.members = ids(root_, "members");
    for (const JsonSpan text : root_.items("nonmembers")) {
      claims.nonmembers.push_back(polynomial(text));
    }
    if (const auto basis = root_.find("rewrite_basis")) {
      claims.rewrite_basis = rewrite_basis(JsonObject(*basis));
    }
    return claims;
  }

  RewriteBasis rewrite_basis(const JsonObject& object) {
    RewriteBasis basis;
    basis.generators = ids_or_inputs(object, "generators");
    basis.module_order = enumerator<ModuleOrder>(object.at("module_order"), kModuleOrderNames);
    basis.rewrite_order = enumerator<RewriteOrder>(object.at("rewrite_order"), kRewriteOrderNames);
    basis.minimal = object.is_true("minimal");
    for (const JsonSpan item : object.items("elements")) {
      const JsonObject entry(item);
      basis.elements.push_back({id(entry.at("id")), signature(entry)});
    }
    for (const JsonSpan item : object.items("syzygies")) {
      const JsonObject entry(item);
      basis.syzygies.push_back(
          {entry.find("id") ? std::vector{id(entry.at("id"))} : ids(entry, "koszul"),
           signature(entry)});
    }
    return basis;
  }

  Signature signature(const JsonObject& entry) {
    const std::vector<JsonSpan> pair = entry.items("signature");
    return {polynomial(pair.at(0)).lead(), static_cast<std::uint32_t>(pair.at(1).integer() - 1)};
  }

  Id id(JsonSpan name) const { return scope_.place(name.string()); }

  std::vector<Id> ids(const JsonObject& object, std::string_view key) const {
    std::vector<Id> list;
    for (const JsonSpan name : object.items(key)) list.push_back(id(name));
    return list;
  }

  std::vector<Id> ids_or_inputs(const JsonObject& object, std::string_view key) const {
    if (object.find(key)) return ids(object, key);
    std::vector<Id> inputs(proof_.input_count);
    std::iota(inputs.begin(), inputs.end(), 0);
    return inputs;
  }

  Polynomial polynomial(JsonSpan value) { return stored_polynomial(ring_, terms_, value); }

  Ring& ring_;
  const JsonObject& root_;
  TermReader terms_;
  Scope scope_;
  Proof proof_;
};

}  // namespace

bool looks_like_certificate(std::string_view bytes) {
  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
  if (bytes.starts_with(kByteOrderMark)) bytes.remove_prefix(kByteOrderMark.size());
  for (const char expected : {'{', '"'}) {
    const std::size_t at = bytes.find_first_not_of(" \t\r\n");
    if (at == std::string_view::npos || bytes[at] != expected) return false;
    bytes.remove_prefix(at + 1);
  }
  return true;
}

StoredCertificate read_verified_certificate(std::string_view bytes) {
  const JsonObject root(JsonSpan::root_of(bytes));
  if (root.find("decision")) {
    throw common::InputError("this certificate is a decision, and says nothing about an ideal");
  }
  if (!root.find("field")) return read_flat_certificate(root);
  throw common::InputError(
      "this command works over Q and GF(p) only, and the certificate's field has parameters or a "
      "minimal polynomial");
}

Polynomial stored_polynomial(const Ring& ring, TermReader& terms, JsonSpan value) {
  BasicPolynomial<Coefficients> written = terms.polynomial(value, ring.field);
  return collected(ring,
                   {std::move(written.monomials), elements_of(ring.field, written.coefficients)});
}

StoredCertificate read_flat_certificate(const JsonObject& root) {
  Problem problem{stored_ring(root), {}};
  CertificateReader reader(problem.ring, root);
  Proof proof = reader.read();
  for (Id id = 0; id < proof.input_count; ++id) {
    problem.inputs.push_back(polynomial_of(proof.steps[id]));
  }
  std::string further_claims;
  if (const auto solutions = root.find("solutions")) {
    further_claims = "\"solutions\": " + std::string(solutions->text());
  }
  return {std::move(problem), std::move(proof), reader.names(), std::move(further_claims)};
}

}  // namespace gbcert::solver

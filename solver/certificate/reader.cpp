#include "solver/certificate/reader.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <unordered_map>

#include "solver/algebra/arithmetic.hpp"
#include "solver/derivation/cofactors.hpp"

namespace gbcert::solver {
namespace {

using Json = nlohmann::json;

/// The value of an enumeration whose names are listed in its order.
template <class Enumeration>
Enumeration enumerator(const Json& name, std::initializer_list<const char*> names) {
  return static_cast<Enumeration>(std::find(names.begin(), names.end(), name) - names.begin());
}

Ring stored_ring(const Json& root) {
  const Json& order = root.at("order");
  MonomialOrder monomial_order;
  if (order.is_object()) order.at("weights").get_to(monomial_order.weights);
  monomial_order.ties = enumerator<MonomialOrder::Ties>(
      order.is_object() ? order.at("ties") : order, {"lex", "deglex", "grevlex"});
  return {root.at("variables").get<std::vector<std::string>>(),
          Field(mpz_class(root.at("characteristic").get<std::string>(), 10)),
          MonomialTable(root.at("variables").size(), std::move(monomial_order))};
}

/// Cuts off the text before the first of the separators that is at `from` or later.
std::string_view take_until(std::string_view& text, std::string_view separators, std::size_t from) {
  const std::string_view piece = text.substr(0, text.find_first_of(separators, from));
  text.remove_prefix(piece.size());
  return piece;
}

class CertificateReader {
 public:
  explicit CertificateReader(Ring& ring) : ring_(ring) {
    for (std::size_t v = 0; v < ring.variables.size(); ++v) variables_[ring.variables[v]] = v;
  }

  Proof proof(const Json& root) {
    Proof proof;
    proof.input_count = root.at("inputs").size();
    for (const Json& input : root.at("inputs")) {
      const Id id = proof.add(make_step(ring_.field, polynomial(input), {}));
      ids_["f" + std::to_string(id + 1)] = id;
    }
    for (const Json& step : root.at("steps")) {
      Cofactors cofactors;
      for (const auto& entry : step.at("cofactors").items()) {
        cofactors[ids_.at(entry.key())] = polynomial(entry.value());
      }
      ids_[step.at("id").get<std::string>()] = proof.add(
          make_step(ring_.field, polynomial(step.at("polynomial")), std::move(cofactors)));
    }
    proof.claims = claims(root, proof.input_count);
    return proof;
  }

  std::vector<std::string> names() const {
    std::vector<std::string> names(ids_.size());
    for (const auto& [name, id] : ids_) names[id] = name;
    return names;
  }

 private:
  Claims claims(const Json& root, std::size_t input_count) {
    Claims claims;
    if (root.contains("basis")) claims.basis = ids(root.at("basis"));
    claims.reduced = root.value("reduced", false);
    claims.members = ids(root.value("members", Json::array()));
    for (const Json& text : root.value("nonmembers", Json::array())) {
      claims.nonmembers.push_back(polynomial(text));
    }
    if (root.contains("rewrite_basis")) {
      claims.rewrite_basis = rewrite_basis(root.at("rewrite_basis"), input_count);
    }
    return claims;
  }

  RewriteBasis rewrite_basis(const Json& object, std::size_t input_count) {
    RewriteBasis basis;
    for (Id input = 0; input < input_count; ++input) basis.generators.push_back(input);
    if (object.contains("generators")) basis.generators = ids(object.at("generators"));
    basis.module_order =
        enumerator<ModuleOrder>(object.at("module_order"), {"pot", "top", "dpot", "schreyer"});
    basis.rewrite_order = enumerator<RewriteOrder>(object.at("rewrite_order"), {"rat", "add"});
    basis.minimal = object.value("minimal", false);
    for (const Json& entry : object.at("elements")) {
      basis.elements.push_back({id(entry.at("id")), signature(entry)});
    }
    for (const Json& entry : object.at("syzygies")) {
      basis.syzygies.push_back(
          {entry.contains("id") ? std::vector{id(entry.at("id"))} : ids(entry.at("koszul")),
           signature(entry)});
    }
    return basis;
  }

  Signature signature(const Json& entry) {
    const Json& pair = entry.at("signature");
    return {polynomial(pair.at(0)).lead(), pair.at(1).get<std::uint32_t>() - 1};
  }

  Id id(const Json& name) const { return ids_.at(name.get_ref<const std::string&>()); }

  std::vector<Id> ids(const Json& names) const {
    std::vector<Id> list;
    for (const Json& name : names) list.push_back(id(name));
    return list;
  }

  Polynomial polynomial(const Json& value) {
    std::string text = value.get<std::string>();
    std::erase(text, ' ');
    Polynomial terms;
    terms.coefficients.reserve(
        1 + std::count_if(text.begin(), text.end(), [](char c) { return c == '+' || c == '-'; }));
    for (std::string_view rest = text; !rest.empty();)
      append_term(terms, take_until(rest, "+-", 1));
    return collected(ring_, std::move(terms));
  }

  void append_term(Polynomial& terms, std::string_view text) {
    Number coefficient = 1;
    const bool negative = text.front() == '-';
    exponents_.assign(ring_.variables.size(), 0);
    while (!text.empty()) {
      if (text.find_first_of("+-*") == 0) text.remove_prefix(1);
      std::string_view factor = take_until(text, "*", 0);
      if (factor.front() >= '0' && factor.front() <= '9') {
        coefficient.set_str(std::string(factor), 10);
        coefficient.canonicalize();
      } else {
        Exponent& exponent = exponents_[variables_.at(take_until(factor, "^", 0))];
        exponent += factor.empty() ? 1 : std::stoul(std::string(factor.substr(1)));
      }
    }
    if (negative) coefficient = -coefficient;
    terms.monomials.push_back(ring_.monomials.intern(exponents_));
    terms.coefficients.push_back(coefficient.get_den() == 1
                                     ? ring_.field.settle(std::move(coefficient))
                                     : ring_.field.image(coefficient).value());
  }

  Ring& ring_;
  std::unordered_map<std::string_view, std::size_t> variables_;
  std::unordered_map<std::string, Id> ids_;
  std::vector<Exponent> exponents_;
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
  const Json root = Json::parse(bytes);
  Problem problem{stored_ring(root), {}};
  CertificateReader reader(problem.ring);
  Proof proof = reader.proof(root);
  for (Id id = 0; id < proof.input_count; ++id) {
    problem.inputs.push_back(polynomial_of(proof.steps[id]));
  }
  return {std::move(problem), std::move(proof), reader.names()};
}

}  // namespace gbcert::solver

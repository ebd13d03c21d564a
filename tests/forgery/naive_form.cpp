#include "tests/forgery/naive_form.hpp"

#include <set>

#include "tests/forgery/naive_fields.hpp"

namespace gbcert::naive {
namespace {

void require_keys(const Json& object, const Names& required, const Names& optional = {}) {
  require_form(object.is_object());
  std::size_t found = required.size();
  for (const std::string& key : required) require_form(object.contains(key));
  for (const std::string& key : optional) found += object.count(key);
  require_form(found == object.size());
}

void require_one_of(const Json& value, const std::set<std::string>& choices) {
  require_form(choices.contains(value.get<std::string>()));
}

const Json& array(const Json& value) {
  require_form(value.is_array());
  return value;
}

long integer(const Json& value) {
  require_form(value.is_number_integer());
  return value.get<long>();
}

Names distinct(Names names) {
  require_form(std::set(names.begin(), names.end()).size() == names.size());
  return names;
}

// Which characters beyond ASCII are letters is left to the conformance suite.
void require_name(const std::string& name) {
  require_form(!name.empty() && std::isdigit(name[0] & 0xff) == 0);
  for (const char c : name) require_form((c & 0x80) != 0 || c == '_' || std::isalnum(c) != 0);
}

mpz_class zero_or_prime(const Json& value) {
  const auto digits = value.get<std::string>();
  require_form(!digits.empty() && digits.find_first_not_of("0123456789") == digits.npos);
  mpz_class p(digits, 10);
  require_form(p == 0 || mpz_probab_prime_p(p.get_mpz_t(), 1) != 0);
  return p;
}

void read_order(const Json& order, Ring& ring) {
  ring.weights.clear();
  if (!order.is_string()) {
    require_keys(order, {"weights", "ties"});
    for (const Json& row : array(order["weights"])) {
      require_form(array(row).size() == ring.variables.size() - ring.symbols);
      ring.weights.emplace_back();
      for (const Json& weight : row) ring.weights.back().push_back(integer(weight));
    }
  }
  require_one_of(order.is_string() ? order : order["ties"], {"lex", "deglex", "grevlex"});
  ring.ties = (order.is_string() ? order : order["ties"]).get<std::string>();
  for (const std::string& name : ring.variables) {
    require_form(ring.key(ring.one()) < ring.key(ring.parse_monomial(name)));
  }
}

Step read_step(const Json& item, const Ring& ring, const Names& usable) {
  require_keys(item, {"id", "polynomial", "cofactors"});
  Step step{item["id"], ring.parse(item["polynomial"]), {}};
  require_name(step.id);
  require_form(item["cofactors"].is_object());
  for (const auto& cofactor : item["cofactors"].items()) {
    require_form(std::count(usable.begin(), usable.end(), cofactor.key()) > 0);
    step.cofactors[cofactor.key()] = ring.parse(cofactor.value());
  }
  return step;
}

}  // namespace

Document::Document(Json root) : json(std::move(root)) {
  require_keys(json,
               {"format", "version", "variables", "characteristic", "order", "inputs", "steps"},
               {"prime", "basis", "reduced", "members", "nonmembers", "rewrite_basis", "meta",
                "decision", "field", "solutions"});
  require_form(json["format"] == "gbcert" &&
               (integer(json["version"]) == 1 || json["version"] == 2));
  require_form(!json.contains("meta") || json["meta"].is_object());
  try {
    read_ring();
    read_derivation();
    if (!json.contains("decision") && !json.contains("solutions")) read_claims();
  } catch (const Json::exception&) {
    throw Malformed();
  }
}

std::vector<Polynomial> Document::polynomials_of(const Names& names) const {
  std::vector<Polynomial> list(names.size());
  for (std::size_t k = 0; k < names.size(); ++k) list[k] = polynomial.at(names[k]);
  return list;
}

void Document::read_ring() {
  ring.variables = distinct(json["variables"].get<Names>());
  require_form(!ring.variables.empty());
  for (const std::string& name : ring.variables) require_name(name);

  ring.characteristic = zero_or_prime(json["characteristic"]);
  if (json.contains("field")) read_field(json["field"]);
  read_order(json["order"], ring);
}

void Document::read_field(const Json& field) {
  require_form(json["version"] == 2 && !json.contains("prime") && !json.contains("rewrite_basis"));
  require_form(!json.contains("decision"));
  const bool has_parameters = field.is_object() && field.contains("parameters");
  has_parameters ? require_keys(field, {"parameters"}, {"factors"})
                 : require_keys(field, {"generator", "minpoly"});
  const Names symbols = has_parameters ? field["parameters"].get<Names>()
                                       : Names{field["generator"].get<std::string>()};
  ring.symbols = symbols.size();
  require_form(ring.symbols > 0 && ring.symbols < ring.variables.size());
  require_form(Names(ring.variables.end() - ring.symbols, ring.variables.end()) == symbols);
  const Json scalars =
      has_parameters ? field.value("factors", Json::array()) : Json::array({field["minpoly"]});
  for (const Json& text : array(scalars)) {
    const Polynomial p = ring.parse(text);
    require_form(degree(p) > 0 && is_scalar(ring, p));
    if (!has_parameters) minpoly = p;
  }
}

void Document::read_derivation() {
  for (const Json& input : array(json["inputs"])) {
    inputs.push_back("f" + std::to_string(inputs.size() + 1));
    polynomial[inputs.back()] = ring.parse(input);
  }
  generators = ids = inputs;
  for (const Json& item : array(json["steps"])) {
    if (item.contains("route")) {
      read_lemma(item);
      continue;
    }
    Json unscaled = item;
    const bool is_scaled = ring.symbols > 0 && minpoly.empty() && unscaled.erase("scale") > 0;
    const Step step = read_step(unscaled, ring, ids);
    if (is_scaled) scales[step.id] = ring.parse(item["scale"]);
    require_form(!polynomial.contains(step.id));
    polynomial[step.id] = step.polynomial;
    cofactors[step.id] = step.cofactors;
    steps.push_back(step.id);
    ids.push_back(step.id);
  }
  const auto is_modular = [](const Lemma& lemma) { return lemma.route != "count"; };
  require_form(json.contains("prime") == std::any_of(lemmas.begin(), lemmas.end(), is_modular));
}

void Document::read_lemma(const Json& item) {
  require_form(json["version"] == 2 && ring.symbols == 0);
  require_one_of(item["route"], {"A", "B", "H", "count"});
  Lemma& lemma = lemmas.emplace_back();
  lemma.route = item["route"];
  const bool has_h = lemma.route == "H";
  if (lemma.route == "count") {
    require_keys(item, {"route", "states", "counted"}, {"order"});
    lemma.counted = known(item["counted"]);
  } else {
    require_keys(item, {"route", "states"}, {"order", "from", "steps", "truncated", "grading"});
    require_form(lemma.route == "A" || !item.contains("grading"));
    require_form(has_h || !item.contains("truncated"));
    lemma.truncated = item.value("truncated", false);
  }
  lemma.from = item.contains("from") ? distinct(known(item["from"])) : inputs;
  const Json grading = item.value("grading", Json(std::vector<long>(ring.variables.size(), 1)));
  require_form(array(grading).size() == ring.variables.size());
  for (const Json& weight : grading) {
    require_form(integer(weight) >= 1 && integer(weight) <= 1 << 16);
    lemma.grading.push_back(integer(weight));
  }
  lemma.ring = ring;
  if (item.contains("order")) read_order(item["order"], lemma.ring);
  if (lemma.route == "B") {
    const auto& rows = lemma.ring.weights;
    require_form(rows.empty() ? lemma.ring.ties != "lex" : rows[0] == Monomial(rows[0].size(), 1));
  }
  if (lemma.route != "count") read_modular_steps(item, lemma);

  for (const Json& state : array(item["states"])) {
    require_keys(state, has_h ? Names{"id", "polynomial", "degree"} : Names{"id", "polynomial"});
    const std::string& id = lemma.states.emplace_back(state["id"].get<std::string>());
    require_name(id);
    require_form(polynomial.emplace(id, ring.parse(state["polynomial"])).second);
    ids.push_back(id);
    if (!has_h) continue;
    lemma.degree[id] = integer(state["degree"]);
    require_form(lemma.degree[id] >= degree(polynomial[id]) && lemma.degree[id] <= 1 << 24);
  }
}

void Document::read_modular_steps(const Json& item, Lemma& lemma) const {
  lemma.modular = lemma.ring;
  const mpz_class& q = lemma.modular.characteristic = zero_or_prime(json.at("prime"));
  require_form(ring.characteristic == 0 && q > 0 && q < mpz_class(1) << 64);
  if (!item.contains("steps")) return;
  Names usable = lemma.from;
  for (const Json& step : array(item["steps"])) {
    usable.push_back(lemma.steps.emplace_back(read_step(step, lemma.modular, usable)).id);
    require_form(!polynomial.contains(usable.back()));
  }
  distinct(usable);
}

void Document::read_claims() {
  if (json.contains("members")) require_form(!known(json["members"]).empty());
  if (!json.contains("basis")) {
    require_form(json.contains("members") && !json.contains("reduced") &&
                 !json.contains("nonmembers") && !json.contains("rewrite_basis"));
    return;
  }
  distinct(known(json["basis"]));
  require_form(!json.contains("reduced") || json["reduced"].is_boolean());
  if (json.contains("nonmembers")) {
    require_form(!array(json["nonmembers"]).empty());
    for (const Json& text : json["nonmembers"]) ring.parse(text);
  }
  if (json.contains("rewrite_basis")) read_rewrite_basis(json["rewrite_basis"]);
}

void Document::read_rewrite_basis(const Json& basis) {
  require_keys(basis, {"module_order", "rewrite_order", "elements", "syzygies"},
               {"generators", "minimal"});
  if (basis.contains("generators")) generators = distinct(known(basis["generators"]));
  require_form(!basis.contains("minimal") || basis["minimal"].is_boolean());
  require_one_of(basis["rewrite_order"], {"rat", "add"});
  require_one_of(basis["module_order"], {"pot", "top", "schreyer", "dpot"});
  if (basis["module_order"] == "dpot") require_one_of(json["order"], {"grevlex", "deglex"});
  for (const std::string list : {"elements", "syzygies"}) {
    for (const Json& entry : array(basis[list])) {
      const bool is_koszul = list == "syzygies" && entry.contains("koszul");
      require_keys(entry, {is_koszul ? "koszul" : "id", "signature"});
      const Names witnesses = known(is_koszul ? entry["koszul"] : Json::array({entry["id"]}));
      const Json& signature = array(entry["signature"]);
      require_form(witnesses.size() == (is_koszul ? 2 : 1) && signature.size() == 2);
      ring.parse_monomial(signature[0]);
      require_form(integer(signature[1]) >= 1 && integer(signature[1]) <= std::ssize(generators));
    }
  }
}

Names Document::known(const Json& names) const {
  for (const Json& name : array(names)) require_form(polynomial.contains(name.get<std::string>()));
  return names.get<Names>();
}

}  // namespace gbcert::naive

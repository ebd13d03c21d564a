#include "tests/forgery/naive_form.hpp"

#include <set>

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

}  // namespace

Document::Document(Json root) : json(std::move(root)) {
  require_keys(json,
               {"format", "version", "variables", "characteristic", "order", "inputs", "steps"},
               {"basis", "reduced", "members", "nonmembers", "rewrite_basis", "meta"});
  require_form(json["format"] == "gbcert" && integer(json["version"]) == 1);
  require_form(!json.contains("meta") || json["meta"].is_object());
  try {
    read_ring();
    read_derivation();
    read_claims();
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

  const auto digits = json["characteristic"].get<std::string>();
  require_form(!digits.empty() && digits.find_first_not_of("0123456789") == digits.npos);
  const mpz_class& p = ring.characteristic = mpz_class(digits, 10);
  require_form(p == 0 || mpz_probab_prime_p(p.get_mpz_t(), 1) != 0);

  const Json& order = json["order"];
  if (!order.is_string()) {
    require_keys(order, {"weights", "ties"});
    for (const Json& row : array(order["weights"])) {
      require_form(array(row).size() == ring.variables.size());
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

void Document::read_derivation() {
  for (const Json& input : array(json["inputs"])) {
    inputs.push_back("f" + std::to_string(inputs.size() + 1));
    polynomial[inputs.back()] = ring.parse(input);
  }
  for (const Json& step : array(json["steps"])) {
    require_keys(step, {"id", "polynomial", "cofactors"});
    const std::string& id = steps.emplace_back(step["id"].get<std::string>());
    require_name(id);
    require_form(!polynomial.contains(id) && step["cofactors"].is_object());
    auto& own = cofactors[id];
    for (const auto& item : step["cofactors"].items()) {
      require_form(polynomial.contains(item.key()));
      own[item.key()] = ring.parse(item.value());
    }
    polynomial[id] = ring.parse(step["polynomial"]);
  }
  generators = ids = inputs;
  ids.insert(ids.end(), steps.begin(), steps.end());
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

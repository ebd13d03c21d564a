// Forgeries whose identities hold, which only the later rules can catch.
#include "tests/forgery/mutator.hpp"
#include "tests/forgery/naive_rules.hpp"

namespace gbcert::naive {
namespace {

void drop_one(Json& list, Dice& dice) {
  require_form(!list.empty());
  list.erase(dice.below(list.size()));
}

// A true step: a multiple of one line, a sum of two, or their S-polynomial. Returns its id.
std::string add_step(Json& root, const Document& document, const std::string& a, Dice& dice) {
  const Ring& ring = document.ring;
  const std::string& b = dice.pick(document.ids);
  const Polynomial& p = document.polynomial.at(a);
  const Polynomial& q = document.polynomial.at(b);
  std::map<std::string, Polynomial> cofactors;
  const Polynomial one{{ring.one(), 1}};
  if (!p.empty() && !q.empty() && dice.one_in(3)) {
    const Monomial t = lcm(ring.lm(p), ring.lm(q));
    ring.add(cofactors[a], q.at(ring.lm(q)), over(t, ring.lm(p)), one);
    ring.add(cofactors[b], -p.at(ring.lm(p)), over(t, ring.lm(q)), one);
  } else {
    const Monomial m = dice.monomial(ring);
    ring.add(cofactors[a], dice.one_of({1, 1, 2, -1}), m, one);
    const Monomial n = dice.monomial(ring);
    if (dice.one_in(2)) ring.add(cofactors[b], dice.one_of({0, 1, -1}), n, one);
  }
  Json step{{"id", "forged" + std::to_string(document.ids.size())}, {"cofactors", Json::object()}};
  Polynomial sum;
  for (const auto& [id, cofactor] : cofactors) {
    step["cofactors"][id] = ring.spell(cofactor);
    ring.add_product(sum, cofactor, document.polynomial.at(id));
  }
  step["polynomial"] = ring.spell(sum);
  root["steps"].push_back(step);
  return step["id"];
}

// States the bound as the signature, whether or not it is exact.
void sign(Json& entry, const Bounds& bounds, const Ring& ring) {
  if (const std::optional<Bound> bound = bounds.of(entry)) {
    entry["signature"] =
        Json::array({ring.spell(bound->signature.monomial), bound->signature.position});
  }
}

void add_entry(Json& root, const Document& document, Dice& dice) {
  Json& claim = root.at("rewrite_basis");
  const bool is_element = dice.one_in(2);
  const std::string& id = dice.pick(document.ids);
  Json entry{{"signature", Json::array({"1", 1})}};
  if (!is_element && dice.one_in(2)) {
    entry["koszul"] = Json::array({id, dice.pick(document.ids)});
  } else {
    entry["id"] = dice.one_in(3) ? id : add_step(root, document, id, dice);
  }
  Json& list = claim.at(is_element ? "elements" : "syzygies");
  if (dice.one_in(3)) drop_one(list, dice);
  sign(entry, Bounds(Document(root)), document.ring);
  root["rewrite_basis"][is_element ? "elements" : "syzygies"].push_back(entry);
}

// The proof for a smaller ideal, under inputs that may generate a larger one.
void add_input(Json& root, const Document& document, Dice& dice) {
  Polynomial p = dice.one_in(2) ? Polynomial() : document.polynomial.at(dice.pick(document.ids));
  const Monomial m = dice.monomial(document.ring);
  document.ring.add(p, dice.below(2), m, {{document.ring.one(), 1}});
  root["inputs"].push_back(document.ring.spell(p));
  if (root.contains("rewrite_basis") && !dice.one_in(4)) {
    root["rewrite_basis"]["generators"] = document.generators;
  }
}

}  // namespace

void forge_consistently(Json& certificate, Dice& dice) {
  const Document document(certificate);
  Json& root = certificate;
  // Otherwise the rules about signatures would shield Buchberger's criterion.
  if (dice.one_in(4)) root.erase("rewrite_basis");
  if (dice.one_in(4)) root.erase("reduced");
  switch (dice.below(10)) {
    case 0:
      return drop_one(root.at("basis"), dice);
    case 1: {
      const long k = dice.below(root.at("basis").size() + 1);
      const bool replaces = k < std::ssize(root["basis"]);
      const std::string old =
          replaces ? root["basis"][k].get<std::string>() : dice.pick(document.ids);
      const std::string id = add_step(root, document, old, dice);
      root["basis"][k] = id;
      return;
    }
    case 2:
      root["basis"] = document.inputs;
      return;
    case 3:
      return drop_one(root.at("rewrite_basis").at(dice.one_of({"elements", "syzygies"})), dice);
    case 4:
      return add_input(root, document, dice);
    case 5: {
      Polynomial p;
      const Monomial m = dice.monomial(document.ring);
      document.ring.add(p, 1, m, document.polynomial.at(dice.pick(document.ids)));
      document.ring.add(p, dice.below(2), m, {{document.ring.one(), 1}});
      root["nonmembers"].push_back(document.ring.spell(p));
      return;
    }
    case 6:
      root.at("rewrite_basis")["minimal"] = true;
      root["reduced"] = true;
      return;
    default:
      return add_entry(root, document, dice);
  }
}

void repair(Json& certificate, Dice& dice) {
  Document document(certificate);
  for (Json& step : certificate["steps"]) {
    if (step.contains("route")) continue;
    const Polynomial& p = document.polynomial[step["id"]] = sum_of(document, step["id"]);
    require_form(p.size() < 40);  // Beyond that the naive judge takes too long.
    step["polynomial"] = document.ring.spell(p);
  }
  if (dice.one_in(3)) certificate.erase("rewrite_basis");
  if (!certificate.contains("rewrite_basis")) return;
  const Bounds bounds(document);
  for (const char* list : {"elements", "syzygies"}) {
    for (Json& entry : certificate["rewrite_basis"][list]) sign(entry, bounds, document.ring);
  }
}

}  // namespace gbcert::naive

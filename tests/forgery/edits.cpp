// Single changes, made with no regard for the rest of the certificate.
#include "tests/forgery/mutator.hpp"

namespace gbcert::naive {
namespace {

using Places = std::vector<Json*>;

void gather(Json& value, Places& places) {
  places.push_back(&value);
  if (!value.is_structured()) return;
  for (Json& item : value) gather(item, places);
}

Json& any_value(Json& root, Dice& dice, bool (Json::*kind)() const) {
  Places places;
  gather(root, places);
  std::erase_if(places, [&](const Json* place) { return !(place->*kind)(); });
  return *dice.pick(places);
}

// Of steps, lemmas or states.
void gather_polynomials(Json& items, Places& places) {
  for (Json& item : items) {
    if (item.contains("polynomial")) places.push_back(&item["polynomial"]);
    for (const char* list : {"states", "steps"}) {
      if (item.contains(list)) gather_polynomials(item[list], places);
    }
    if (!item.contains("cofactors")) continue;
    for (Json& cofactor : item["cofactors"]) places.push_back(&cofactor);
  }
}

Places polynomial_places(Json& root) {
  Places places;
  for (Json& input : root.at("inputs")) places.push_back(&input);
  gather_polynomials(root.at("steps"), places);
  if (!root.contains("nonmembers")) return places;
  for (Json& text : root["nonmembers"]) places.push_back(&text);
  return places;
}

Places entries(Json& root) {
  Places places;
  if (!root.contains("rewrite_basis")) return places;
  for (const char* list : {"elements", "syzygies"}) {
    for (Json& entry : root["rewrite_basis"].at(list)) places.push_back(&entry);
  }
  return places;
}

Monomial nudged(Monomial m, Dice& dice) {
  long& exponent = dice.pick(m);
  exponent += exponent > 0 && dice.one_in(2) ? -1 : 1;
  return m;
}

void edit_term(Json& root, const Ring& ring, Dice& dice) {
  const Places places = polynomial_places(root);
  Json& text = *dice.pick(places);
  Polynomial p = ring.parse(text);
  const Polynomial one{{ring.one(), 1}};
  const auto [m, c] = p.empty() ? *one.begin() : dice.pick(p);
  // Multiples of a word's size, and of primes that a randomised check might favour.
  const mpq_class change(dice.one_of(
      {"1", "-1", "2", "4294967296", "18446744073709551616", "2147483647", "2305843009213693951"}));
  const long kind = dice.below(4);
  if (kind <= 1) p.erase(m);
  if (kind == 1) ring.add(p, c, nudged(m, dice), one);
  if (kind >= 2) ring.add(p, change, kind == 2 ? m : dice.monomial(ring), one);
  text = ring.spell(p);
}

void edit_character(Json& root, Dice& dice) {
  auto& text = any_value(root, dice, &Json::is_string).get_ref<std::string&>();
  const std::size_t at = dice.below(text.size() + 1);
  require_form(std::none_of(text.begin(), text.end(), [](char c) { return (c & 0x80) != 0; }));
  text.replace(at, dice.below(2), dice.one_of({"", " ", "-", "+", "*", "/", "^", "0", "x", "\t"}));
  // A coefficient that has joined an exponent would take any checker hours.
  const std::size_t caret = text.find_last_not_of("0123456789", at);
  require_form(caret == text.npos || text[caret] != '^' ||
               std::min(text.find_first_not_of("0123456789", caret + 1), text.size()) <= caret + 2);
}

void edit_id(Json& root, const Document& document, Dice& dice) {
  const std::string& id = dice.pick(document.ids);
  if (dice.one_in(3)) {
    Json& step = dice.pick(root.at("steps"));
    const auto& [old, cofactor] = dice.pick(document.cofactors.at(step.at("id")));
    step["cofactors"].erase(old);
    step["cofactors"][id] = document.ring.spell(cofactor);
    return;
  }
  Places places;
  gather(root, places);
  std::erase_if(places, [&](const Json* place) {
    return !place->is_string() || !document.polynomial.contains(*place);
  });
  *dice.pick(places) = id;
}

void edit_signature(Json& root, const Document& document, Dice& dice) {
  const Places places = entries(root);
  Json& signature = dice.pick(places)->at("signature");
  if (dice.one_in(2)) {
    signature[0] = document.ring.spell(nudged(document.ring.parse_monomial(signature[0]), dice));
  } else {
    signature[1] = dice.below(document.generators.size() + 2);
  }
}

void edit_list(Json& root, Dice& dice) {
  Json& list = any_value(root, dice, &Json::is_array);
  const Json item = dice.pick(list);
  const long kind = dice.below(3);
  if (kind == 0) list.erase(dice.below(list.size()));
  if (kind == 1) list.push_back(item);
  if (kind == 2) std::swap(list.front(), dice.pick(list));
}

void edit_order(Json& root, const Ring& ring, Dice& dice) {
  const std::string ties = dice.one_of({"lex", "deglex", "grevlex"});
  if (dice.one_in(2)) {
    root["order"] = ties;
    return;
  }
  auto weights = ring.weights;
  if (weights.empty() || dice.one_in(4)) weights.emplace_back(ring.variables.size(), dice.below(2));
  dice.pick(dice.pick(weights)) += dice.one_of({-1, 1, 2});
  root["order"] = {{"weights", weights}, {"ties", dice.one_in(2) ? ties : ring.ties}};
}

void edit_module_orders(Json& claim, Dice& dice) {
  if (dice.one_in(3)) {
    claim["rewrite_order"] = claim["rewrite_order"] == "rat" ? "add" : "rat";
  } else {
    claim["module_order"] = dice.one_of({"pot", "top", "dpot", "schreyer"});
  }
}

void edit_shape(Json& root, Dice& dice) {
  Json& object = any_value(root, dice, &Json::is_object);
  const Json stray = Json::parse(dice.one_of({"null", "true", "1", "1.0", "[]", "{}", R"("x")"}));
  const long kind = dice.below(3);
  if (kind == 0) object[dice.one_of({"id", "koszul", "meta", "members", "note"})] = stray;
  if (kind == 1) dice.pick(object) = stray;
  if (kind == 2 && !object.empty()) {
    object.erase(std::string(std::next(object.begin(), dice.below(object.size())).key()));
  }
}

// New variables in front, and x^k for each x: both keep every order, and outgrow any packing.
void enlarge_ring(Json& root, const Ring& ring, Dice& dice) {
  const long power = dice.one_of({1, 1, 21, 32, 63, 64, 128});
  const long padding = dice.one_of({0, 0, 13, 15, 16});
  Ring larger = ring;
  for (long k = 0; k < padding; ++k) {
    larger.variables.insert(larger.variables.begin(), "unused" + std::to_string(k));
    for (auto& row : larger.weights) row.insert(row.begin(), 1);
  }
  const auto image = [&](Monomial m) {
    for (long& exponent : m) exponent *= power;
    m.insert(m.begin(), padding, 0);
    return m;
  };
  for (Json* text : polynomial_places(root)) {
    Polynomial p;
    for (const auto& [m, c] : ring.parse(*text)) p[image(m)] = c;
    *text = larger.spell(p);
  }
  for (Json* entry : entries(root)) {
    Json& text = entry->at("signature").at(0);
    text = larger.spell(image(ring.parse_monomial(text)));
  }
  root["variables"] = larger.variables;
  if (root["order"].is_object()) root["order"]["weights"] = larger.weights;
}

// Adds terms that cancel, one of them a fraction that is not in lowest terms.
void respell(Json& root, const Ring& ring, Dice& dice) {
  for (Json* text : polynomial_places(root)) {
    const Monomial m = dice.monomial(ring);
    const std::string powers = m == ring.one() ? "" : " * " + ring.spell(m);
    if (dice.one_in(2)) *text = text->get<std::string>() + " + 0202/101" + powers + "-2" + powers;
  }
}

}  // namespace

void disguise(Json& certificate, Dice& dice) {
  const Document document(certificate);
  const Ring& ring = document.ring;
  if (dice.one_in(2)) respell(certificate, ring, dice);
  if (dice.one_in(2) && document.lemmas.empty()) enlarge_ring(certificate, ring, dice);
  if (dice.one_in(2)) certificate = nlohmann::json(certificate);  // which sorts the keys
}

void edit(Json& certificate, Dice& dice) {
  const Document document(certificate);
  if (!document.lemmas.empty() && dice.one_in(3)) return edit_lemma(certificate, dice);
  switch (dice.below(12)) {
    case 0:
      return edit_character(certificate, dice);
    case 1:
      return edit_shape(certificate, dice);
    case 2:
    case 3:
      return edit_id(certificate, document, dice);
    case 4:
      return edit_signature(certificate, document, dice);
    case 5:
      return edit_list(certificate, dice);
    case 6:
      return edit_order(certificate, document.ring, dice);
    case 7:
      return edit_module_orders(certificate.at("rewrite_basis"), dice);
    case 8:
      certificate["characteristic"] =
          dice.one_of({"0", "2", "3", "5", "9", "32003", "65537", "2147483647", "4294967291",
                       "4294967311", "18446744073709551557", "18446744073709551629"});
      return;
    default:
      return edit_term(certificate, document.ring, dice);
  }
}

}  // namespace gbcert::naive

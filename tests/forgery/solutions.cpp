#include "tests/forgery/solutions.hpp"

namespace gbcert::naive {
namespace {

// Goes down some way, and into each key of the claim about as often.
Json& some_part(Json& value, Dice& dice) {
  Json& inner = dice.pick(value);
  const bool goes_on = inner.is_structured() && !inner.empty() && !dice.one_in(4);
  return goes_on ? some_part(inner, dice) : inner;
}

std::string changed_text(const std::string& text, const Json& variables, Dice& dice) {
  if (text.empty() || text.find_first_not_of("-/0123456789") != text.npos) {
    const std::string variable = dice.pick(variables);
    return dice.one_of<std::string>({variable, text + "+1", text + "-" + variable, "0"});
  }
  if (dice.one_in(16)) {
    return dice.one_of<std::string>({"", "1/0", "1/-2", "+1", "007", "1.5", "2"});
  }
  mpq_class x;
  require_form(x.set_str(text, 10) == 0 && x.get_den() != 0);
  x.canonicalize();
  const mpq_class step = x.get_den() == 1 && !dice.one_in(8)
                             ? mpq_class(1 + dice.below(3))
                             : mpq_class(mpq_class(1, dice.one_of({1, 3})) >> dice.below(100));
  return dice.one_of<mpq_class>({x + step, x - step, x + step, x - step, -x, 2 * x, 0}).get_str();
}

void change_a_part(Json& certificate, Dice& dice) {
  Json& part = some_part(certificate["solutions"], dice);
  if (part.is_string()) {
    part = changed_text(part, certificate["variables"], dice);
  } else if (part.is_number()) {
    part = part.get<long>() + dice.one_of({-1, 1});
  } else if (part.is_object() || dice.one_in(2)) {
    require_form(!part.empty());
    part.erase(std::next(part.begin(), dice.below(part.size())));
  } else if (dice.one_in(2)) {
    const Json copy = dice.pick(part);
    part.insert(part.begin() + dice.below(part.size() + 1), copy);
  } else {
    const Json copy = dice.pick(part);
    dice.pick(part) = copy;
  }
}

void widen_a_box(Json& certificate, Dice& dice) {
  for (Json& side : dice.pick(certificate["solutions"].at("real")).at("box")) {
    if (!dice.one_in(4)) {
      side = {"-" + std::to_string(dice.below(9)), std::to_string(dice.below(9))};
    }
  }
}

// Most of the usual cuts are not needed, and these are not from halving.
void replace_the_cuts(Json& certificate, Dice& dice) {
  Json& cuts = certificate["solutions"].at("cuts") = Json::array();
  const long below = dice.one_of({1, 2, 3, 4, 8});
  for (long k = -12; k <= 12; k += 1 + dice.below(2)) {
    cuts.push_back(std::to_string(k) + "/" + std::to_string(below));
  }
}

void drop_a_component(Json& certificate, Dice& dice) {
  Json& claim = certificate["solutions"];
  Json& components = claim.at("components");
  require_form(!components.empty());
  const long k = dice.below(components.size());
  claim["degree"] = claim.at("degree").get<long>() + 1 - std::ssize(components[k].at("eliminant"));
  components.erase(k);
}

}  // namespace

Json forged_solutions(Json certificate, Dice& dice) {
  do {
    const auto change =
        dice.one_of({edit, edit_lemma, widen_a_box, replace_the_cuts, drop_a_component});
    try {
      Json changed = certificate;
      (dice.one_in(3) ? change : change_a_part)(changed, dice);
      certificate = std::move(changed);
    } catch (const Malformed&) {
    } catch (const Json::exception&) {
    }
  } while (dice.one_in(4));
  return certificate;
}

Names verdicts_on_solutions() {
  return {"verified", "malformed",  "identity", "level",     "squarefree",   "form",
          "apart",    "inputs",     "complete", "nilpotent", "points",       "point-count",
          "edges",    "real-count", "boxes",    "intervals", "substitution", "disjoint"};
}

}  // namespace gbcert::naive

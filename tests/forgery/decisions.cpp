#include "tests/forgery/decisions.hpp"

#include <algorithm>

#include "tests/forgery/naive_decision.hpp"

namespace gbcert::naive {
namespace {

// Splits until each variable has a value. Where that gives a solution, it cheats.
class DecisionMaker {
 public:
  explicit DecisionMaker(Dice& dice) : dice_(dice) {
    ring_.variables = dice.one_of<Names>({{"x", "y"}, {"x", "y"}, {"x", "y", "z"}});
    ring_.characteristic =
        ring_.variables.size() == 2 ? dice.one_of({2, 3, 5}) : dice.one_of({2, 3});
    ring_.ties = "grevlex";
  }

  Json make() {
    const Json decision = dice_.one_in(4) ? on_a_sum_of_bits() : on_random_equations();
    return {{"format", "gbcert"},
            {"version", 2},
            {"variables", ring_.variables},
            {"characteristic", ring_.characteristic.get_str()},
            {"order", ring_.ties},
            {"inputs", inputs_},
            {"steps", steps_},
            {"decision", decision}};
  }

 private:
  struct Line {
    std::string id;
    Polynomial polynomial;
  };

  Json on_a_sum_of_bits() {
    ring_.characteristic = dice_.one_of({2, 5, 7, 7});
    std::string sum = std::to_string(dice_.below(7));
    Names bits;
    for (std::size_t x = 0; x < ring_.variables.size(); ++x) {
      sum += dice_.one_of({"+", "-", "+2*", "+4*", "+0*"}) + ring_.variables[x];
      bits.push_back(input(bit_equation(ring_, x)).id);
    }
    add({{"rule", "range"}, {"line", input(ring_.parse(sum)).id}, {"bits", bits}});
    return {{"equations", inputs_.size()}, {"refutation", conflicts_}};
  }

  Json on_random_equations() {
    const Polynomial left = random_polynomial();
    const Polynomial right = random_polynomial();
    Polynomial product;
    ring_.add_product(product, left, right);
    std::vector<Line> lines{input(product)};
    for (long k = 1 + dice_.below(3); k > 0; --k) lines.push_back(input(random_polynomial()));

    Json decision = model(lines);
    if (decision.is_null() || dice_.one_in(3)) {
      if (dice_.one_in(2)) {
        split("factors", lines[0], {left, right}, lines, ring_.variables.size());
      } else {
        refute(lines, 0);
      }
      decision = {{"equations", lines.size()}, {"refutation", conflicts_}};
    }
    return decision;
  }

  Polynomial random_polynomial() {
    Polynomial p;
    for (long k = 2 + dice_.below(2); k > 0; --k) {
      const Monomial m = dice_.monomial(ring_);
      ring_.add(p, 1 + dice_.below(4), m, {{ring_.one(), 1}});
    }
    return p;
  }

  Json model(const std::vector<Line>& lines) const {
    for (const Point& point : all_points(ring_)) {
      const auto holds = [&](const Line& line) { return vanishes(ring_, line.polynomial, point); };
      if (!std::ranges::all_of(lines, holds)) continue;
      Names values;
      for (const long value : point) values.push_back(std::to_string(value));
      return {{"model", values}};
    }
    return nullptr;
  }

  Line input(const Polynomial& p) {
    inputs_.push_back(ring_.spell(p));
    return {"f" + std::to_string(inputs_.size()), p};
  }

  // The remainder by x - r.
  Line substituted(const Line& line, const Line& assumption, std::size_t x) {
    Polynomial rest = line.polynomial;
    Polynomial cofactor;
    const auto has_x = [x](const auto& term) { return term.first[x] > 0; };
    while (std::ranges::any_of(rest, has_x)) {
      const auto [m, c] = *std::ranges::find_if(rest, has_x);
      const Monomial factor = over(m, ring_.lm(assumption.polynomial));
      ring_.add(cofactor, -c, factor, {{ring_.one(), 1}});
      ring_.add(rest, -c, factor, assumption.polynomial);
    }
    if (cofactor.empty()) return line;
    const std::string id = "g" + std::to_string(steps_.size() + 1);
    steps_.push_back({{"id", id},
                      {"polynomial", ring_.spell(rest)},
                      {"cofactors", {{line.id, "1"}, {assumption.id, ring_.spell(cofactor)}}}});
    return {id, rest};
  }

  // Each of these adds conflicts, and returns the number of the last.
  std::size_t add(Json conflict) {
    conflicts_.push_back(std::move(conflict));
    return conflicts_.size();
  }

  // The variables before x have values.
  std::size_t refute(const std::vector<Line>& lines, std::size_t x) {
    for (const Line& line : lines) {
      if (line.polynomial.empty() || degree(line.polynomial) > 0) continue;
      return add({{"rule", "constant"}, {"line", line.id}});
    }
    if (x == ring_.variables.size()) {
      return add({{"rule", "constant"}, {"line", input({{ring_.one(), 1}}).id}});
    }
    if (dice_.one_in(4)) {
      Names ids;
      for (const Line& line : lines) ids.push_back(line.id);
      const Names rest(ring_.variables.rbegin(), ring_.variables.rend() - static_cast<long>(x));
      return add({{"rule", "exhaustion"}, {"lines", ids}, {"variables", rest}});
    }
    const auto is_in_x = [x](const Line& line) {
      return !line.polynomial.empty() &&
             std::ranges::all_of(line.polynomial, [x](const auto& term) {
               return term.first[x] == degree(term.first);
             });
    };
    const auto found = std::ranges::find_if(lines, is_in_x);
    const Line line = found != lines.end() ? *found : input(field_equation(ring_, x));
    std::vector<Polynomial> cases;
    for (long r = 0; r < ring_.characteristic; ++r) {
      if (vanishes(ring_, line.polynomial, Point(ring_.variables.size(), r))) {
        cases.push_back(linear(ring_, x, r));
      }
    }
    return split("roots", line, cases, lines, x);
  }

  // `x` is the variable to which the cases give values, and out of range if they give none.
  std::size_t split(const char* rule, const Line& line, const std::vector<Polynomial>& cases,
                    const std::vector<Line>& lines, std::size_t x) {
    const bool gives_values = x < ring_.variables.size();
    Json listed = Json::array();
    for (const Polynomial& polynomial : cases) {
      const Line assumption = input(polynomial);
      std::vector<Line> next = lines;
      if (gives_values) {
        for (Line& each : next) each = substituted(each, assumption, x);
      } else {
        next[0] = assumption;
      }
      const std::size_t conflict = refute(next, gives_values ? x + 1 : 0);
      listed.push_back(Json::array({assumption.id, conflict}));
    }
    return add({{"rule", rule}, {"line", line.id}, {"cases", listed}});
  }

  Dice& dice_;
  Ring ring_;
  Names inputs_;
  Json steps_ = Json::array();
  Json conflicts_ = Json::array();
};

void edit_conflict(Json& conflict, const Document& document, Dice& dice) {
  const auto any_id = [&] { return dice.pick(dice.one_in(2) ? document.inputs : document.ids); };
  if (conflict.contains("bits") && !dice.one_in(4)) {
    dice.pick(conflict["bits"]) = any_id();
    return;
  }
  if (conflict.contains("lines")) {
    Json& list = conflict.at(dice.one_of({"lines", "variables"}));
    require_form(!list.empty());
    list.erase(dice.below(list.size()));
    if (dice.one_in(3)) conflict["lines"].push_back(any_id());
    return;
  }
  switch (dice.below(conflict.contains("cases") ? 7 : 2)) {
    case 0:
      conflict["line"] = any_id();
      return;
    case 1:
      conflict["rule"] = dice.one_of({"factors", "roots"});
      conflict.emplace("cases", Json::array());
      return;
    case 2:
      dice.pick(conflict["cases"]).at(0) = any_id();
      return;
    case 3:
      dice.pick(conflict["cases"]).at(1) = dice.below(6);
      return;
    case 4:
      return conflict["cases"].push_back(Json(dice.pick(conflict["cases"])));
    default:
      require_form(!conflict["cases"].empty());
      conflict["cases"].erase(dice.below(conflict["cases"].size()));
  }
}

void edit_decision(Json& root, Dice& dice) {
  const Document document(root);
  Json& claim = root.at("decision");
  if (dice.one_in(3)) {
    dice.one_in(8) ? forge_consistently(root, dice) : edit(root, dice);
    if (dice.one_in(2)) repair(root, dice);
    // The naive judge tries every point.
    const Ring ring = Document(root).ring;
    require_form(ring.characteristic <= 7 && ring.variables.size() <= 3);
  } else if (claim.contains("model")) {
    dice.pick(claim["model"]) = dice.one_of({"0", "1", "01", "2", "3", "-1", ""});
  } else if (dice.one_in(6)) {
    claim.at("equations") = dice.below(document.inputs.size() + 2);
  } else {
    edit_conflict(dice.pick(claim.at("refutation")), document, dice);
  }
}

}  // namespace

std::vector<Json> made_up_decisions() {
  Dice dice(0);
  std::vector<Json> seeds(400);
  for (Json& seed : seeds) seed = DecisionMaker(dice).make();
  return seeds;
}

Json forged_decision(const Json& seed, Dice& dice) {
  Json mutant = seed;
  for (long changes = dice.one_of({0, 1, 1, 1, 2, 3}); changes > 0; --changes) {
    attempt(edit_decision, mutant, dice);
  }
  return mutant;
}

Names verdicts_on_decisions() {
  return {"verified", "verified, packed", "malformed", "identity",
          "model",    "constant",         "factors",   "roots",
          "range",    "exhaustion",       "closed"};
}

}  // namespace gbcert::naive

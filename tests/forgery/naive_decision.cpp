#include "tests/forgery/naive_decision.hpp"

#include <algorithm>
#include <set>

#include "tests/forgery/naive_rules.hpp"

namespace gbcert::naive {
namespace {

using NameSet = std::set<std::string>;

class DecisionJudge {
 public:
  explicit DecisionJudge(const Document& document) : document_(document) {}

  void form() const {
    const NameSet allowed{"format", "version",  "variables", "characteristic", "order", "inputs",
                          "steps",  "decision", "meta"};
    require_form(std::ranges::includes(allowed, keys_of(document_.json)));
    require_form(document_.json["version"] == 2 && ring_.characteristic != 0 &&
                 document_.lemmas.empty());
    if (keys_of(claim_) == NameSet{"model"}) return model_form();
    require_form(keys_of(claim_) == NameSet{"equations", "refutation"});
    require_between(claim_["equations"], 0, std::ssize(document_.inputs));
    long earlier = 0;
    for (const Json& conflict : filled(claim_["refutation"])) conflict_form(conflict, earlier++);
  }

  void model() const {
    Point point;
    for (const Json& digits : claim_["model"]) {
      point.push_back(std::stol(digits.get<std::string>()));
    }
    require("model", all_vanish(document_.inputs, point));
  }

  void refutation() const {
    std::vector<NameSet> open;
    for (const Json& conflict : claim_["refutation"]) {
      if (conflict["rule"] == "constant") constant(line_of(conflict));
      if (conflict["rule"] == "factors") factors(line_of(conflict), cases_of(conflict));
      if (conflict["rule"] == "roots") roots(line_of(conflict), cases_of(conflict));
      if (conflict["rule"] == "range") range(line_of(conflict), conflict["bits"]);
      if (conflict["rule"] == "exhaustion") exhaustion(conflict["lines"], conflict["variables"]);
      open.push_back(assumptions_of(conflict, open));
    }
    require("closed", open.back().empty());
  }

  bool equations_have_a_solution() const { return have_common_zero(equations()); }

 private:
  static NameSet keys_of(const Json& object) {
    require_form(object.is_object());
    NameSet keys;
    for (const auto& item : object.items()) keys.insert(item.key());
    return keys;
  }
  static const Json& filled(const Json& list) {
    require_form(list.is_array() && !list.empty());
    return list;
  }
  static void require_between(const Json& number, long least, long most) {
    require_form(number.is_number_integer() && number >= least && number <= most);
  }
  static void require_among(const Json& name, const Names& names) {
    require_form(name.is_string() && std::ranges::count(names, name.get<std::string>()) > 0);
  }

  void model_form() const {
    require_form(filled(claim_["model"]).size() == ring_.variables.size());
    for (const Json& value : claim_["model"]) {
      const std::string digits = value.is_string() ? value.get<std::string>() : "";
      require_form(!digits.empty() && digits.find_first_not_of("0123456789") == digits.npos);
      require_form(mpz_class(digits, 10) < ring_.characteristic);
    }
  }

  void conflict_form(const Json& conflict, long earlier) const {
    require_form(keys_of(conflict).contains("rule"));
    require_among(conflict["rule"], {"constant", "factors", "roots", "range", "exhaustion"});
    if (conflict["rule"] == "exhaustion") {
      require_form(keys_of(conflict) == NameSet{"rule", "lines", "variables"});
      for (const Json& id : filled(conflict["lines"])) require_among(id, document_.ids);
      for (const Json& name : filled(conflict["variables"])) require_among(name, ring_.variables);
      require_form(conflict["variables"].get<NameSet>().size() == conflict["variables"].size());
      return;
    }
    if (conflict["rule"] == "range") {
      require_form(keys_of(conflict) == NameSet{"rule", "line", "bits"});
      require_among(conflict["line"], document_.ids);
      for (const Json& id : filled(conflict["bits"])) require_among(id, document_.ids);
      return;
    }
    const bool splits = conflict["rule"] != "constant";
    require_form(keys_of(conflict) ==
                 (splits ? NameSet{"rule", "line", "cases"} : NameSet{"rule", "line"}));
    require_among(conflict["line"], document_.ids);
    if (!splits) return;
    require_form(conflict["cases"].is_array());
    for (const Json& item : conflict["cases"]) {
      require_form(filled(item).size() == 2);
      require_among(item[0], document_.inputs);
      require_between(item[1], 1, earlier);
    }
  }

  Names equations() const {
    return {document_.inputs.begin(), document_.inputs.begin() + claim_["equations"].get<long>()};
  }
  const Polynomial& line_of(const Json& conflict) const {
    return document_.polynomial.at(conflict["line"]);
  }
  std::vector<Polynomial> cases_of(const Json& conflict) const {
    Names ids;
    for (const Json& item : conflict["cases"]) ids.push_back(item[0]);
    return document_.polynomials_of(ids);
  }
  bool all_vanish(const Names& ids, const Point& point) const {
    return std::ranges::all_of(ids, [&](const std::string& id) {
      return vanishes(ring_, document_.polynomial.at(id), point);
    });
  }
  bool have_common_zero(const Names& ids) const {
    return std::ranges::any_of(all_points(ring_),
                               [&](const Point& a) { return all_vanish(ids, a); });
  }
  std::set<std::size_t> variables_in(const Polynomial& line) const {
    std::set<std::size_t> found;
    for (std::size_t x = 0; x < ring_.variables.size(); ++x) {
      if (std::ranges::any_of(line, [x](const auto& term) { return term.first[x] > 0; })) {
        found.insert(x);
      }
    }
    return found;
  }

  static void constant(const Polynomial& line) {
    require("constant", !line.empty() && degree(line) == 0);
  }

  void factors(const Polynomial& line, const std::vector<Polynomial>& cases) const {
    bool is_product = false;
    for (long c = 1; c < ring_.characteristic; ++c) {
      Polynomial product{{ring_.one(), c}};
      for (const Polynomial& factor : cases) {
        Polynomial next;
        ring_.add_product(next, product, factor);
        product = next;
      }
      is_product |= product == line;
    }
    require("factors", !line.empty() && is_product);
  }

  void roots(const Polynomial& line, const std::vector<Polynomial>& cases) const {
    require("roots", variables_in(line).size() == 1);
    std::set<Polynomial> wanted;
    for (long r = 0; r < ring_.characteristic; ++r) {
      if (!vanishes(ring_, line, Point(ring_.variables.size(), r))) continue;
      wanted.insert(linear(ring_, *variables_in(line).begin(), r));
    }
    require("roots", wanted == std::set(cases.begin(), cases.end()));
  }

  void range(const Polynomial& line, const Names& ids) const {
    std::set<std::size_t> bits;
    for (const Polynomial& bit : document_.polynomials_of(ids)) {
      require("range", variables_in(bit).size() == 1);
      const std::size_t x = *bits.insert(*variables_in(bit).begin()).first;
      Polynomial multiple;
      ring_.add(multiple, bit.rbegin()->second, ring_.one(), bit_equation(ring_, x));
      require("range", bit == multiple);
    }
    require("range", degree(line) <= 1 && std::ranges::includes(bits, variables_in(line)));
    const long p = ring_.characteristic.get_si();
    std::set<long> values;
    for (const Point& point : all_points(ring_)) {
      if (std::ranges::max(point) > 1) continue;
      long value = 0;
      for (const auto& [monomial, coefficient] : line) {
        const long c = coefficient.get_num().get_si();
        if (divides(monomial, point)) value += 2 * c > p ? c - p : c;
      }
      values.insert(value);
    }
    for (long n = *values.begin(); n <= *values.rbegin(); ++n) require("range", n % p != 0);
  }

  void exhaustion(const Names& ids, const NameSet& listed) const {
    for (const Polynomial& line : document_.polynomials_of(ids)) {
      for (const std::size_t x : variables_in(line)) {
        require("exhaustion", listed.contains(ring_.variables[x]));
      }
    }
    require("exhaustion", !have_common_zero(ids));
  }

  NameSet rests_on(const std::string& id) const {
    if (document_.cofactors.contains(id)) {
      NameSet found;
      for (const auto& [other, cofactor] : document_.cofactors.at(id)) {
        if (!cofactor.empty()) found.merge(rests_on(other));
      }
      return found;
    }
    for (std::size_t x = 0; x < ring_.variables.size(); ++x) {
      if (document_.polynomial.at(id) == field_equation(ring_, x)) return {};
    }
    return std::ranges::count(equations(), id) > 0 ? NameSet{} : NameSet{id};
  }

  NameSet assumptions_of(const Json& conflict, const std::vector<NameSet>& of_earlier) const {
    NameSet found = conflict.contains("line") ? rests_on(conflict["line"]) : NameSet{};
    for (const char* key : {"lines", "bits"}) {
      for (const Json& id : conflict.value(key, Json::array())) found.merge(rests_on(id));
    }
    for (const Json& item : conflict.value("cases", Json::array())) {
      NameSet others = of_earlier.at(item[1].get<long>() - 1);
      others.erase(item[0].get<std::string>());
      found.merge(others);
    }
    return found;
  }

  const Document& document_;
  const Ring& ring_ = document_.ring;
  const Json& claim_ = document_.json["decision"];
};

}  // namespace

std::vector<Point> all_points(const Ring& ring) {
  std::vector<Point> points{{}};
  for (std::size_t x = 0; x < ring.variables.size(); ++x) {
    std::vector<Point> longer;
    for (const Point& point : points) {
      for (long r = 0; r < ring.characteristic; ++r) longer.emplace_back(point).push_back(r);
    }
    points = longer;
  }
  return points;
}

bool vanishes(const Ring& ring, const Polynomial& p, const Point& point) {
  const long prime = ring.characteristic.get_si();
  long total = 0;
  for (const auto& [monomial, coefficient] : p) {
    long value = coefficient.get_num().get_si();
    for (std::size_t x = 0; x < point.size(); ++x) {
      for (long k = 0; k < monomial[x]; ++k) value = value * point[x] % prime;
    }
    total += value;
  }
  return total % prime == 0;
}

Polynomial linear(const Ring& ring, std::size_t x, long root) {
  return ring.parse(ring.variables[x] + "-" + std::to_string(root));
}

Polynomial bit_equation(const Ring& ring, std::size_t x) {
  return ring.parse(ring.variables[x] + "^2-" + ring.variables[x]);
}

Polynomial field_equation(const Ring& ring, std::size_t x) {
  return ring.parse(ring.variables[x] + "^" + ring.characteristic.get_str() + "-" +
                    ring.variables[x]);
}

std::string judge_decision(const Document& document) {
  const DecisionJudge judge(document);
  judge.form();
  for (const std::string& id : document.steps) {
    require("identity", sum_of(document, id) == document.polynomial.at(id));
  }
  if (document.json["decision"].contains("model")) {
    judge.model();
    return "verified";
  }
  judge.refutation();
  return judge.equations_have_a_solution() ? "unsound" : "verified";
}

}  // namespace gbcert::naive

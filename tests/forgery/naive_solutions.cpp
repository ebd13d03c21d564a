// Polynomials in t are those of a ring with one variable, and coordinates are reduced to such by
// Euclid's algorithm. The checker does neither.
#include "tests/forgery/naive_solutions.hpp"

#include <algorithm>
#include <set>

#include "tests/forgery/naive_buchberger.hpp"
#include "tests/forgery/naive_lemmas.hpp"
#include "tests/forgery/naive_rules.hpp"

namespace gbcert::naive {
namespace {

using Polynomials = std::vector<Polynomial>;
using Ends = std::pair<mpq_class, mpq_class>;

Polynomial constant_in_t(const mpq_class& c) {
  return c == 0 ? Polynomial() : Polynomial{{{0}, c}};
}
const Polynomial kT{{{1}, 1}};

struct Line {
  Ring ring;  // in t alone

  Polynomial product(const Polynomial& a, const Polynomial& b) const {
    Polynomial result;
    ring.add_product(result, a, b);
    return result;
  }
  Polynomial minus(Polynomial a, const Polynomial& b) const {
    ring.add(a, -1, {0}, b);
    return a;
  }
  Polynomial derivative(const Polynomial& p) const {
    Polynomial result;
    for (const auto& [m, c] : p) ring.add(result, c * m[0], {m[0] - 1}, constant_in_t(1));
    return result;
  }
  // The quotient and the remainder.
  std::pair<Polynomial, Polynomial> divide(Polynomial a, const Polynomial& b) const {
    Polynomial quotient;
    while (!a.empty() && degree(a) >= degree(b)) {
      const mpq_class c = a.rbegin()->second / b.rbegin()->second;
      const Monomial m{degree(a) - degree(b)};
      ring.add(quotient, c, m, constant_in_t(1));
      ring.add(a, -c, m, b);
    }
    return {quotient, a};
  }
  Polynomial rest(const Polynomial& a, const Polynomial& b) const { return divide(a, b).second; }
  // The monic gcd g, and a u with u·b = g modulo a.
  std::pair<Polynomial, Polynomial> gcd(Polynomial a, Polynomial b) const {
    Polynomial u, v = constant_in_t(1);
    while (!b.empty()) {
      const auto [quotient, remainder] = divide(a, b);
      a = std::exchange(b, remainder);
      u = std::exchange(v, minus(u, product(quotient, v)));
    }
    const Polynomial scale = constant_in_t(1 / a.rbegin()->second);
    return {product(a, scale), product(u, scale)};
  }
  long common_roots(const Polynomial& a, const Polynomial& b) const {
    return degree(gcd(a, b).first);
  }
};

Line line_over(const mpz_class& characteristic) { return {{{"t"}, characteristic, {}, "lex"}}; }

mpq_class value_at(const Polynomial& p, const std::vector<mpq_class>& point) {
  mpq_class sum = 0;
  for (auto [m, term] : p) {
    for (std::size_t v = 0; v < m.size(); ++v) {
      for (long k = 0; k < m[v]; ++k) term *= point[v];
    }
    sum += term;
  }
  return sum;
}

// Of the sum of c·above^k·below^(n-k), over the terms c·t^k of p, which has the degree n.
long changes_of_sign(const Polynomial& p, const Polynomial& above, const Polynomial& below) {
  const Line line = line_over(0);
  Polynomial sum;
  for (const auto& [m, c] : p) {
    Polynomial term = constant_in_t(1);
    for (long k = 0; k < degree(p); ++k) term = line.product(term, k < m[0] ? above : below);
    line.ring.add(sum, c, {0}, term);
  }
  long changes = 0;
  int last = 0;
  for (const auto& term : sum) {
    changes += std::exchange(last, sgn(term.second)) == -sgn(term.second);
  }
  return changes;
}

Polynomial of_degree_one(const mpq_class& constant, const mpq_class& slope) {
  return line_over(0).minus(constant_in_t(constant), {{{1}, -slope}});
}

Ends enclosure(const Polynomial& p, const Ends& t) {
  Polynomial steepest = line_over(0).derivative(p);
  for (auto& term : steepest) term.second = abs(term.second);
  const mpq_class farthest = std::max<mpq_class>(abs(t.first), abs(t.second));
  const mpq_class radius = (t.second - t.first) * value_at(steepest, {farthest});
  return {value_at(p, {t.first}) - radius, value_at(p, {t.first}) + radius};
}

// By listing them all.
long standard_monomials(const Ring& ring, Polynomials list) {
  std::erase(list, Polynomial());
  Monomial corner = ring.one();
  for (const Polynomial& p : list) corner = lcm(corner, ring.lm(p));
  long count = 0;
  for (Monomial m = ring.one();;) {
    if (ring.is_standard(m, list)) {
      for (std::size_t v = 0; v < m.size(); ++v) require("complete", m[v] < corner[v]);
      ++count;
    }
    std::size_t v = 0;
    for (; v < m.size() && m[v] == corner[v]; ++v) m[v] = 0;
    if (v == m.size()) return count;
    ++m[v];
  }
}

void require_members(const Json& object, const std::set<std::string>& required,
                     const std::set<std::string>& optional = {}) {
  require_form(object.is_object());
  for (const std::string& key : required) require_form(object.contains(key));
  for (const auto& member : object.items()) {
    require_form(required.contains(member.key()) || optional.contains(member.key()));
  }
}

class SolutionsJudge {
 public:
  explicit SolutionsJudge(const Document& document) : document_(document) {
    require_form(document.json["version"] == 2);
    for (const char* key : {"basis", "reduced", "members", "nonmembers", "rewrite_basis"}) {
      require_form(!document.json.contains(key));
    }
    if (p_ != 0) {
      require_members(claim_, {"degree", "components", "points"}, {"separators", "multiple"});
    } else if (claim_.at("components").empty()) {
      require_members(claim_, {"degree", "components"});
    } else {
      require_members(claim_, {"degree", "components", "witness", "cuts", "real"},
                      {"edges", "multiple"});
    }
    require_form(claim_["degree"].is_number_integer());
    for (const Json& item : items(claim_, "components")) read_component(item);
    if (claim_.contains("multiple")) {
      require_members(claim_["multiple"], {"basis", "radical"});
      larger_ = polynomials(claim_["multiple"], "basis");
      radical_ = polynomials(claim_["multiple"], "radical");
    }
    separators_ = polynomials(claim_, "separators");
    for (const Json& item : items(claim_, "points")) {
      require_form(item.is_array() && item.size() == ring_.variables.size());
      auto& point = points_.emplace_back();
      for (const Json& residue : item) point.emplace_back(integer(residue));
    }
    if (claim_.contains("real")) read_real();
  }

  void apply() {
    for (const std::string& id : document_.steps) {
      require("identity", sum_of(document_, id) == document_.polynomial.at(id));
    }
    for (const Lemma& lemma : document_.lemmas) apply_lemma_rules(document_, lemma);
    components();
    complete();
    if (p_ != 0) points();
    if (claim_.contains("real")) real();
  }

  // By Buchberger's algorithm, and in a tiny space by trying every point.
  bool is_true() const {
    if (standard_monomials(ring_, minimal_basis(ring_, inputs_)) != claim_["degree"]) return false;
    if (p_ == 0 || p_ > 7 || ring_.variables.size() > 3) return true;
    std::vector<mpq_class> point(ring_.variables.size());
    for (;;) {
      if (is_solution(point) != (std::ranges::count(points_, point) == 1)) return false;
      std::size_t v = 0;
      for (; v < point.size() && point[v] == p_ - 1; ++v) point[v] = 0;
      if (v == point.size()) return true;
      ++point[v];
    }
  }

 private:
  struct Component {
    Polynomial form, f, denominator;
    Polynomials numerators;
  };
  struct Edge {
    std::size_t variable;
    mpq_class value;
    Polynomial factor;
  };

  static Json items(const Json& object, const char* key) {
    Json list = object.value(key, Json::array());
    require_form(list.is_array());
    return list;
  }

  static mpz_class signed_numeral(const std::string& text) {
    const std::size_t first = text.starts_with('-') ? 1 : 0;
    require_form(text.size() > first && text.find_first_not_of("0123456789", first) == text.npos);
    return mpz_class(text, 10);
  }

  mpz_class integer(const Json& value) const {
    mpz_class c = signed_numeral(value);
    require_form(p_ == 0 || (c >= 0 && c < p_));
    return c;
  }

  static mpq_class fraction(const Json& value) {
    const std::string text = value;
    const std::size_t bar = text.find('/');
    const mpz_class below = bar == text.npos ? 1 : signed_numeral(text.substr(bar + 1));
    require_form(below > 0);
    return mpq_class(signed_numeral(text.substr(0, bar))) / below;
  }

  static Ends ends(const Json& value) {
    require_form(value.is_array() && value.size() == 2 && fraction(value[0]) <= fraction(value[1]));
    return {fraction(value[0]), fraction(value[1])};
  }

  Polynomial in_t(const Json& list) const {
    require_form(list.is_array() && (list.empty() || integer(list.back()) != 0));
    Polynomial p;
    for (long k = 0; k < std::ssize(list); ++k) {
      line_.ring.add(p, integer(list[k]), {k}, constant_in_t(1));
    }
    return p;
  }

  Polynomials polynomials(const Json& object, const char* key) const {
    Polynomials list;
    for (const Json& text : items(object, key)) list.push_back(ring_.parse(text));
    return list;
  }

  void read_component(const Json& item) {
    require_members(item, {"form", "eliminant", "scale", "numerators"});
    Component& c = components_.emplace_back();
    c.form = ring_.parse(item["form"]);
    c.f = in_t(item["eliminant"]);
    c.denominator = line_.product(line_.derivative(c.f), constant_in_t(integer(item["scale"])));
    for (const Json& list : items(item, "numerators")) c.numerators.push_back(in_t(list));
    require_form(degree(c.f) > 0 && integer(item["scale"]) != 0 &&
                 c.numerators.size() == ring_.variables.size());
  }

  void read_real() {
    require_form(components_.size() == 1 && !claim_["witness"].get<std::string>().starts_with('-'));
    witness_ = signed_numeral(claim_["witness"]);
    require_form(witness_ >> 32 == 0 && mpz_probab_prime_p(witness_.get_mpz_t(), 1) != 0);
    for (const Json& cut : items(claim_, "cuts")) {
      require_form(cuts_.empty() || cuts_.back() < fraction(cut));
      cuts_.push_back(fraction(cut));
    }
    require_form(!cuts_.empty());
    for (const Json& item : items(claim_, "edges")) {
      require_members(item, {"variable", "value", "factor"});
      const std::size_t v =
          std::ranges::find(ring_.variables, item["variable"].get<std::string>()) -
          ring_.variables.begin();
      edges_.push_back({v, fraction(item["value"]), in_t(item["factor"])});
      require_form(v < ring_.variables.size() && !edges_.back().factor.empty());
    }
    for (const Json& item : items(claim_, "real")) {
      require_members(item, {"interval", "box"});
      intervals_.push_back(ends(item["interval"]));
      auto& box = boxes_.emplace_back();
      for (const Json& side : items(item, "box")) box.push_back(ends(side));
      require_form(box.size() == ring_.variables.size());
    }
  }

  // Modulo the eliminant, which is squarefree.
  Polynomial value_on(const Component& c, const Polynomial& p) const {
    const Polynomial inverse = line_.gcd(c.f, c.denominator).second;
    Polynomial sum;
    for (const auto& [m, coefficient] : p) {
      Polynomial term = constant_in_t(1);
      for (std::size_t v = 0; v < m.size(); ++v) {
        for (long k = 0; k < m[v]; ++k) {
          term = line_.rest(line_.product(line_.product(term, c.numerators[v]), inverse), c.f);
        }
      }
      line_.ring.add(sum, coefficient, {0}, term);
    }
    return sum;
  }

  void components() const {
    const Line modular = line_over(p_ == 0 ? witness_ : p_);
    for (const Component& c : components_) {
      const Polynomial f = modular.ring.image(c.f);
      require("squarefree",
              degree(f) == degree(c.f) && modular.common_roots(f, modular.derivative(f)) == 0);
    }
    for (const Component& c : components_) {
      require("form", value_on(c, c.form) == line_.rest(kT, c.f));
    }
    for (const Component& c : components_) {
      for (const Polynomial& f : inputs_) require("substitution", value_on(c, f).empty());
    }
    const auto separates = [&](const Component& a, const Component& b) {
      return std::ranges::any_of(separators_, [&](const Polynomial& s) {
        return value_on(a, s).empty() && line_.common_roots(b.f, value_on(b, s)) == 0;
      });
    };
    for (const Component& a : components_) {
      for (const Component& b : components_) {
        require("apart", &a == &b || separates(a, b) || separates(b, a));
      }
    }
  }

  long excess() const {
    for (const Polynomial& g : larger_) require("basis", !g.empty());
    require_basis(ring_, inputs_, larger_);
    const long dimension = standard_monomials(ring_, larger_);
    for (const Polynomial& r : radical_) {
      Polynomial power{{ring_.one(), 1}};
      for (long k = 0; !ring_.reduces_to_zero(power, larger_); ++k) {
        require("nilpotent", k <= dimension);
        const Polynomial lower = std::exchange(power, {});
        ring_.add_product(power, lower, r);
      }
    }
    Polynomials both = larger_;
    both.insert(both.end(), radical_.begin(), radical_.end());
    return dimension - standard_monomials(ring_, both);
  }

  long bound() const {
    for (const Lemma& lemma : document_.lemmas) {
      if (!is_bound(document_, lemma)) continue;
      Polynomials rows = document_.polynomials_of(lemma.from);
      for (Polynomial& f : rows) f = lemma.modular.image(f);
      for (const Step& step : lemma.steps) rows.push_back(step.polynomial);
      return standard_monomials(lemma.ring, rows);
    }
    return standard_monomials(ring_, document_.polynomials_of(document_.ids));
  }

  void complete() const {
    long shown = claim_.contains("multiple") ? excess() : 0;
    for (const Component& c : components_) shown += degree(c.f);
    require("complete", shown == claim_["degree"] && bound() == shown);
  }

  bool is_solution(const std::vector<mpq_class>& point) const {
    return std::ranges::all_of(
        inputs_, [&](const Polynomial& f) { return value_at(f, point).get_num() % p_ == 0; });
  }

  void points() const {
    require("points", std::set(points_.begin(), points_.end()).size() == points_.size());
    for (const auto& point : points_) require("points", is_solution(point));
    long count = 0;
    for (const Component& c : components_) {
      for (mpq_class t = 0; t < p_; ++t) count += value_at(c.f, {t}).get_num() % p_ == 0 ? 1 : 0;
    }
    require("point-count", count == std::ssize(points_));
  }

  static bool changes_sign(const Polynomial& p, const Ends& t) {
    return value_at(p, {t.first}) * value_at(p, {t.second}) <= 0;
  }

  void real() const {
    const Component& c = components_.front();
    for (std::size_t k = 0; k < intervals_.size(); ++k) {
      require("intervals", changes_sign(c.f, intervals_[k]) &&
                               (k == 0 || intervals_[k - 1].second < intervals_[k].first));
    }
    long room = changes_of_sign(c.f, of_degree_one(cuts_.front(), -1), constant_in_t(1)) +
                changes_of_sign(c.f, of_degree_one(cuts_.back(), 1), constant_in_t(1));
    for (std::size_t k = 0; k < cuts_.size(); ++k) {
      room += value_at(c.f, {cuts_[k]}) == 0 ? 1 : 0;
      if (k == 0) continue;
      const Polynomial between =
          line_.minus(line_.product(kT, constant_in_t(cuts_[k])), constant_in_t(-cuts_[k - 1]));
      room += changes_of_sign(c.f, between, of_degree_one(1, 1));
    }
    require("real-count", room == std::ssize(intervals_));

    for (const auto& [v, value, factor] : edges_) {
      const Polynomial difference =
          line_.minus(c.numerators[v], line_.product(c.denominator, constant_in_t(value)));
      require("edges", line_.rest(c.f, factor).empty() && line_.rest(difference, factor).empty());
    }
    for (std::size_t k = 0; k < boxes_.size(); ++k) {
      for (std::size_t v = 0; v < boxes_[k].size(); ++v) require("boxes", is_in_box(k, v));
    }
    const auto meet = [](const Ends& a, const Ends& b) {
      return a.first <= b.second && b.first <= a.second;
    };
    for (const auto& a : boxes_) {
      for (const auto& b : boxes_) require("disjoint", &a == &b || !std::ranges::equal(a, b, meet));
    }
  }

  bool is_in_box(std::size_t k, std::size_t v) const {
    const auto holds = [&](const mpq_class& x) {
      return boxes_[k][v].first <= x && x <= boxes_[k][v].second;
    };
    for (const Edge& edge : edges_) {
      if (edge.variable == v && holds(edge.value) && changes_sign(edge.factor, intervals_[k])) {
        return true;
      }
    }
    const auto [a, b] = enclosure(components_[0].numerators[v], intervals_[k]);
    const auto [c, d] = enclosure(components_[0].denominator, intervals_[k]);
    return c * d > 0 && holds(a / c) && holds(a / d) && holds(b / c) && holds(b / d);
  }

  const Document& document_;
  const Json& claim_ = document_.json["solutions"];
  const Ring& ring_ = document_.ring;
  const mpz_class& p_ = ring_.characteristic;
  const Line line_ = line_over(p_);
  const Polynomials inputs_ = document_.polynomials_of(document_.inputs);
  std::vector<Component> components_;
  Polynomials larger_, radical_, separators_;
  std::vector<std::vector<mpq_class>> points_;
  mpz_class witness_ = 2;
  std::vector<mpq_class> cuts_;
  std::vector<Edge> edges_;
  std::vector<Ends> intervals_;
  std::vector<std::vector<Ends>> boxes_;
};

}  // namespace

std::string judge_solutions(const Document& document) {
  try {
    SolutionsJudge judge(document);
    judge.apply();
    return judge.is_true() ? "verified" : "unsound";
  } catch (const Json::exception&) {
    return "malformed";
  }
}

}  // namespace gbcert::naive

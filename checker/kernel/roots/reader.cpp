#include "checker/kernel/roots/reader.hpp"

#include "checker/kernel/line_reader.hpp"
#include "checker/kernel/normalise.hpp"
#include "checker/kernel/roots/numerals.hpp"
#include "checker/kernel/roots/solutions.hpp"

namespace gbcert::checker {
namespace {

class SolutionsReader {
 public:
  SolutionsReader(const Certificate& certificate, LineReader& lines, const Context& context)
      : certificate_(certificate), lines_(lines), context_(context) {}

  Solutions read(const Json& root) {
    const bool is_empty = root.contains("components") && root["components"].empty();
    if (!field_.is_rational()) {
      require_keys(root, {"degree", "components", "points"}, {"separators", "multiple"});
    } else if (is_empty) {
      require_keys(root, {"degree", "components"});
    } else {
      require_keys(root, {"degree", "components", "witness", "cuts", "real"},
                   {"edges", "multiple"});
    }

    Solutions solutions;
    solutions.degree = as_integer(root["degree"]);
    solutions.components = list(root, "components", &SolutionsReader::component);
    if (root.contains("multiple")) solutions.multiple = multiple_part(root["multiple"]);
    solutions.separators = list(root, "separators", &SolutionsReader::terms);
    solutions.points = list(root, "points", &SolutionsReader::point);
    if (!field_.is_rational() || is_empty) return solutions;

    if (solutions.components.size() > 1) malformed("over Q there is at most one component");
    solutions.witness = Field(as_string(root["witness"]));
    if (solutions.witness.word == 0) malformed("the witness is not a prime below 2^32");
    solutions.cuts = list(root, "cuts", &SolutionsReader::fraction);
    const auto& cuts = solutions.cuts;
    if (cuts.empty() || std::ranges::adjacent_find(cuts, std::greater_equal()) != cuts.end()) {
      malformed("expected one or more cuts, ascending");
    }
    solutions.edges = list(root, "edges", &SolutionsReader::edge);
    solutions.real = list(root, "real", &SolutionsReader::real_solution);
    return solutions;
  }

 private:
  // Empty if the key is not there.
  template <class Item>
  std::vector<Item> list(const Json& object, const std::string& key,
                         Item (SolutionsReader::*item)(const Json&)) {
    std::vector<Item> items;
    if (!object.contains(key)) return items;
    within([&] { return key; },
           [&] {
             for (const Json& value : as_array(object[key])) items.push_back((this->*item)(value));
           });
    return items;
  }

  template <class Item>
  std::vector<Item> by_variable(std::vector<Item> items) const {
    if (items.size() != ring_.variables.size()) malformed("expected one item for each variable");
    return items;
  }

  Integer integer(const Json& value) const {
    Integer result = parse_signed(as_string(value));
    if (!field_.is_rational() && (result < 0 || result >= field_.characteristic)) {
      malformed(quote(as_string(value)) + " is not a residue");
    }
    return result;
  }

  Univariate univariate(const Json& value) {
    Univariate p;
    for (const Json& c : as_array(value)) p.push_back(integer(c));
    if (!p.empty() && p.back() == 0) malformed("a list of coefficients ends with zero");
    return p;
  }

  Rational fraction(const Json& value) { return parse_fraction(as_string(value)); }

  Range range(const Json& value) {
    if (as_array(value).size() != 2) malformed("expected two ends");
    Range ends{fraction(value[0]), fraction(value[1])};
    if (ends.low > ends.high) malformed("the low end is above the high end");
    return ends;
  }

  Polynomial unpacked(const Json& value) { return lines_.as_unpacked_polynomial(value); }

  PlainPolynomial terms(const Json& value) { return to_plain(ring_, unpacked(value)); }

  Component component(const Json& value) {
    require_keys(value, {"form", "eliminant", "scale", "numerators"});
    Component read{terms(value["form"]), univariate(value["eliminant"]), integer(value["scale"]),
                   by_variable(list(value, "numerators", &SolutionsReader::univariate))};
    if (read.eliminant.size() < 2) malformed("the eliminant is constant");
    if (read.scale == 0) malformed("the scale is zero");
    return read;
  }

  std::vector<Integer> point(const Json& value) {
    std::vector<Integer> residues;
    for (const Json& residue : as_array(value)) residues.push_back(integer(residue));
    return by_variable(std::move(residues));
  }

  Edge edge(const Json& value) {
    require_keys(value, {"variable", "value", "factor"});
    const std::string& name = as_string(value["variable"]);
    const auto variable = std::ranges::find(ring_.variables, name);
    if (variable == ring_.variables.end()) malformed(quote(name) + " is not a variable");
    Edge read{static_cast<std::uint32_t>(variable - ring_.variables.begin()),
              fraction(value["value"]), univariate(value["factor"])};
    if (read.factor.empty()) malformed("the factor is zero");
    return read;
  }

  RealSolution real_solution(const Json& value) {
    require_keys(value, {"interval", "box"});
    return {range(value["interval"]), by_variable(list(value, "box", &SolutionsReader::range))};
  }

  // The lines of its claim are the inputs, then its basis, then its radical.
  MultiplePart multiple_part(const Json& value) {
    require_keys(value, {"basis", "radical"});
    MultiplePart part;
    Certificate& claim = part.claim;
    claim.ring = {ring_.variables, field_, ring_.order, {}};
    const auto add_line = [&](std::string name, Polynomial p) -> Id {
      for (Term& term : p.terms) {
        term.monomial = claim.ring.monomials.intern(ring_.monomials[term.monomial]);
      }
      claim.lines.push_back({std::move(name), std::move(p), {}});
      return claim.lines.size() - 1;
    };
    const auto add_lines = [&](const std::string& key) {
      Ids ids;
      for (Polynomial& p : list(value, key, &SolutionsReader::unpacked)) {
        ids.push_back(add_line(key + "[" + std::to_string(ids.size() + 1) + "]", std::move(p)));
      }
      return ids;
    };
    for (; claim.input_count < certificate_.input_count; ++claim.input_count) {
      add_line(certificate_.name(claim.input_count), certificate_.polynomial(claim.input_count));
    }
    claim.basis = add_lines("basis");
    part.radical = add_lines("radical");
    normalise(claim, context_);
    return part;
  }

  const Certificate& certificate_;
  LineReader& lines_;
  const Context& context_;
  const Ring& ring_ = certificate_.ring;
  const Field& field_ = ring_.field;
};

}  // namespace

std::shared_ptr<const Solutions> read_solutions(const Json& root, const Certificate& certificate,
                                                LineReader& lines, const Context& context) {
  if (root.at("version") == 1) malformed("it needs version 2");
  allow_only(root, {"prime", "solutions"});
  SolutionsReader reader(certificate, lines, context);
  return std::make_shared<Solutions>(reader.read(root.at("solutions")));
}

}  // namespace gbcert::checker

#include "tests/forgery/naive_lemmas.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "tests/forgery/naive_buchberger.hpp"
#include "tests/forgery/naive_rules.hpp"

namespace gbcert::naive {
namespace {

struct Row {
  Polynomial polynomial;
  long sugar;
};

const Ring& ring_of_states(const Document& document, const Lemma& lemma) {
  return lemma.route == "A" || lemma.route == "H" ? lemma.ring : document.ring;
}

long graded_degree(const Lemma& lemma, const Polynomial& p) {
  long largest = 0;
  for (const auto& [m, coefficient] : p) {
    largest = std::max(largest, std::inner_product(m.begin(), m.end(), lemma.grading.begin(), 0L));
  }
  return largest;
}

std::vector<Row> confirmed_rows(const Document& document, const Lemma& lemma) {
  const Ring& modular = lemma.modular;
  std::map<std::string, Row> lines;
  for (const std::string& id : lemma.from) {
    const Polynomial& f = document.polynomial.at(id);
    for (const auto& term : f) {
      require("residues", term.second.get_den() % modular.characteristic != 0);
    }
    lines[id] = {modular.image(f), graded_degree(lemma, f)};
  }
  for (const Step& step : lemma.steps) {
    Row sum{{}, 0};
    for (const auto& [id, cofactor] : step.cofactors) {
      modular.add_product(sum.polynomial, cofactor, lines.at(id).polynomial);
      if (cofactor.empty()) continue;
      sum.sugar = std::max(sum.sugar, graded_degree(lemma, cofactor) + lines.at(id).sugar);
    }
    require("identity", sum.polynomial == step.polynomial);
    lines[step.id] = sum;
  }
  std::vector<Row> rows;
  for (const auto& line : lines) {
    if (!line.second.polynomial.empty()) rows.push_back(line.second);
  }
  return rows;
}

void level(const Document& document, const Lemma& lemma, const std::vector<Row>& rows) {
  const auto require_row = [&](const auto& fits) {
    require("level", std::any_of(rows.begin(), rows.end(), [&](const Row& row) {
              return fits(lemma.ring.lm(row.polynomial), row.sugar);
            }));
  };
  if (lemma.route == "B") {
    for (std::size_t v = 0; v < lemma.ring.variables.size(); ++v) {
      require_row(
          [&](const Monomial& m, long sugar) { return m[v] == degree(m) && m[v] == sugar; });
    }
    return;
  }
  for (const std::string& id : lemma.states) {
    const Monomial lead = lemma.ring.lm(document.polynomial.at(id));
    require_row([&](const Monomial& m, long sugar) {
      return m == lead && (lemma.route == "A" ? sugar == graded_degree(lemma, {{m, 1}})
                                              : sugar <= lemma.degree.at(id));
    });
  }
}

// By listing them. One that is past every leading monomial in some variable starts an endless row.
std::size_t count_standard(const Ring& ring, std::vector<Polynomial> list) {
  std::erase(list, Polynomial());
  Monomial corner = ring.one();
  for (const Polynomial& p : list) corner = lcm(corner, ring.lm(p));
  std::set<Monomial> standard;
  for (std::vector<Monomial> open{ring.one()}; !open.empty();) {
    const Monomial m = open.back();
    open.pop_back();
    if (standard.contains(m) || !ring.is_standard(m, list)) continue;
    require("count", divides(m, corner));
    standard.insert(m);
    for (std::size_t v = 0; v < m.size(); ++v) ++open.emplace_back(m)[v];
  }
  return standard.size();
}

void inputs_and_pairs(const Document& document, const Lemma& lemma) {
  Ring ring = ring_of_states(document, lemma);
  std::vector<Polynomial> inputs = document.polynomials_of(lemma.from);
  std::vector<Polynomial> basis = document.polynomials_of(lemma.states);
  long top = 0;
  if (lemma.route == "H") {
    ring = ring.with_h();
    for (Polynomial& f : inputs) f = homogenised(f, degree(f));
    for (std::size_t k = 0; k < basis.size(); ++k) {
      basis[k] = homogenised(basis[k], lemma.degree.at(lemma.states[k]));
      top = std::max(top, degree(basis[k]));
    }
  }
  require_basis(ring, inputs, basis, lemma.truncated ? top : LONG_MAX);
}

}  // namespace

void apply_lemma_rules(const Document& document, const Lemma& lemma) {
  const std::vector<Polynomial> states = document.polynomials_of(lemma.states);
  for (const Polynomial& g : states) require("basis", !g.empty());
  std::vector<Polynomial> bounding = document.polynomials_of(lemma.counted);
  if (lemma.route != "count") {
    const std::vector<Row> rows = confirmed_rows(document, lemma);
    level(document, lemma, rows);
    for (const Row& row : rows) bounding.push_back(row.polynomial);
  }
  if (is_bound(document, lemma)) return;
  if (lemma.route == "B" || lemma.route == "count") {
    require("count", count_standard(lemma.ring, bounding) == count_standard(document.ring, states));
  }
  inputs_and_pairs(document, lemma);
}

bool is_bound(const Document& document, const Lemma& lemma) {
  return document.json.contains("solutions") && lemma.route == "B" && lemma.states.empty();
}

const Lemma* decisive_lemma(const Document& document) {
  const Lemma* last = nullptr;
  for (const Lemma& lemma : document.lemmas) {
    const Ring& ring = ring_of_states(document, lemma);
    bool decides = !lemma.truncated && ring.weights == document.ring.weights &&
                   ring.ties == document.ring.ties;
    for (const std::string& id : document.inputs) {
      decides = decides && std::count(lemma.from.begin(), lemma.from.end(), id) > 0;
    }
    if (decides) last = &lemma;
  }
  return last;
}

bool claims_are_true(const Document& document) {
  const Ring& ring = document.ring;
  const std::vector<Polynomial> truth =
      minimal_basis(ring, document.polynomials_of(document.inputs));
  for (const auto& line : document.polynomial) {
    if (!ring.reduces_to_zero(line.second, truth)) return false;
  }
  if (!document.json.contains("basis")) return true;
  const std::vector<Polynomial> basis = document.polynomials_of(document.json["basis"]);
  return std::none_of(truth.begin(), truth.end(),
                      [&](const Polynomial& g) { return ring.is_standard(ring.lm(g), basis); });
}

}  // namespace gbcert::naive

// Certificates with lemmas for small random systems. Their primes are tiny and their coefficients
// often multiples of them, and some state the basis of a larger ideal: many must be rejected.
#include <algorithm>

#include "tests/forgery/mutator.hpp"
#include "tests/forgery/naive_buchberger.hpp"

namespace gbcert::naive {
namespace {

constexpr std::size_t kMaxRows = 14;

Polynomial without_h(const Polynomial& p) {
  Polynomial result;
  for (const auto& [m, c] : p) result[Monomial(m.begin(), m.end() - 1)] = c;
  return result;
}

Json spell_order(const Ring& ring) {
  if (ring.weights.empty()) return ring.ties;
  return {{"weights", ring.weights}, {"ties", ring.ties}};
}

class LemmaMaker {
 public:
  explicit LemmaMaker(Dice& dice) : dice_(dice) {
    ring_.variables = dice.one_in(3) ? Names{"x", "y", "h"} : Names{"x", "y"};
    ring_ = reordered(false);
    prime_ = mpz_class(dice.one_of({"2", "3", "5", "101", "4294967311", "18446744073709551557"}));
    for (long count = dice.one_of({1, 2, 2, 3, 3}); count > 0; --count) inputs_.push_back(random());
  }

  Json make() {
    const std::string route = dice_.one_of({"A", "B", "H", "H", "count"});
    if (route == "count" && dice_.one_in(2)) use_prime_field();
    root_ = {{"format", "gbcert"},           {"version", 2},
             {"variables", ring_.variables}, {"characteristic", ring_.characteristic.get_str()},
             {"order", spell_order(ring_)},  {"inputs", Json::array()},
             {"steps", Json::array()}};
    for (const Polynomial& f : inputs_) root_["inputs"].push_back(ring_.spell(f));

    const bool has_order = route == "B" || route == "count" || dice_.one_in(4);
    const Ring own = has_order ? reordered(route == "B") : ring_;
    Json lemma{{"route", route}, {"states", Json::array()}};
    if (has_order) lemma["order"] = spell_order(own);
    route == "count" ? add_counted(lemma, own) : add_derivation(lemma, own);
    route == "H" ? add_homogeneous_states(lemma, own)
                 : add_states(lemma, route == "A" ? own : ring_);
    root_["steps"].push_back(lemma);

    Names ids;
    for (const Json& state : lemma["states"]) ids.push_back(state["id"]);
    root_[dice_.one_in(4) ? "members" : "basis"] = ids;
    return root_;
  }

 private:
  Ring reordered(bool by_degree) {
    Ring ring = ring_;
    ring.ties = dice_.one_of({"grevlex", "grevlex", "deglex", "lex"});
    ring.weights.clear();
    if (dice_.one_in(4)) {
      for (long& weight : ring.weights.emplace_back(ring.one())) weight = dice_.below(3);
    }
    if (by_degree && (ring.ties == "lex" || !ring.weights.empty())) {
      ring.weights.emplace(ring.weights.begin(), ring.variables.size(), 1);
    }
    return ring;
  }

  Polynomial random() {
    Polynomial p;
    for (long count = 1 + dice_.below(3); count > 0; --count) {
      mpq_class c = dice_.one_of({1, 1, -1, 2, 3});
      if (dice_.one_in(6)) c *= prime_;
      if (dice_.one_in(20)) c /= dice_.one_of({2, 3});
      const Monomial m = dice_.monomial(ring_);
      ring_.add(p, c, dice_.one_in(3) ? times(m, dice_.monomial(ring_)) : m, {{ring_.one(), 1}});
    }
    return p;
  }

  void use_prime_field() {
    ring_.characteristic = 7;
    for (Polynomial& f : inputs_) f = ring_.image(f);
  }

  // Appends what Buchberger's algorithm derives, and returns the ids of all of its polynomials.
  Names add_steps(Json& steps, const Ring& ring, const std::vector<Polynomial>& inputs,
                  const std::string& prefix) {
    const auto spell = [&](const Polynomial& p) {
      return ring_.spell(ring.has_h ? without_h(p) : p);
    };
    Names ids;
    for (const Derived& row : derive_basis(ring, inputs, kMaxRows)) {
      const bool is_input = ids.size() < inputs.size();
      ids.push_back((is_input ? "f" : prefix) + std::to_string(ids.size() + 1));
      if (is_input) continue;
      Json step{{"id", ids.back()}, {"polynomial", spell(row.polynomial)}};
      for (const auto& [k, cofactor] : row.cofactors) step["cofactors"][ids[k]] = spell(cofactor);
      steps.push_back(step);
      derived_.push_back(ring_.parse(step["polynomial"]));
    }
    return ids;
  }

  void add_counted(Json& lemma, const Ring& own) {
    lemma["counted"] = add_steps(root_["steps"], own, inputs_, "s");
  }

  // Without h, degrees fall and steps are not level.
  void add_derivation(Json& lemma, const Ring& own) {
    Ring modular = dice_.one_in(3) ? own : own.with_h();
    modular.characteristic = prime_;
    std::vector<Polynomial> residues;
    for (const Polynomial& f : inputs_) {
      residues.push_back(modular.image(modular.has_h ? homogenised(f, degree(f)) : f));
      derived_.push_back(modular.image(f));
    }
    root_["prime"] = prime_.get_str();
    add_steps(lemma["steps"] = Json::array(), modular, residues, "m");
  }

  // Perhaps with a polynomial that is in the ideal only modulo the prime.
  std::vector<Polynomial> generators() {
    std::vector<Polynomial> list = inputs_;
    if (dice_.one_in(3)) list.push_back(dice_.one_in(4) ? random() : dice_.pick(derived_));
    return list;
  }

  Json& add_state(Json& lemma, const Polynomial& g) const {
    Json& states = lemma["states"];
    states.push_back({{"id", "g" + std::to_string(states.size())}, {"polynomial", ring_.spell(g)}});
    return states.back();
  }

  void add_states(Json& lemma, const Ring& ring) {
    for (const Polynomial& g : minimal_basis(ring, generators(), kMaxRows)) add_state(lemma, g);
  }

  void add_homogeneous_states(Json& lemma, const Ring& own) {
    std::vector<Polynomial> list = generators();
    for (Polynomial& f : list) f = homogenised(f, degree(f));
    const bool truncated = dice_.one_in(2);
    const long top = truncated ? 1 + dice_.below(4) : 1000;
    for (const Polynomial& g : minimal_basis(own.with_h(), list, kMaxRows)) {
      if (degree(g) <= top) add_state(lemma, without_h(g))["degree"] = degree(g);
    }
    if (truncated) lemma["truncated"] = true;
  }

  Dice& dice_;
  Ring ring_;
  mpz_class prime_;
  std::vector<Polynomial> inputs_, derived_;
  Json root_;
};

}  // namespace

Json certificate_with_lemma(Dice& dice) {
  while (true) {
    try {
      return Document(LemmaMaker(dice).make()).json;
    } catch (const Malformed&) {
      continue;  // It grew too large, or has nothing to claim.
    }
  }
}

void edit_lemma(Json& certificate, Dice& dice) {
  const Document document(certificate);
  Json& lemma = dice.pick(certificate.at("steps"));
  require_form(lemma.contains("route"));
  Names some = document.ids;
  std::erase_if(some, [&](const std::string& id) { return dice.one_in(id[0] == 'f' ? 4 : 2); });
  switch (dice.below(8)) {
    case 7:
      lemma["grading"] = Json::array();
      for (std::size_t v = 0; v < document.ring.variables.size(); ++v) {
        lemma["grading"].push_back(dice.one_of({0, 1, 1, 1, 2, 2, 3, 5}));
      }
      return;
    case 0:
      certificate["prime"] = dice.one_of({"0", "2", "3", "6", "007", "18446744073709551629"});
      return;
    case 1:
      lemma["route"] = dice.one_of({"A", "B", "H", "count"});
      return;
    case 2:
      lemma["truncated"] = !lemma.value("truncated", false);
      return;
    case 3: {
      Json& state = dice.pick(lemma.at("states"));
      state["degree"] = state.value("degree", 2) + dice.one_of({-1, 1});
      return;
    }
    case 4:
      lemma["order"] = dice.one_of({"lex", "deglex", "grevlex"});
      return;
    case 5:
      std::erase_if(some, [](const std::string& id) { return id[0] == 'g'; });
      [[fallthrough]];
    default:
      lemma[lemma.contains("counted") ? "counted" : "from"] = some;
  }
}

}  // namespace gbcert::naive

#include "tests/forgery/naive_rules.hpp"

#include <algorithm>

#include "tests/forgery/naive_decision.hpp"
#include "tests/forgery/naive_fields.hpp"
#include "tests/forgery/naive_lemmas.hpp"
#include "tests/forgery/naive_packing.hpp"
#include "tests/forgery/naive_solutions.hpp"

namespace gbcert::naive {
namespace {

Signature multiple(const Monomial& m, const Signature& u) {
  return {times(m, u.monomial), u.position};
}

bool signature_divides(const Signature& u, const Signature& v) {
  return u.position == v.position && divides(u.monomial, v.monomial);
}

class RewriteRules {
 public:
  explicit RewriteRules(const Document& document)
      : document_(document), claim_(document.json["rewrite_basis"]), bounds_(document) {}

  void apply(const std::vector<Polynomial>& basis) {
    signature();
    syzygy();
    rewrite();
    for (const std::string& id : document_.inputs) {
      if (std::count(document_.generators.begin(), document_.generators.end(), id) > 0) continue;
      require("generators", ring_.reduces_to_zero(document_.polynomial.at(id), polynomials_));
    }
    for (const Element& a : elements_) {
      const auto covers = [&](const Polynomial& g) { return divides(ring_.lm(g), a.lead); };
      require("cover", std::any_of(basis.begin(), basis.end(), covers));
    }
    if (claim_.value("minimal", false)) minimal();
  }

 private:
  struct Element {
    Monomial lead;
    Signature signature;
  };

  bool less(const Signature& u, const Signature& v) const {
    return bounds_.key(u) < bounds_.key(v);
  }

  Signature confirmed_signature(const char* rule, const Json& entry) const {
    Signature stated{ring_.parse_monomial(entry["signature"][0]), entry["signature"][1]};
    const std::optional<Bound> bound = bounds_.of(entry);
    require(rule, bound && bound->exact && bound->signature == stated);
    return stated;
  }

  void signature() {
    for (const Json& entry : claim_["elements"]) {
      const Polynomial& p = polynomials_.emplace_back(document_.polynomial.at(entry["id"]));
      require("signature", !p.empty());
      const Signature u = confirmed_signature("signature", entry);
      for (const Element& other : elements_) require("signature", other.signature != u);
      elements_.push_back({ring_.lm(p), u});
    }
  }

  void syzygy() {
    for (const Json& entry : claim_["syzygies"]) {
      if (entry.contains("id")) require("syzygy", document_.polynomial.at(entry["id"]).empty());
      syzygies_.push_back(confirmed_signature("syzygy", entry));
    }
  }

  bool outranks(const Element& b, const Element& a) const {
    const Signature left = multiple(b.lead, a.signature);
    const Signature right = multiple(a.lead, b.signature);
    if (claim_["rewrite_order"] == "rat" && left != right) return less(left, right);
    return less(a.signature, b.signature);
  }

  bool is_rewritten(const Element& a, const Signature& u) const {
    const auto by_syzygy = [&](const Signature& s) { return signature_divides(s, u); };
    const auto by_element = [&](const Element& c) {
      return signature_divides(c.signature, u) && outranks(c, a);
    };
    return std::any_of(syzygies_.begin(), syzygies_.end(), by_syzygy) ||
           std::any_of(elements_.begin(), elements_.end(), by_element);
  }

  void rewrite() const {
    std::vector<Signature> all = syzygies_;
    for (const Element& a : elements_) all.push_back(a.signature);
    for (long i = 1; i <= std::ssize(document_.generators); ++i) {
      require("rewrite", std::count(all.begin(), all.end(), Signature{ring_.one(), i}) > 0);
    }
    for (const Element& a : elements_) {
      for (const Element& b : elements_) {
        const Monomial t = lcm(a.lead, b.lead);
        const Signature u = multiple(over(t, a.lead), a.signature);
        const Signature v = multiple(over(t, b.lead), b.signature);
        if (less(v, u)) require("rewrite", is_rewritten(a, u));
      }
    }
  }

  void minimal() const {
    for (const Element& a : elements_) {
      for (const Element& b : elements_) {
        if (&a == &b || !divides(b.lead, a.lead)) continue;
        require("minimal", less(a.signature, multiple(over(a.lead, b.lead), b.signature)));
      }
    }
  }

  const Document& document_;
  const Ring& ring_ = document_.ring;
  const Json& claim_;
  Bounds bounds_;
  std::vector<Element> elements_;
  std::vector<Polynomial> polynomials_;
  std::vector<Signature> syzygies_;
};

void reduced(const Ring& ring, const std::vector<Polynomial>& basis) {
  for (const Polynomial& g : basis) {
    const Monomial lead = ring.lm(g);
    require("reduced", g.at(lead) == 1);
    for (const Polynomial& other : basis) {
      for (const auto& term : other) require("reduced", &g == &other || !divides(lead, term.first));
    }
  }
}

}  // namespace

void require_basis(const Ring& ring, const std::vector<Polynomial>& inputs,
                   const std::vector<Polynomial>& basis, long max_degree) {
  const auto holds = [&](const Polynomial& p) {
    return degree(p) > max_degree || ring.reduces_to_zero(p, basis);
  };
  for (const Polynomial& f : inputs) require("inputs", holds(f));
  for (auto a = basis.begin(); a != basis.end(); ++a) {
    for (auto b = basis.begin(); b != a; ++b) {
      require("buchberger", holds(ring.s_polynomial(*a, *b)));
    }
  }
}

namespace {

void apply_rules(const Document& document) {
  const Ring& ring = document.ring;
  if (ring.symbols > 0) return apply_field_rules(document);
  for (const std::string& id : document.steps) {
    require("identity", sum_of(document, id) == document.polynomial.at(id));
  }
  for (const Lemma& lemma : document.lemmas) apply_lemma_rules(document, lemma);
  if (!document.json.contains("basis")) return;
  const std::vector<Polynomial> basis = document.polynomials_of(document.json["basis"]);
  for (const Polynomial& g : basis) require("basis", !g.empty());
  if (document.json.contains("rewrite_basis")) RewriteRules(document).apply(basis);
  if (const Lemma* decisive = decisive_lemma(document)) {
    for (const Polynomial& g : document.polynomials_of(decisive->states)) {
      require("cover", !ring.is_standard(ring.lm(g), basis));
    }
  } else {
    require_basis(ring, document.polynomials_of(document.inputs), basis);
  }
  if (document.json.value("reduced", false)) reduced(ring, basis);
  for (const Json& text : document.json.value("nonmembers", Json::array())) {
    require("nonmember", !ring.reduces_to_zero(ring.parse(text), basis));
  }
}

}  // namespace

std::string judge(const Json& certificate) {
  try {
    const Document document(unpacked(certificate));
    if (certificate.contains("solutions")) return judge_solutions(document);
    if (certificate.contains("decision")) return judge_decision(document);
    require_form(document.json["version"] == 1 || certificate.contains("monomials") ||
                 certificate.contains("field") || !document.lemmas.empty());
    apply_rules(document);
    return document.lemmas.empty() || claims_are_true(document) ? "verified" : "unsound";
  } catch (const Malformed&) {
    return "malformed";
  } catch (const Broken& broken) {
    return broken.rule;
  }
}

Polynomial sum_of(const Document& document, const std::string& step) {
  Polynomial sum;
  for (const auto& [id, cofactor] : document.cofactors.at(step)) {
    document.ring.add_product(sum, cofactor, document.polynomial.at(id));
  }
  return sum;
}

Bounds::Bounds(const Document& document)
    : document_(document), module_order_(document.json["rewrite_basis"]["module_order"]) {
  for (const std::string& id : document.ids) {
    if (!document.cofactors.contains(id)) bounds_[id] = std::nullopt;
  }
  long position = 0;
  for (const std::string& id : document.generators) {
    bounds_[id] = Bound{{document.ring.one(), ++position}, true};
  }
  for (const std::string& id : document.steps) {
    std::vector<std::pair<std::string, Polynomial>> sum;
    for (const auto& summand : document.cofactors.at(id)) {
      if (!summand.second.empty()) sum.emplace_back(summand);
    }
    bounds_.try_emplace(id, of_sum(sum));
  }
}

std::vector<long> Bounds::key(const Signature& signature) const {
  const Ring& ring = document_.ring;
  const Polynomial& h = document_.polynomial.at(document_.generators.at(signature.position - 1));
  const auto weighed = [&] {
    return times(signature.monomial, h.empty() ? ring.one() : ring.lm(h));
  };
  std::vector<long> key = ring.key(module_order_ == "schreyer" ? weighed() : signature.monomial);
  const bool position_first = module_order_ == "pot" || module_order_ == "dpot";
  key.insert(position_first ? key.begin() : key.end(), signature.position);
  if (module_order_ == "dpot") key.insert(key.begin(), degree(weighed()));
  return key;
}

std::optional<Bound> Bounds::of(const Json& entry) const {
  if (entry.contains("id")) return bounds_.at(entry["id"]);
  const Names ids = entry["koszul"];
  const std::vector<Polynomial> sides = document_.polynomials_of(ids);
  if (sides[0].empty() || sides[1].empty()) return std::nullopt;
  return of_sum({{ids[0], sides[1]}, {ids[1], sides[0]}});
}

std::optional<Bound> Bounds::of_sum(
    const std::vector<std::pair<std::string, Polynomial>>& sum) const {
  std::multimap<std::vector<long>, Bound> summands;
  for (const auto& [id, cofactor] : sum) {
    const std::optional<Bound>& bound = bounds_.at(id);
    if (!bound) return std::nullopt;
    const Signature u = multiple(document_.ring.lm(cofactor), bound->signature);
    summands.emplace(key(u), Bound{u, bound->exact});
  }
  if (summands.empty()) return std::nullopt;
  const auto& [largest, bound] = *summands.rbegin();
  return Bound{bound.signature, bound.exact && summands.count(largest) == 1};
}

}  // namespace gbcert::naive

#include "tests/forgery/naive_fields.hpp"

#include <algorithm>

#include "tests/forgery/naive_buchberger.hpp"
#include "tests/forgery/naive_rules.hpp"

namespace gbcert::naive {
namespace {

Monomial ordinary(const Ring& ring, Monomial m) {
  std::fill(m.end() - ring.symbols, m.end(), 0);
  return m;
}

class SymbolRules {
 public:
  explicit SymbolRules(const Document& document) : document_(document) {}

  void apply() {
    for (const auto& [id, scale] : document_.scales) {
      require("scale", !scale.empty() && is_scalar(ring_, scale));
    }
    for (const std::string& id : document_.steps) identity(id);
    if (!document_.json.contains("basis")) return;
    basis_ = document_.polynomials_of(document_.json["basis"]);
    for (const Polynomial& g : basis_) require("basis", !g.empty());
    for (const Polynomial& g : basis_) require("leading", m_.empty() || degree(lc(g)) == 0);
    for (const Polynomial& f : document_.polynomials_of(document_.inputs)) {
      require("inputs", top_reduced(f).empty());
    }
    for (auto a = basis_.begin(); a != basis_.end(); ++a) {
      for (auto b = basis_.begin(); b != a; ++b) {
        require("buchberger", top_reduced(s_polynomial(*a, *b)).empty());
      }
    }
    if (document_.json.value("reduced", false)) reduced();
    for (const Json& text : document_.json.value("nonmembers", Json::array())) {
      const Polynomial r = top_reduced(ring_.parse(text));
      require("nonmember", !r.empty() && (m_.empty() || is_coprime_to_m(lc(r))));
    }
  }

 private:
  Monomial lm(const Polynomial& p) const { return ordinary(ring_, ring_.lm(p)); }

  Polynomial lc(const Polynomial& p) const {
    const Monomial lead = lm(p);
    Polynomial scalar;
    for (const auto& [m, c] : p) {
      if (ordinary(ring_, m) == lead) scalar[over(m, lead)] = c;
    }
    return scalar;
  }

  void identity(const std::string& id) const {
    const auto scale = document_.scales.find(id);
    Polynomial negative;
    ring_.add(negative, -1, ring_.one(), document_.polynomial.at(id));
    Polynomial difference = sum_of(document_, id);
    ring_.add_product(
        difference, negative,
        scale == document_.scales.end() ? Polynomial{{ring_.one(), 1}} : scale->second);
    require("identity", m_.empty() ? difference.empty() : ring_.reduces_to_zero(difference, {m_}));
  }

  // Without fractions.
  Polynomial s_polynomial(const Polynomial& a, const Polynomial& b) const {
    const Monomial t = lcm(lm(a), lm(b));
    Polynomial of_a, of_b, s;
    ring_.add(of_a, 1, over(t, lm(a)), lc(b));
    ring_.add(of_b, -1, over(t, lm(b)), lc(a));
    ring_.add_product(s, of_a, a);
    ring_.add_product(s, of_b, b);
    return s;
  }

  // Up to a unit of the field, it leads as the remainder does.
  Polynomial top_reduced(Polynomial p) const {
    while (!p.empty()) {
      const Monomial top = ring_.lm(p);
      const auto divides_top = [&](const Polynomial& g) { return divides(lm(g), top); };
      if (!m_.empty() && divides(ring_.lm(m_), top)) {
        p = ring_.s_polynomial(p, m_);
      } else if (const auto g = std::ranges::find_if(basis_, divides_top); g != basis_.end()) {
        p = s_polynomial(p, *g);
      } else {
        break;
      }
    }
    return p;
  }

  bool is_coprime_to_m(const Polynomial& scalar) const {
    return degree(minimal_basis(ring_, {scalar, m_}).at(0)) == 0;
  }

  void reduced() const {
    for (const Polynomial& g : basis_) {
      require("reduced", m_.empty() || g.at(lm(g)) == 1);
      for (const Polynomial& other : basis_) {
        for (const auto& term : other) {
          require("reduced", &g == &other || !divides(lm(g), term.first));
        }
      }
    }
  }

  const Document& document_;
  const Ring& ring_ = document_.ring;
  const Polynomial& m_ = document_.minpoly;
  std::vector<Polynomial> basis_;
};

}  // namespace

bool is_scalar(const Ring& ring, const Polynomial& p) {
  return std::ranges::all_of(p,
                             [&](auto& term) { return ordinary(ring, term.first) == ring.one(); });
}

void apply_field_rules(const Document& document) { SymbolRules(document).apply(); }

}  // namespace gbcert::naive

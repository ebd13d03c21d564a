// The claim `solutions` in memory: see docs/roots-format.md. Nothing in it has been checked.
#pragma once

#include "checker/kernel/division.hpp"
#include "checker/kernel/roots/univariate.hpp"

namespace gbcert::checker {

// One point for each root of the eliminant f, with the coordinates numerator / (scale·f').
struct Component {
  PlainPolynomial form;  // which has that root for its value
  Univariate eliminant;  // not constant
  Integer scale;         // not zero
  std::vector<Univariate> numerators;

  Univariate denominator(const Field& field) const {
    return settled(field, times(derivative(eliminant), scale));
  }
};

// A larger ideal, which accounts for the multiplicities.
struct MultiplePart {
  Certificate claim;  // that its basis is a Gröbner basis, of an ideal that holds the inputs
  Ids radical;        // further lines of it, each with a power in that ideal
};

struct RealSolution {
  Range interval;  // of t
  std::vector<Range> box;
};

// At the roots of the factor, the variable has exactly that value.
struct Edge {
  std::uint32_t variable;
  Rational value;
  Univariate factor;  // not zero
};

struct Solutions {
  Integer degree;
  std::vector<Component> components;  // over Q, at most one
  std::optional<MultiplePart> multiple;

  // Over Q, if there is a component.
  Field witness;  // modulo which the eliminant is squarefree
  std::vector<Rational> cuts;
  std::vector<Edge> edges;
  std::vector<RealSolution> real;

  // Over GF(p).
  std::vector<PlainPolynomial> separators;
  std::vector<std::vector<Integer>> points;

  std::size_t listed() const { return real.size() + points.size(); }
  std::size_t distinct() const {
    std::size_t count = 0;
    for (const Component& component : components) count += component.eliminant.size() - 1;
    return count;
  }
};

// Whether some variable keeps two boxes apart.
inline bool are_disjoint(const std::vector<Range>& a, const std::vector<Range>& b) {
  for (std::size_t v = 0; v < a.size(); ++v) {
    if (a[v].high < b[v].low || b[v].high < a[v].low) return true;
  }
  return false;
}

}  // namespace gbcert::checker

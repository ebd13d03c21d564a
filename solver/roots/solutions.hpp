// The solutions of a problem, and what a certificate says about them: see docs/roots-format.md.
#pragma once

#include "solver/algebra/polynomial.hpp"

namespace gbcert::solver::roots {

/// The coefficients of a polynomial in t, from the lowest to the last that is not zero.
using Univariate = std::vector<mpz_class>;

/// One point for each root of the eliminant f, with the coordinates numerator / (scale·f').
struct Component {
  Polynomial form;  // Its value at the point is that root.
  Univariate eliminant;
  mpz_class scale = 1;
  std::vector<Univariate> numerators;
};

struct Range {
  mpq_class low, high;
};

struct RealSolution {
  Range interval;  // Of t.
  std::vector<Range> box;
};

/// At the roots of the factor, the variable has exactly that value.
struct Edge {
  std::size_t variable;
  mpq_class value;
  Univariate factor;
};

struct MultiplePart {
  std::vector<Polynomial> basis;    // Of a larger ideal that keeps every multiple solution whole.
  std::vector<Polynomial> radical;  // What a basis of its radical needs besides.
};

struct Solutions {
  std::int64_t dimension = -1;  // If it is positive, nothing else is set.
  std::size_t degree = 0;
  std::vector<Component> components;     // Over Q, at most one.
  std::optional<MultiplePart> multiple;  // Only for a certificate.

  // Over Q.
  std::uint32_t witness = 0;  // A prime modulo which the eliminant is squarefree.
  std::vector<mpq_class> cuts;
  std::vector<Edge> edges;
  std::vector<RealSolution> real;  // By ascending t.

  // Over GF(p).
  std::vector<Polynomial> separators;
  std::vector<std::vector<mpz_class>> points;  // Sorted.

  std::size_t distinct() const {
    std::size_t count = 0;
    for (const Component& component : components) count += component.eliminant.size() - 1;
    return count;
  }
};

}  // namespace gbcert::solver::roots

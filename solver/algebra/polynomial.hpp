// Polynomials, and the problem that an engine is given.
#pragma once

#include <string>
#include <vector>

#include "solver/algebra/field.hpp"
#include "solver/algebra/monomials.hpp"

namespace gbcert::solver {

/// Non-zero terms in descending order.
template <class CoefficientList>
struct BasicPolynomial {
  std::vector<Monomial> monomials;
  CoefficientList coefficients;

  std::size_t size() const { return monomials.size(); }
  bool is_zero() const { return monomials.empty(); }
  Monomial lead() const { return monomials.front(); }

  bool operator==(const BasicPolynomial&) const = default;
};

using Polynomial = BasicPolynomial<std::vector<Number>>;

struct Ring {
  std::vector<std::string> variables;  // Largest first.
  Field field;
  MonomialTable monomials;
};

struct Problem {
  Ring ring;
  std::vector<Polynomial> inputs;
};

}  // namespace gbcert::solver

#include "solver/roots/linear_form.hpp"

#include <set>

#include "solver/algebra/arithmetic.hpp"

namespace gbcert::solver::roots {

Polynomial random_form(Ring& ring, std::uint64_t size, std::mt19937_64& random) {
  Polynomial form;
  // Equal or opposite coefficients would fail on a symmetric problem.
  std::set<std::uint64_t> taken;
  for (std::size_t v = 0; v < ring.variables.size(); ++v) {
    std::uint64_t magnitude = 1 + random() % size;
    while (taken.size() < size && !taken.insert(magnitude).second) magnitude = 1 + magnitude % size;
    const Number c = ring.field.settle(mpz_class(magnitude));
    form.monomials.push_back(ring.monomials.power(v));
    form.coefficients.push_back(random() % 2 == 0 ? c : ring.field.negate(c));
  }
  return collected(ring, std::move(form));
}

Problem with_variable_for(const Polynomial& form, const Problem& problem) {
  const Ring& ring = problem.ring;
  const std::size_t t = ring.variables.size();
  Problem extended{{ring.variables, ring.field, MonomialTable(t + 1, {})}, {}};
  extended.ring.variables.emplace_back("(t)");

  std::array sides{term(1, extended.ring.monomials.power(t)),
                   carried_over(negated(ring, form), ring, extended.ring)};
  extended.inputs.push_back(sum(extended.ring, sides));
  for (const Polynomial& input : problem.inputs) {
    extended.inputs.push_back(carried_over(input, ring, extended.ring));
  }
  return extended;
}

}  // namespace gbcert::solver::roots

#include "solver/roots/multiple_part.hpp"

#include "solver/algebra/arithmetic.hpp"
#include "solver/derivation/renaming.hpp"
#include "solver/roots/linear_form.hpp"
#include "solver/roots/univariate.hpp"
#include "solver/solve.hpp"

namespace gbcert::solver::roots {
namespace {

constexpr std::size_t kFewPoints = 8;

std::vector<Polynomial> solved_basis(Problem& problem, const Context& context) {
  SolveOptions options;
  options.certify = false;
  return basis_polynomials(solve(problem, options, context).proof);
}

/// factor·p(t), where t is the ring's last variable.
Polynomial in_last_variable(Ring& ring, const Univariate& p, Monomial factor = Monomial::kOne) {
  MonomialTable& table = ring.monomials;
  Polynomial result;
  for (std::size_t k = p.size(); k-- > 0;) {
    if (p[k] == 0) continue;
    const Monomial power = k == 0 ? Monomial::kOne : table.power(table.variables() - 1, k);
    result.monomials.push_back(table.product(factor, power));
    result.coefficients.emplace_back(p[k]);
  }
  return result;
}

/// The basis, in the ring without t, of an ideal that holds t - form.
std::vector<Polynomial> without_t(const Problem& extended, const Polynomial& form, Ring& ring,
                                  const Context& context) {
  const std::size_t t = ring.variables.size();
  Problem plain{ring, {}};
  Renaming at_one(extended.ring.monomials, plain.ring.monomials);
  std::vector<Polynomial> powers{term(1)};
  for (const Polynomial& p : extended.inputs) {
    TermSum total(plain.ring);
    for (std::size_t k = 0; k < p.size(); ++k) {
      const Exponent exponent = extended.ring.monomials.exponents(p.monomials[k])[t];
      while (powers.size() <= exponent) powers.push_back(product(plain.ring, powers.back(), form));
      total.add_multiple(p.coefficients[k], at_one(p.monomials[k]), powers[exponent]);
    }
    plain.inputs.push_back(total.take());
  }
  std::vector<Polynomial> basis = solved_basis(plain, context);
  for (Polynomial& p : basis) p = carried_over(std::move(p), plain.ring, ring);
  return basis;
}

}  // namespace

MultiplePart part_from_bases(std::vector<Polynomial> basis, std::vector<Polynomial> of_radical) {
  std::erase_if(of_radical, [&](const Polynomial& p) {
    return std::ranges::count(basis, p.lead(), &Polynomial::lead) > 0;
  });
  return {std::move(basis), std::move(of_radical)};
}

MultiplePart multiple_part(Problem& problem, const Component& component, const Univariate& repeats,
                           const Context& context) {
  Problem extended = with_variable_for(component.form, problem);
  Ring& ring = extended.ring;
  const Univariate once = squarefree_part(repeats);
  const bool is_whole = once.size() == component.eliminant.size();
  // The other inputs are a short cut to the radical if it has many points, and else a detour.
  const bool has_few_points = once.size() <= kFewPoints;
  const Polynomial link = extended.inputs.front();
  if (!is_whole) extended.inputs.push_back(in_last_variable(ring, integer_product(repeats, once)));
  if (!is_whole || !has_few_points) extended.inputs = solved_basis(extended, context);
  std::vector<Polynomial> basis = is_whole
                                      ? solved_basis(problem, context)
                                      : without_t(extended, component.form, problem.ring, context);

  if (has_few_points) extended.inputs = {link};
  std::vector<Univariate> fractions = component.numerators;
  fractions.push_back(denominator_of(component, ring.field));
  fractions = scaled_remainders(fractions, once);
  extended.inputs.push_back(in_last_variable(ring, once));
  for (std::size_t v = 0; v < component.numerators.size(); ++v) {
    std::array sides{in_last_variable(ring, fractions.back(), ring.monomials.power(v)),
                     negated(ring, in_last_variable(ring, fractions[v]))};
    extended.inputs.push_back(sum(ring, sides));
  }
  extended.inputs = solved_basis(extended, context);
  return part_from_bases(std::move(basis),
                         without_t(extended, component.form, problem.ring, context));
}

}  // namespace gbcert::solver::roots

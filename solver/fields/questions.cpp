#include "solver/fields/questions.hpp"

#include <fmt/format.h>

#include "common/errors.hpp"
#include "common/limits.hpp"
#include "solver/algebra/arithmetic.hpp"
#include "solver/derivation/renaming.hpp"
#include "solver/derivation/term_sorting.hpp"
#include "solver/export/names.hpp"
#include "solver/fields/exact_row.hpp"
#include "solver/fields/solve.hpp"
#include "solver/problem/size_guard.hpp"

namespace gbcert::solver {
namespace {

/// The step "rest = s·p + sum", whose first multiple names no step.
FieldStep divide_by_basis(FieldRing& ring, FieldProof& proof, const FieldPolynomial& p,
                          const Context& context) {
  const Id dividend = proof.add({p, {}, {}});
  FieldStep step =
      reduce_exactly(ring, proof, {dividend, Monomial::kOne},
                     smallest_reducer(ring.table(), proof, proof.claims.basis.value()), context);
  proof.steps.pop_back();
  return step;
}

FieldPolynomial field_product(FieldRing& ring, const FieldPolynomial& a, const FieldPolynomial& b) {
  const Polynomial left = collected(ring.flat, ring.flattened(a));
  const Polynomial right = collected(ring.flat, ring.flattened(b));
  require_feasible_product(ring.flat, left, right);
  return ring.grouped(product(ring.flat, left, right));
}

std::optional<Id> find_field_member(const FieldProof& proof, const FieldPolynomial& p) {
  for (const Id id : proof.claims.members) {
    if (proof.steps[id].polynomial == p) return id;
  }
  return std::nullopt;
}

FieldPolynomial carried_over(const FieldPolynomial& p, FieldRing& from, FieldRing& to) {
  FieldPolynomial carried{p.monomials, {}};
  Renaming(from.table(), to.table()).apply(carried.monomials);
  const std::vector<std::uint32_t> places = descending_places(carried.monomials, to.table());
  carried.monomials = picked(carried.monomials, places);
  for (const std::uint32_t k : places) carried.coefficients.push_back(p.coefficients[k]);
  return carried;
}

/// The same polynomials in a ring under grevlex, whose ordinary variables begin with theirs.
FieldProblem graded_copy(FieldProblem& problem, const std::vector<std::string>& variables) {
  FieldRing& from = problem.ring;
  FieldProblem copy{
      {{variables, from.field.base, MonomialTable(variables.size(), {})}, from.field.symbols}, {}};
  copy.ring.field = from.field;
  copy.ring.divisors = from.divisors;
  for (const FieldPolynomial& input : problem.inputs) {
    copy.inputs.push_back(carried_over(input, from, copy.ring));
  }
  return copy;
}

}  // namespace

FieldReduction reduce_by_basis(FieldRing& ring, FieldProof& proof, const FieldPolynomial& p,
                               const Context& context) {
  FieldStep step = divide_by_basis(ring, proof, p, context);
  const Scalar scaling = std::exchange(step.multipliers.front(), ring.field.one);
  FieldPolynomial form = step.polynomial;
  const Scalar& own = p.coefficients.denominator;
  form.coefficients.denominator = own.is_zero() ? scaling : scaling * own;

  FieldPolynomial scaled = p;
  for (Scalar& c : scaled.coefficients) c = c * scaling;
  std::array summands{ring.flattened(scaled), negated(ring.flat, ring.flattened(form))};
  solve_for_seed(step, ring.grouped(sum(ring.flat, summands)));
  return {std::move(form), std::move(step)};
}

bool can_settle_membership(const FieldProof& proof, const FieldPolynomial& p) {
  return proof.claims.basis || find_field_member(proof, p);
}

bool settle_membership(FieldRing& ring, FieldProof& proof, const FieldPolynomial& p,
                       const Context& context) {
  std::optional<Id> member = find_field_member(proof, p);
  if (!member) {
    FieldStep step = divide_by_basis(ring, proof, p, context);
    if (step.polynomial.is_zero()) {
      solve_for_seed(step, p);
      member = proof.add(std::move(step));
    } else {
      if (!ring.field.is_extension()) ring.divisors.push_back(step.polynomial.coefficients.front());
      proof.claims.members.clear();
      proof.claims.nonmembers = {ring.flattened(p)};
    }
  }
  if (member) {
    proof.claims = {};
    proof.claims.members = {*member};
  }
  proof.trim();
  return member.has_value();
}

FieldProblem with_inverse_of(FieldProblem& problem, const FieldPolynomial& p) {
  if (problem.ring.flat.variables.size() >= common::kMaxVariables) {
    throw common::LimitError("the radical needs one variable more than the 4,096 allowed");
  }
  std::vector<std::string> names = problem.ring.ordinary.variables;
  names.push_back(unused_name("t", problem.ring.flat));
  FieldProblem graded = graded_copy(problem, names);
  FieldPolynomial added = carried_over(p, problem.ring, graded.ring);
  MonomialTable& table = graded.ring.table();
  table.multiply(added.monomials, table.power(names.size() - 1));
  for (Scalar& c : added.coefficients) c = -c;
  const Scalar& denominator = p.coefficients.denominator;
  added.monomials.push_back(Monomial::kOne);
  added.coefficients.push_back(denominator.is_zero() ? problem.ring.field.one : denominator);
  graded.inputs.push_back(std::move(added));
  return graded;
}

Exponent settle_least_power(FieldRing& ring, FieldProof& proof, const FieldPolynomial& p,
                            const Context& context) {
  const auto remainder = [&](const FieldPolynomial& dividend) {
    FieldStep step = divide_by_basis(ring, proof, dividend, context);
    normalise(ring.field, step);
    return step.polynomial;
  };
  const FieldPolynomial reduced = remainder(p);
  Exponent k = 1;
  for (FieldPolynomial rest = reduced; !rest.is_zero();
       rest = remainder(field_product(ring, rest, reduced))) {
    if (++k > common::kMaxExponent) throw common::LimitError("the least power is above 2^24");
    context.report(fmt::format("trying the power {}", k));
  }
  const Polynomial base = collected(ring.flat, ring.flattened(p));
  require_feasible_power(ring.flat, base, k);
  settle_membership(ring, proof, ring.grouped(power(ring.flat, base, k)), context);
  return k;
}

FieldProblem under_grevlex(FieldProblem& problem) {
  return graded_copy(problem, problem.ring.ordinary.variables);
}

}  // namespace gbcert::solver

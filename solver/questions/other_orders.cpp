#include "solver/questions/other_orders.hpp"

#include <algorithm>

#include "solver/algebra/arithmetic.hpp"
#include "solver/problem/evaluation.hpp"

namespace gbcert::solver {
namespace {

/// Without the zeros.
Problem under_usual_order(const Problem& list, UsualOrder order) {
  const common::Variables variables(list.ring.variables);
  Problem result{make_ring(variables, {}, {{}, order.name}), {}};
  result.ring.field = list.ring.field;
  for (Polynomial p : list.inputs) {
    for (Monomial& m : p.monomials) {
      const Exponents own = list.ring.monomials.exponents(m);
      std::vector<Exponent> exponents(own.begin(), own.end());
      if (order.reversed) std::reverse(exponents.begin(), exponents.end());
      m = result.ring.monomials.intern(exponents);
    }
    if (!p.is_zero()) result.inputs.push_back(collected(result.ring, std::move(p)));
  }
  return result;
}

bool passes_buchberger_criterion(Problem& list, const Context& context) {
  Ring& ring = list.ring;
  MonomialTable& table = ring.monomials;
  const Divider divider(ring, list.inputs);
  for (auto b = list.inputs.begin(); b != list.inputs.end(); ++b) {
    context.report("trying other orders");
    for (auto a = list.inputs.begin(); a != b; ++a) {
      if (table.coprime(a->lead(), b->lead())) continue;
      const Monomial lcm = table.lcm(a->lead(), b->lead());
      TermSum sum(ring);
      sum.add_multiple(b->coefficients.front(), table.quotient(lcm, a->lead()), *a);
      sum.add_multiple(ring.field.negate(a->coefficients.front()), table.quotient(lcm, b->lead()),
                       *b);
      if (!divider.divide(sum.take()).remainder.is_zero()) return false;
    }
  }
  return true;
}

/// Counting the monomials that the leads leave over is quick, and often decides.
bool is_basis_of(Problem& list, const Invariants& ideal, const Context& context) {
  std::vector<Monomial> leads;
  leads.reserve(list.inputs.size());
  for (const Polynomial& p : list.inputs) leads.push_back(p.lead());
  const HilbertSeries series = hilbert_series(list.ring.monomials, leads);
  if (series.dimension != ideal.series.dimension) return false;
  if (series.dimension <= 0) return series.degree == ideal.series.degree;
  if (ideal.is_graded && list.ring.monomials.order().is_graded()) {
    return series.numerator == ideal.series.numerator && series.poles == ideal.series.poles;
  }
  return passes_buchberger_criterion(list, context);
}

}  // namespace

std::vector<UsualOrder> orders_that_fit(const Problem& list, const Invariants& ideal,
                                        const Context& context) {
  using Named = common::NamedOrder;
  std::vector<UsualOrder> fitting;
  for (const bool reversed : {false, true}) {
    for (const Named name : {Named::kGrevlex, Named::kDeglex, Named::kLex}) {
      Problem reordered = under_usual_order(list, {name, reversed});
      if (is_basis_of(reordered, ideal, context)) fitting.push_back({name, reversed});
    }
  }
  return fitting;
}

}  // namespace gbcert::solver

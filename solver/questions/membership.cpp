#include "solver/questions/membership.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/errors.hpp"
#include "common/limits.hpp"
#include "solver/derivation/cofactors.hpp"
#include "solver/export/names.hpp"
#include "solver/problem/size_guard.hpp"
#include "solver/questions/normal_forms.hpp"
#include "solver/solve.hpp"

namespace gbcert::solver {
namespace {

std::optional<Id> find_member(const Proof& proof, const Polynomial& p) {
  for (const Id id : proof.claims.members) {
    if (polynomial_of(proof.steps[id]) == p) return id;
  }
  return std::nullopt;
}

bool rests_on_a_lemma(const Proof& proof, Id id) {
  std::vector<bool> needed(proof.steps.size());
  needed[id] = true;
  proof.mark_ancestors(needed);
  return std::ranges::any_of(proof.lemmas, [&](const Lemma& lemma) {
    return std::ranges::any_of(lemma.states, [&](Id stated) { return needed[stated]; });
  });
}

void claim_only_member(Proof& proof, Id id) {
  if (!rests_on_a_lemma(proof, id)) proof.lemmas.clear();
  proof.claims = {};
  proof.claims.members = {id};
  proof.trim();
}

Ring with_extra_variable(const Ring& ring) {
  if (ring.variables.size() >= common::kMaxVariables) {
    throw common::LimitError("the radical needs one variable more than the 4,096 allowed");
  }
  std::vector<std::string> names = ring.variables;
  names.push_back(unused_name("t", ring));
  return {names, ring.field, MonomialTable(names.size(), {})};
}

}  // namespace

bool can_settle_membership(const Proof& proof, const Polynomial& p) {
  return proof.claims.basis || find_member(proof, p);
}

bool settle_membership(Ring& ring, Proof& proof, const Polynomial& p) {
  if (const std::optional<Id> id = find_member(proof, p)) {
    const bool is_input = *id < proof.input_count;
    claim_only_member(proof,
                      is_input ? proof.add(make_step(ring.field, p, {{*id, term(1)}})) : *id);
    return true;
  }
  NormalForms::Reduction reduction = NormalForms(ring, proof).reduce(p);
  if (reduction.normal_form.is_zero()) {
    claim_only_member(proof, proof.add(std::move(reduction.difference)));
    return true;
  }
  proof.claims.members.clear();
  proof.claims.nonmembers = {p};
  proof.trim();
  return false;
}

std::optional<RadicalRefutation> refute_radical(const Problem& problem, const Polynomial& p,
                                                SolveOptions options, const Context& context) {
  Problem extended{with_extra_variable(problem.ring), {}};
  Ring& ring = extended.ring;
  for (const Polynomial& input : problem.inputs) {
    extended.inputs.push_back(carried_over(input, problem.ring, ring));
  }
  const Monomial t = ring.monomials.power(ring.variables.size() - 1);
  std::array summands{term(1),
                      negated(ring, scaled(ring, carried_over(p, problem.ring, ring), 1, t))};
  extended.inputs.push_back(sum(ring, summands));

  options.goal = term(1);
  Proof proof = solve(extended, options, context).proof;
  if (settle_membership(ring, proof, term(1))) return std::nullopt;
  return RadicalRefutation{std::move(extended), std::move(proof)};
}

Exponent settle_least_power(Ring& ring, Proof& proof, const Polynomial& p, const Context& context) {
  const NormalForms forms(ring, proof);
  const Polynomial reduced = forms.normal_form(p);
  Exponent k = 1;
  for (Polynomial rest = reduced; !rest.is_zero();
       rest = forms.normal_form(product(ring, rest, reduced))) {
    if (++k > common::kMaxExponent) throw common::LimitError("the least power is above 2^24");
    context.report(fmt::format("trying the power {}", k));
  }
  try {
    require_feasible_power(ring, p, k);
  } catch (const common::LimitError& error) {
    throw common::LimitError(fmt::format("the power {} is in the ideal, but {}", k, error.what()));
  }
  claim_only_member(proof, proof.add(forms.reduce(power(ring, p, k)).difference));
  return k;
}

}  // namespace gbcert::solver

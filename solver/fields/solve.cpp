#include "solver/fields/solve.hpp"

#include "solver/derivation/term_sorting.hpp"
#include "solver/fields/algebraic_lifting.hpp"
#include "solver/fields/exact_search.hpp"
#include "solver/fields/finite_search.hpp"
#include "solver/fields/parametric_lifting.hpp"

namespace gbcert::solver {
namespace {

/// With fewer points, one at which the ideal has other leading monomials is too likely.
bool is_trusted(const Guide& guide) {
  return guide.point.field.prime() > WordField::kPrimeBound / 4;
}

// Each of the next three gives a proof of inputs alone the guide's steps, or returns false.

bool add_lifted_steps(const CoefficientField& field, FieldProof& proof, const Guide& guide,
                      bool certify, const Context& context) {
  const Draft<WordField>& shape = guide.shape;
  std::vector<bool> wanted(list_count(shape.steps.size()), certify);
  std::fill_n(wanted.begin(), list_count(shape.input_count), false);
  for (const Id id : shape.claims.basis.value_or(std::vector<Id>())) {
    wanted[polynomial_list(id)] = true;
  }
  auto lists = lift_algebraic(field, guide, proof, wanted, context);
  for (Id id = shape.input_count; lists && id < shape.steps.size(); ++id) {
    FieldStep& step = proof.steps.emplace_back();
    if (wanted[polynomial_list(id)]) {
      step.polynomial = {shape.steps[id].polynomial.monomials,
                         std::move((*lists)[polynomial_list(id)])};
    }
    if (certify) step.multiples = shape.steps[id].multiples;
    step.multipliers = std::move((*lists)[multiplier_list(id)]);
  }
  return lists.has_value();
}

/// Only the polynomials of the basis are filled in.
bool add_interpolated_steps(const CoefficientField& field, FieldProof& proof, const Guide& guide,
                            std::mt19937_64& random, const Context& context) {
  const std::vector<Id>& basis = guide.shape.claims.basis.value();
  auto lists = lift_parametric(field, guide, proof, basis, random, context);
  if (!lists) return false;
  proof.steps.resize(guide.shape.steps.size());
  for (std::size_t k = 0; k < basis.size(); ++k) {
    proof.steps[basis[k]].polynomial = {guide.shape.steps[basis[k]].polynomial.monomials,
                                        std::move((*lists)[k])};
  }
  return true;
}

bool add_exact_steps(FieldRing& ring, FieldProof& proof, const Guide& guide,
                     const Context& context) {
  for (const auto& planned : std::span(guide.shape.steps).subspan(proof.input_count)) {
    std::optional<FieldStep> step = follow_exactly(ring, proof, planned, context);
    if (!step) {
      proof.steps.resize(proof.input_count);
      return false;
    }
    normalise(ring.field, *step);
    proof.add(std::move(*step));
  }
  return true;
}

void sort_field_terms(FieldPolynomial& p, const MonomialTable& table) {
  const std::vector<std::uint32_t> places = descending_places(p.monomials, table);
  p = {picked(p.monomials, places), {picked<Scalar>(p.coefficients, places), {}}};
}

/// Takes the quickest way that gives what is needed. Returns whether the claims can be relied on.
bool derive_by_guide(FieldRing& ring, FieldProof& proof, bool has_goal, bool certify,
                     const Context& context) {
  std::mt19937_64 random = unforeseen_random(proof);
  const std::unique_ptr<Guide> guide = learn_guide(ring, proof, has_goal, random, context);
  if (!guide) return false;
  const Claims& claims = guide->shape.claims;
  // The exceptions of a member come from its proof.
  const bool may_interpolate = !certify && claims.basis && is_trusted(*guide);
  const bool is_lifted =
      ring.field.is_extension()
          ? add_lifted_steps(ring.field, proof, *guide, certify, context)
          : may_interpolate && add_interpolated_steps(ring.field, proof, *guide, random, context);
  if (!is_lifted && !add_exact_steps(ring, proof, *guide, context)) return false;
  for (FieldStep& step : proof.steps) sort_field_terms(step.polynomial, ring.table());
  proof.claims = claims;
  return is_trusted(*guide) || !claims.members.empty();
}

bool is_in_words(const CoefficientField& field) {
  return field.is_extension() && WordField::can_hold(field.base);
}

}  // namespace

FieldProof solve(FieldProblem& problem, bool certify, const Context& context) {
  if (is_in_words(problem.ring.field)) return solve_in_finite_field(problem, certify, context);
  FieldProof proof = start_proof(problem);
  if (!derive_by_guide(problem.ring, proof, false, certify, context)) {
    complete_exactly(problem.ring, proof, context);
  }
  proof.trim();
  return proof;
}

FieldProof solve_for_goal(FieldProblem& problem, const FieldPolynomial& goal, bool certify,
                          const Context& context) {
  if (goal.is_zero() || is_in_words(problem.ring.field)) return solve(problem, certify, context);
  FieldProof proof = start_proof(problem);
  proof.input_count = proof.add({goal, {}, {}}) + 1;
  const bool is_done = derive_by_guide(problem.ring, proof, true, certify, context);
  --proof.input_count;
  if (!is_done) complete_exactly(problem.ring, proof, context);
  for (const Id id : proof.claims.members) solve_for_seed(proof.steps[id], goal);
  proof.trim();
  return proof;
}

std::vector<FieldPolynomial> basis_of(const FieldProof& proof) {
  std::vector<FieldPolynomial> basis;
  for (const Id id : proof.claims.basis.value()) basis.push_back(proof.steps[id].polynomial);
  return basis;
}

void solve_for_seed(FieldStep& step, FieldPolynomial p) {
  step.polynomial = std::move(p);
  if (step.multiples.empty()) return;
  if (!step.multipliers.front().is_one()) step.multipliers.denominator = step.multipliers.front();
  step.multiples.erase(step.multiples.begin());
  step.multipliers.erase(step.multipliers.begin());
  for (Scalar& multiplier : step.multipliers) multiplier = -multiplier;
}

}  // namespace gbcert::solver

// A proof in the making, in the arithmetic of an engine.
#pragma once

#include "solver/derivation/proof.hpp"

namespace gbcert::solver {

template <class AnyField>
using DraftStep = BasicStep<std::vector<typename AnyField::Element>>;
template <class AnyField>
using Draft = BasicProof<std::vector<typename AnyField::Element>>;

/// Its polynomial is not zero.
template <class AnyField>
void make_monic(const AnyField& field, DraftStep<AnyField>& step) {
  if (step.polynomial.coefficients.front() == 1) return;
  const auto inverse = field.invert(step.polynomial.coefficients.front());
  for (auto& c : step.polynomial.coefficients) c = field.multiply(c, inverse);
  for (auto& c : step.multipliers) c = field.multiply(c, inverse);
}

/// A draft that holds the inputs and no step yet.
Draft<Field> start_draft(std::span<const Polynomial> inputs);
/// The same modulo a prime, unless that divides a denominator or turns a term to zero.
std::optional<Draft<WordField>> start_draft(std::span<const Polynomial> inputs,
                                            const WordField& field);
/// The same for inputs over a prime field, in its arithmetic.
template <class AnyField>
Draft<AnyField> draft_of_residues(std::span<const Polynomial> inputs) {
  Draft<AnyField> draft;
  draft.input_count = inputs.size();
  for (const Polynomial& input : inputs) {
    auto& residues =
        draft.steps[draft.add({{input.monomials, {}}, {}, {}})].polynomial.coefficients;
    for (const Number& c : input.coefficients) {
      residues.push_back(AnyField::element_of(c.get_num()));
    }
  }
  return draft;
}

template <class CoefficientList>
Step finish_step(BasicStep<CoefficientList> step) {
  return {
      {std::move(step.polynomial.monomials), Coefficients(std::move(step.polynomial.coefficients))},
      std::move(step.multiples),
      Coefficients(std::move(step.multipliers))};
}

template <class CoefficientList>
Proof finish_draft(BasicProof<CoefficientList> draft) {
  Proof proof{draft.input_count, {}, std::move(draft.claims)};
  for (auto& step : draft.steps) proof.add(finish_step(std::move(step)));
  return proof;
}

}  // namespace gbcert::solver

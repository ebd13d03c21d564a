#include "solver/derivation/proof.hpp"

namespace gbcert::solver {

std::vector<Id*> Claims::ids() {
  std::vector<Id*> found;
  const auto collect = [&](std::vector<Id>& list) {
    for (Id& id : list) found.push_back(&id);
  };
  if (basis) collect(*basis);
  collect(members);
  if (rewrite_basis) {
    collect(rewrite_basis->generators);
    for (auto& element : rewrite_basis->elements) found.push_back(&element.id);
    for (auto& syzygy : rewrite_basis->syzygies) collect(syzygy.witnesses);
  }
  return found;
}

Draft<Field> start_draft(std::span<const Polynomial> inputs) {
  Draft<Field> draft;
  draft.input_count = inputs.size();
  for (const Polynomial& input : inputs) draft.add({input, {}, {}});
  return draft;
}

std::optional<Draft<WordField>> start_draft(std::span<const Polynomial> inputs,
                                            const WordField& field) {
  Draft<WordField> draft;
  draft.input_count = inputs.size();
  for (const Polynomial& input : inputs) {
    std::vector<Residue> residues;
    for (const Number& coefficient : input.coefficients) {
      residues.push_back(field.image(coefficient).value_or(0));
      if (residues.back() == 0) return std::nullopt;
    }
    draft.add({{input.monomials, std::move(residues)}, {}, {}});
  }
  return draft;
}

Polynomial polynomial_of(const Step& step) {
  return {step.polynomial.monomials, step.polynomial.coefficients.numbers()};
}

}  // namespace gbcert::solver

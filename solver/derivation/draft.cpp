#include "solver/derivation/draft.hpp"

namespace gbcert::solver {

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

}  // namespace gbcert::solver

#include "solver/derivation/cofactors.hpp"

#include "solver/algebra/arithmetic.hpp"

namespace gbcert::solver {

Cofactors cofactors_of(const Ring& ring, const Step& step) {
  Cofactors cofactors;
  for (std::size_t k = 0; k < step.multiples.size(); ++k) {
    Polynomial& cofactor = cofactors[step.multiples[k].id];
    cofactor.monomials.push_back(step.multiples[k].factor);
    cofactor.coefficients.push_back(step.multipliers[k]);
  }
  for (auto& entry : cofactors) entry.second = collected(ring, std::move(entry.second));
  std::erase_if(cofactors, [](const auto& entry) { return entry.second.is_zero(); });
  return cofactors;
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): its coefficients are moved out.
Step make_step(const Field& field, Polynomial polynomial, Cofactors cofactors) {
  std::size_t terms = 0;
  for (const auto& entry : cofactors) terms += entry.second.size();
  std::vector<Multiple> multiples;
  std::vector<Number> multipliers;
  multipliers.reserve(terms);
  for (auto& [id, cofactor] : cofactors) {
    for (std::size_t k = 0; k < cofactor.size(); ++k) {
      multiples.push_back({id, cofactor.monomials[k]});
      multipliers.push_back(std::move(cofactor.coefficients[k]));
    }
  }
  return {{std::move(polynomial.monomials),
           compact_coefficients(field, std::move(polynomial.coefficients))},
          std::move(multiples),
          compact_coefficients(field, std::move(multipliers))};
}

Coefficients compact_coefficients(const Field& field, std::vector<Number> numbers) {
  if (!WordField::can_hold(field)) return Coefficients(std::move(numbers));
  std::vector<Residue> residues;
  residues.reserve(numbers.size());
  for (const Number& number : numbers) residues.push_back(number.get_num().get_ui());
  return Coefficients(std::move(residues));
}

std::size_t cofactor_terms(const Proof& proof) {
  std::size_t terms = 0;
  for (const Step& step : proof.steps) terms += step.multiples.size();
  return terms;
}

std::vector<Polynomial> cofactors_of_inputs(const Ring& ring, const Proof& proof, Id id) {
  std::vector<Polynomial> all(proof.input_count);
  for (auto& [input, cofactor] : cofactors_of(ring, proof.steps[id])) {
    all.at(input) = std::move(cofactor);
  }
  return all;
}

}  // namespace gbcert::solver

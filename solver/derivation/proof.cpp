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

Polynomial polynomial_of(const Step& step) {
  return {step.polynomial.monomials, step.polynomial.coefficients.numbers()};
}

std::vector<Polynomial> basis_polynomials(const Proof& proof) {
  std::vector<Polynomial> basis;
  for (const Id id : proof.claims.basis.value()) basis.push_back(polynomial_of(proof.steps[id]));
  return basis;
}

}  // namespace gbcert::solver

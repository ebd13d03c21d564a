#include "solver/questions/normal_forms.hpp"

#include "solver/derivation/cofactors.hpp"

namespace gbcert::solver {

NormalForms::NormalForms(Ring& ring, const Proof& proof)
    : ring_(ring), basis_(proof.claims.basis.value()), divider_(ring, basis_polynomials(proof)) {}

NormalForms::Reduction NormalForms::reduce(const Polynomial& p) const {
  Division division = divider_.divide(p);
  Cofactors cofactors;
  for (std::size_t k = 0; k < basis_.size(); ++k) {
    cofactors[basis_[k]] = std::move(division.quotients[k]);
  }
  std::array summands{p, negated(ring_, division.remainder)};
  return {std::move(division.remainder),
          make_step(ring_.field, sum(ring_, summands), std::move(cofactors))};
}

}  // namespace gbcert::solver

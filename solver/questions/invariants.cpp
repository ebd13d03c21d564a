#include "solver/questions/invariants.hpp"

#include <algorithm>

#include "solver/algebra/arithmetic.hpp"

namespace gbcert::solver {

Invariants invariants_of(Ring& ring, const Proof& proof) {
  MonomialTable& table = ring.monomials;
  std::vector<Monomial> leads;
  // If no leading monomial is of less than its polynomial's degree, division never raises a degree.
  bool is_graded = true;
  for (const Id id : proof.claims.basis.value()) {
    const std::vector<Monomial>& monomials = proof.steps[id].polynomial.monomials;
    leads.push_back(monomials.front());
    is_graded &= std::all_of(monomials.begin(), monomials.end(), [&](Monomial m) {
      return table.degree(m) <= table.degree(leads.back());
    });
  }
  return {hilbert_series(table, std::move(leads)), is_graded};
}

}  // namespace gbcert::solver

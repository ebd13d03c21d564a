#include "solver/questions/syzygies.hpp"

#include <algorithm>

#include "solver/algebra/arithmetic.hpp"
#include "solver/derivation/cofactors.hpp"

namespace gbcert::solver {
namespace {

using ListedSyzygy = RewriteBasis::Syzygy;

/// Those whose signature no other's divides.
std::vector<ListedSyzygy> minimal_syzygies(std::vector<ListedSyzygy> all,
                                           const MonomialTable& table) {
  std::stable_sort(all.begin(), all.end(), [&](const ListedSyzygy& a, const ListedSyzygy& b) {
    if (a.signature.position != b.signature.position) {
      return a.signature.position < b.signature.position;
    }
    return table.less(a.signature.monomial, b.signature.monomial);
  });
  std::vector<ListedSyzygy> minimal;
  DivisorList kept(table);
  for (ListedSyzygy& syzygy : all) {
    if (!minimal.empty() && minimal.back().signature.position != syzygy.signature.position) {
      kept = DivisorList(table);
    }
    if (kept.has_divisor(syzygy.signature.monomial)) continue;
    kept.add(syzygy.signature.monomial);
    minimal.push_back(std::move(syzygy));
  }
  return minimal;
}

Cofactors witnessed_cofactors(const Ring& ring, const Proof& proof, const ListedSyzygy& syzygy) {
  const Id a = syzygy.witnesses.front();
  const Id b = syzygy.witnesses.back();
  if (syzygy.witnesses.size() == 1) return {{a, term(1)}};
  return {{a, polynomial_of(proof.steps[b])}, {b, negated(ring, polynomial_of(proof.steps[a]))}};
}

}  // namespace

std::vector<Id> derive_syzygies(Ring& ring, Proof& proof) {
  std::vector<ListedSyzygy>& listed = proof.claims.rewrite_basis.value().syzygies;
  listed = minimal_syzygies(std::move(listed), ring.monomials);
  std::vector<Id> ids;
  for (ListedSyzygy& syzygy : listed) {
    ids.push_back(proof.add(make_step(ring.field, {}, witnessed_cofactors(ring, proof, syzygy))));
    syzygy.witnesses = {ids.back()};
  }
  return ids;
}

}  // namespace gbcert::solver

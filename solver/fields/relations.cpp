#include "solver/fields/relations.hpp"

#include <set>

#include "solver/engines/minimal_pairs.hpp"
#include "solver/fields/exact_row.hpp"

namespace gbcert::solver {
namespace {

/// Of the leads that divide t, the first of each class. Two are in one class if they are coprime or
/// their lcm is not t. docs/certificate-format.md shows why the pairs between classes suffice.
std::vector<std::size_t> representatives(const MonomialTable& table,
                                         std::span<const Monomial> leads, Monomial t) {
  std::vector<std::size_t> open;
  for (std::size_t k = leads.size(); k-- > 0;) {
    if (table.divides(leads[k], t)) open.push_back(k);
  }
  std::vector<std::size_t> firsts;
  while (!open.empty()) {
    std::vector<std::size_t> members{firsts.emplace_back(open.back())};
    open.pop_back();
    for (std::size_t done = 0; done < members.size(); ++done) {
      const Monomial lead = leads[members[done]];
      std::erase_if(open, [&](std::size_t k) {
        const bool linked = table.coprime(lead, leads[k]) || !table.is_lcm(t, lead, leads[k]);
        if (linked) members.push_back(k);
        return linked;
      });
    }
  }
  return firsts;
}

std::set<Monomial> least_lcms_of(MonomialTable& table, std::span<const Monomial> leads) {
  std::set<Monomial> lcms;
  for (std::size_t b = 0; b < leads.size(); ++b) {
    MinimalPairs minimal(leads[b]);
    for (std::uint32_t a = 0; a < b; ++a) {
      if (!table.coprime(leads[a], leads[b])) minimal.add(table, leads[a], a);
    }
    for (const auto& pair : minimal.pairs()) lcms.insert(table.lcm(leads[pair.partner], leads[b]));
  }
  return lcms;
}

}  // namespace

std::vector<FieldStep> relations_of(FieldRing& ring, const FieldProof& proof,
                                    const Context& context) {
  MonomialTable& table = ring.table();
  std::vector<Id> basis = proof.claims.basis.value();
  std::ranges::stable_sort(basis, {}, [&](Id id) { return flat_size(proof.steps[id].polynomial); });
  const Columns::ChooseReducer smallest = smallest_reducer(table, proof, basis);
  std::vector<FieldStep> relations;
  for (Id id = 0; id < proof.input_count; ++id) {
    if (proof.steps[id].polynomial.is_zero() || std::ranges::count(basis, id) > 0) continue;
    relations.push_back(relation_of(ring, proof, {id, Monomial::kOne}, smallest, context));
  }

  std::vector<Monomial> leads;
  leads.reserve(basis.size());
  for (const Id id : basis) leads.push_back(proof.steps[id].polynomial.lead());
  for (const Monomial t : least_lcms_of(table, leads)) {
    // The smallest reducer of t is the first of the first class.
    const std::vector<std::size_t> firsts = representatives(table, leads, t);
    for (const std::size_t k : std::span(firsts).subspan(1)) {
      const Multiple seed{basis[k], table.quotient(t, leads[k])};
      relations.push_back(relation_of(ring, proof, seed, smallest, context));
    }
  }
  return relations;
}

}  // namespace gbcert::solver

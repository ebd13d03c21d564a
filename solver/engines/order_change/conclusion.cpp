#include "solver/engines/order_change/conclusion.hpp"

#include <unordered_map>

#include "solver/derivation/renaming.hpp"
#include "solver/derivation/term_sorting.hpp"

namespace gbcert::solver {
namespace {

/// The normal forms of a basis polynomial's terms cancel, so it is the sum of their relations.
void derive_from_relations(Proof& proof, const std::vector<Id>& relations) {
  std::unordered_map<Monomial, Id> relation_of;
  for (const Id id : relations) relation_of[proof.steps[id].polynomial.lead()] = id;
  for (const Id id : proof.claims.basis.value()) {
    Step& step = proof.steps[id];
    std::vector<std::uint32_t> places;
    step.multiples.clear();
    for (std::uint32_t k = 0; k < step.polynomial.size(); ++k) {
      const auto relation = relation_of.find(step.polynomial.monomials[k]);
      if (relation == relation_of.end()) continue;
      places.push_back(k);
      step.multiples.push_back({relation->second, Monomial::kOne});
    }
    step.multipliers = step.polynomial.coefficients.picked(places);
  }
}

/// Moves the basis of `source`, which may be the proof itself, to the end of the proof, where the
/// last lemma states it.
void state_basis(Proof& proof, Proof& source) {
  std::vector<Id> stated;
  for (const Id id : source.claims.basis.value()) {
    stated.push_back(proof.add({std::move(source.steps[id].polynomial), {}, {}}));
  }
  proof.lemmas.back().states = stated;
  proof.claims = {};
  proof.claims.basis = stated;
  proof.claims.reduced = true;
}

void add_count_lemma(Proof& proof, std::vector<Id> graded_basis) {
  Lemma& lemma = proof.lemmas.emplace_back();
  lemma.route = Lemma::Route::kCount;
  lemma.order = MonomialOrder{};
  lemma.premises = std::move(graded_basis);
}

void trim_and_sort(Proof& proof, const MonomialTable& table) {
  proof.trim();
  for (Step& step : proof.steps) sort_terms(step.polynomial, table);
}

/// Extends a table by the further monomials of one that begins alike.
void catch_up(MonomialTable& table, const MonomialTable& longer) {
  Renaming rename(longer, table);
  while (table.size() < longer.size()) rename(static_cast<Monomial>(table.size()));
}

}  // namespace

void conclude_detour(Solution& solution, const MonomialTable& table, const SolveOptions& options) {
  Proof& proof = solution.proof;
  std::vector<Id> members = std::exchange(proof.claims.members, {});
  if (solution.statistics.used_fglm && options.certify) {
    if (options.compact) {
      add_count_lemma(proof, std::move(members));
      state_basis(proof, proof);
    } else {
      derive_from_relations(proof, members);
    }
  }
  trim_and_sort(proof, table);
}

Problem under_grevlex(const Problem& problem) {
  const Ring& ring = problem.ring;
  Problem graded{{ring.variables, ring.field, {ring.variables.size(), {}}}, problem.inputs};
  catch_up(graded.ring.monomials, ring.monomials);
  for (Polynomial& input : graded.inputs) sort_terms(input, graded.ring.monomials);
  return graded;
}

Solution change_order(Solution graded, const MonomialTable& graded_table, Solution converted,
                      MonomialTable& table) {
  catch_up(table, graded_table);
  Proof& proof = graded.proof;
  for (Lemma& lemma : proof.lemmas) lemma.order = lemma.order.value_or(MonomialOrder{});
  // Route B counts by itself, and states its basis under the certificate's order.
  if (proof.lemmas.empty() || proof.lemmas.back().route != Lemma::Route::kB) {
    add_count_lemma(proof, proof.claims.basis.value());
  }
  state_basis(proof, converted.proof);
  trim_and_sort(proof, table);
  converted.statistics.primes += graded.statistics.primes;
  return {std::move(proof), converted.statistics};
}

}  // namespace gbcert::solver

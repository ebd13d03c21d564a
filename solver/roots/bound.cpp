#include "solver/roots/bound.hpp"

#include <unordered_map>

#include "solver/compact/modular_routes.hpp"
#include "solver/derivation/draft.hpp"

namespace gbcert::solver::roots {

Proof up_to_leads(Proof proof) {
  std::unordered_map<Monomial, Id> first_with_lead;
  for (Id id = 0; id < proof.steps.size(); ++id) {
    const auto& polynomial = proof.steps[id].polynomial;
    if (!polynomial.is_zero()) first_with_lead.try_emplace(polynomial.lead(), id);
  }
  std::vector<Id> needed;
  for (const Id id : proof.claims.basis.value()) {
    needed.push_back(first_with_lead.at(proof.steps[id].polynomial.lead()));
  }
  proof.claims = {};
  proof.claims.members = std::move(needed);
  proof.trim();
  proof.claims = {};
  return proof;
}

Proof bound_over_rationals(const Learned& learned, const LiftingTask& task) {
  // Under grevlex and with no grading, the rows of route A meet the terms of route B.
  std::optional<Lemma> lemma = lemma_for_basis(learned, task.table, task.context);
  if (lemma && lemma->grading.empty()) {
    lemma->route = Lemma::Route::kB;
    lemma->states.clear();
    Proof proof = finish_draft(start_draft(task.inputs));
    proof.lemmas.push_back(std::move(*lemma));
    return proof;
  }
  const Draft<WordField>& draft = learned.outcome.draft;
  std::vector<bool> proved(draft.steps.size());
  for (const Id id : draft.claims.basis.value()) proved[id] = true;
  draft.mark_ancestors(proved);
  Lifting direct(learned, task.inputs, std::move(proved), {}, task.primes, task.context);
  return up_to_leads(cheapest_proof(learned, direct, task).proof);
}

}  // namespace gbcert::solver::roots

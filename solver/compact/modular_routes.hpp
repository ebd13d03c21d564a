// Lemmas whose cofactors stay modulo the prime of a draft: see docs/certificate-format-2.md.
#pragma once

#include <optional>

#include "solver/derivation/draft.hpp"
#include "solver/lifting/lifting.hpp"

namespace gbcert::solver {

/// A lemma that states the draft's basis and starts from its inputs, still without a derivation.
Lemma lemma_stating_basis(Lemma::Route route, const Draft<WordField>& draft,
                          const WordField& field);

/// Route A or B for the draft's basis, if one applies. It states the ids of that basis.
std::optional<Lemma> lemma_for_basis(const Learned& learned, MonomialTable& table,
                                     const Context& context);

/// Gives a lemma of route H its derivation: the part of the draft from its premises to its leads.
void attach_derivation(Lemma& lemma, const Learned& learned, const MonomialTable& table);

}  // namespace gbcert::solver

// Reduces one polynomial over a field with symbols, exactly and without fractions.
//
// Where a reducer's leading coefficient does not divide the term to be cancelled, the whole row is
// scaled by what is lacking. A coefficient learns of that only when it is next needed.
#pragma once

#include "solver/derivation/draft.hpp"
#include "solver/fields/field_ring.hpp"
#include "solver/matrix/columns.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver {

/// The step that begins with the seed and cancels every term for which `choose` names a reducer.
/// Its polynomial is left as it comes. The seed is its first multiple.
FieldStep reduce_exactly(FieldRing& ring, const FieldProof& proof, Multiple seed,
                         const Columns::ChooseReducer& choose, const Context& context);

/// The same for a seed that is known to reduce to zero. Terms that no reducer clears cancel among
/// themselves, so they are not computed.
FieldStep relation_of(FieldRing& ring, const FieldProof& proof, Multiple seed,
                      const Columns::ChooseReducer& choose, const Context& context);

/// The step with the multiples and the terms of one at a specialisation, if there is such a step.
std::optional<FieldStep> follow_exactly(FieldRing& ring, const FieldProof& proof,
                                        const DraftStep<WordField>& planned,
                                        const Context& context);

/// Makes the polynomial monic in an extension. With parameters, moves its content into the scale.
void normalise(const CoefficientField& field, FieldStep& step);

/// Chooses the smallest polynomial, among some steps, whose lead divides a monomial.
Columns::ChooseReducer smallest_reducer(const MonomialTable& table, const FieldProof& proof,
                                        std::vector<Id> ids);
/// The number of terms, with the symbols as variables.
std::size_t flat_size(const FieldPolynomial& p);

}  // namespace gbcert::solver

// Over GF(p^n): the basis under an order such as lex from that under grevlex, by FGLM. As in the
// ordinary engine, it is written as elimination within the ideal, so that every row is a step.
#pragma once

#include "solver/fields/finite_rows.hpp"

namespace gbcert::solver {

/// For a draft of inputs alone, which gains steps. Nothing if this way does not suit the order or
/// the inputs, or if there are infinitely many solutions.
std::optional<std::vector<Id>> basis_by_change_of_order(FiniteArithmetic& arithmetic,
                                                        MonomialTable& table, FiniteDraft& draft,
                                                        const FiniteWords& one, bool record,
                                                        const Context& context);

}  // namespace gbcert::solver

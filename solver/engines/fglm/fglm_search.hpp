// The basis of a zero-dimensional ideal under any order, by way of its basis under grevlex.
#pragma once

#include <functional>

#include "solver/engines/search.hpp"

namespace gbcert::solver {

template <class AnyField>
using SearchMaker = std::function<std::unique_ptr<Search<AnyField>>(const Task<AnyField>&)>;

/// If the ideal is not zero-dimensional, this search never ends and concedes everything; until
/// that is known, it concedes nothing unless `concedes`.
///
/// Its outcome is fit for replay, but is a proof only after `conclude_order_change`: a step's terms
/// are in the order under which it was found, and the members are the relations m - NF(m).
template <class AnyField>
std::unique_ptr<Search<AnyField>> fglm_search(const Task<AnyField>& task,
                                              const SearchMaker<AnyField>& graded_search,
                                              bool concedes);

/// Derives the basis straight from the relations, and sorts all terms. That leaves out the steps of
/// the elimination, whose coefficients are far larger over Q than anything else in the proof.
void conclude_order_change(Proof& proof, const MonomialTable& table);

}  // namespace gbcert::solver

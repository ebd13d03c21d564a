// The basis under an elimination order, by way of the basis under grevlex.
#pragma once

#include <functional>

#include "solver/engines/search.hpp"

namespace gbcert::solver {

template <class AnyField>
using SearchMaker = std::function<SearchPointer<AnyField>(const Task<AnyField>&)>;

/// Whether the options allow a detour, which yields no signatures, and the order calls for one.
bool may_take_detour(const SolveOptions& options, const MonomialOrder& order);

/// It concedes to a direct search as much as the inputs' leads suggest.
///
/// Its outcome is fit for replay, but is a proof only after `conclude_detour`: a step's terms are
/// in the order under which it was found, and after FGLM the members are what the basis will rest
/// on.
template <class AnyField>
SearchPointer<AnyField> detour_search(const Task<AnyField>& task,
                                      const SearchMaker<AnyField>& graded_search);

}  // namespace gbcert::solver

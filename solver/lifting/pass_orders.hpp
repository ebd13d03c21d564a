// Passes as they travel between ranks. The briefing of their job is the replay's program.
#pragma once

#include "solver/lifting/replay.hpp"
#include "solver/runtime/context.hpp"
#include "solver/runtime/crew.hpp"

namespace gbcert::solver {

/// The passes have their inputs' lists.
std::string order_for(const std::vector<Pass>& passes, const std::vector<bool>& wanted);
/// Unlucky ones have no lists.
std::vector<Pass> passes_in(std::string_view answer);

/// For a helper. The context must outlive it.
Worker pass_filler(std::string_view briefing, const Context& context);

}  // namespace gbcert::solver

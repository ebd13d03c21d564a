// Decisions over tiny fields, and forgeries of them.
#pragma once

#include "tests/forgery/mutator.hpp"

namespace gbcert::naive {

// All are well-formed. Some refute equations that have a solution, with just one flaw.
std::vector<Json> made_up_decisions();
// With up to three changes.
Json forged_decision(const Json& seed, Dice& dice);
// What a run must see at least once.
Names verdicts_on_decisions();

}  // namespace gbcert::naive

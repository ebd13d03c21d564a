// Mutants of certificates with the claim `solutions`.
#pragma once

#include "tests/forgery/mutator.hpp"

namespace gbcert::naive {

Json forged_solutions(Json certificate, Dice& dice);

// Those that a long run must meet.
Names verdicts_on_solutions();

}  // namespace gbcert::naive

// The syzygies that witness a rewrite basis are a Gröbner basis of the syzygy module. This picks a
// minimal one, and turns each into a step, whose cofactors are its components once expanded.
#pragma once

#include <vector>

#include "solver/derivation/proof.hpp"

namespace gbcert::solver {

/// For a proof whose rewrite basis has the inputs as its generators. Returns steps whose polynomial
/// is zero, by position and then ascending signature. They replace the rewrite basis's witnesses.
std::vector<Id> derive_syzygies(Ring& ring, Proof& proof);

}  // namespace gbcert::solver

// Whether a polynomial, or some power of it, lies in an ideal. Either answer comes with a proof.
#pragma once

#include <optional>

#include "solver/engines/engine.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver {

/// Takes a proof that claims p as a member or has a basis, and leaves it claiming the answer: p as
/// its one member, which is then its last step; or the basis, with p as a nonmember.
bool settle_membership(Ring& ring, Proof& proof, const Polynomial& p);

/// Whether the proof is enough for `settle_membership`.
bool can_settle_membership(const Proof& proof, const Polynomial& p);

/// Evidence that no power of p lies in an ideal I: the ideal I + <1 - t·p>, with a new variable t,
/// does not contain 1.
struct RadicalRefutation {
  Problem extended;
  Proof proof;
};

/// Nothing if some power of p lies in the ideal of the problem.
std::optional<RadicalRefutation> refute_radical(const Problem& problem, const Polynomial& p,
                                                SolveOptions options, const Context& context);

/// For p in the radical and a proof with a basis: the least k with p^k in the ideal. The proof is
/// left claiming that power, as by `settle_membership`.
Exponent settle_least_power(Ring& ring, Proof& proof, const Polynomial& p, const Context& context);

}  // namespace gbcert::solver

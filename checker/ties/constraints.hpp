// Ties a decision to the user's file, and keeps decisions and claims about ideals apart.
#pragma once

#include "checker/ties/ties.hpp"

namespace gbcert::checker {

// The file of --input as a problem, or nothing if it is only for `gbcert decide`.
std::optional<common::Problem> problem_unless_constraints(
    const std::shared_ptr<const common::Source>& input, const common::ReadOptions& options);

// For any verified certificate. A model is evaluated on the user's constraints, and the equations
// of a refutation are compared with them. `input` is the file of --input, if there is one.
void tie_decision(const Demands& demands, const std::shared_ptr<const common::Source>& input,
                  TiedVerdict& verdict);

// For a certificate that is no decision. Throws InputError unless the file has been read as
// polynomials alone.
const common::Problem& as_ideal(const std::optional<common::Problem>& problem,
                                const std::string& name);

// What a decision proves, in a sentence and as "sat" or "unsat".
std::string decision_claim(const Certificate& certificate);
const char* decision_word(const Certificate& certificate);

// How many inputs make up the problem: all but the assumptions of a refutation.
std::size_t given_inputs(const Certificate& certificate);

}  // namespace gbcert::checker

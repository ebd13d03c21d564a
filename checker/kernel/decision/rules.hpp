// The rules of a decision, as docs/decide-format.md states them. Each throws if it is broken.
#pragma once

#include "checker/kernel/decision/decision.hpp"
#include "checker/kernel/roots/methods.hpp"

namespace gbcert::checker {

// After `identity`. Returns the names of the rules that were applied.
std::vector<std::string> verify_decision(const Certificate& certificate, const Context& context);

// These have files of their own.
void roots_rule(const Certificate& certificate, const Conflict& conflict,
                const RootMethods& methods, const Poll& poll);
void range_rule(const Certificate& certificate, const Conflict& conflict);
void exhaustion_rule(const Certificate& certificate, const Conflict& conflict, const Poll& poll);

}  // namespace gbcert::checker

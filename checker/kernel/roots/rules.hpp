// The rules of the claim `solutions`: see docs/roots-format.md.
#pragma once

#include "checker/kernel/certificate.hpp"

namespace gbcert::checker {

struct RuleList;

// Applies them all and returns their names, or throws a Failure. They rely on `identity` and on the
// rules of every lemma.
std::vector<std::string> verify_solutions(const Certificate& certificate, const Context& context);

// Its parts, in files of their own. The first shows that the components leave no solution out.
void verify_completeness(const Certificate& certificate, RuleList& list);
// Over Q, for a certificate with a component.
void verify_real_solutions(const Certificate& certificate, RuleList& list);

}  // namespace gbcert::checker

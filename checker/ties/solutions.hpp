// Ties what `gbcert roots` prints, in any of its layouts, to a verified certificate.
#pragma once

#include "checker/ties/answers.hpp"
#include "checker/ties/ties.hpp"

namespace gbcert::checker {

// Rejects under the rule `solutions` unless all that the file says is proved.
void tie_solutions(const AnswerFile& file, const Options& options, TiedVerdict& verdict);

// Solutions are the same under every order, so the problem's own need not be the certificate's.
bool is_about_solutions_alone(const Demands& demands, const Certificate& certificate);

// In words, for a certificate that has the claim.
std::string solutions_claim(const Certificate& certificate, const std::string& ideal);

}  // namespace gbcert::checker

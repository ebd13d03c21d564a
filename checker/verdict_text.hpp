// Verdicts in words and as JSON.
#pragma once

#include <string>

#include "checker/ties/ties.hpp"

namespace gbcert::checker {

// Begins with VERIFIED, REJECTED, MALFORMED or LIMIT, and ends with a newline.
std::string verdict_text(const std::string& file, const TiedVerdict& verdict);
// One line. With `show`, it also holds the problem.
std::string verdict_json(const std::string& file, const TiedVerdict& verdict, bool show);
// The problem as the checker read it, and the polynomials about which claims are made.
std::string problem_text(const Certificate& certificate);
// A total of 0 is unknown.
std::string progress_text(const char* phase, std::size_t done, std::size_t total);

}  // namespace gbcert::checker

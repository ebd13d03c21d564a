// A check by several ranks. Only rank 0 has a verdict.
#pragma once

#include "checker/check.hpp"
#include "process/ranks.hpp"

namespace gbcert::checker::cluster {

// Whether only one process can read it.
bool is_stream(const std::string& path);

// For rank 0. `file` is the path's place among those that each rank was given. It is verified only
// if every sum has passed once, and every rank has read the same bytes to the end of the rules.
Verdict lead_check(process::Ranks& ranks, std::size_t file, const std::string& path,
                   const Options& options, bool wants_all_lines);
void dismiss_helpers(process::Ranks& ranks);

// For the other ranks: the file that is to be checked next, or nothing once they are dismissed.
std::optional<std::size_t> await_file(process::Ranks& ranks);
void help_check(process::Ranks& ranks, const std::string& path, const Options& options);

}  // namespace gbcert::checker::cluster

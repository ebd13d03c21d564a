// What gbcheck and gbcheck-mpi have in common: for each certificate, check it and print the
// verdict.
#pragma once

#include "checker/cli/jobs.hpp"
#include "process/ranks.hpp"

namespace gbcert::checker {

// Checks the certificate of a job, which has that place in the list, but not its ties.
using CheckJob = std::function<Verdict(std::size_t place, const Job& job, const Options& options)>;

// Returns the exit code. With `ranks`, this is rank 0.
int run_program(int argc, char** argv, const CheckJob& check, process::Ranks* ranks = nullptr);

// GMP cannot pass on an exception, and by itself aborts. `exit` must not return.
void when_gmp_runs_out(std::function<void()> exit);

}  // namespace gbcert::checker

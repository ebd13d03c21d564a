// What gbcert and gbcert-mpi have in common: prepare the process, read the command line, run the
// command.
#pragma once

#include "solver/cli/command_line.hpp"

namespace gbcert::cli {

std::vector<std::unique_ptr<Command>> all_commands();

/// Returns the exit code.
int run_program(int argc, char** argv, Cluster cluster = {});

}  // namespace gbcert::cli

// Reads the command line.
#pragma once

#include <memory>
#include <vector>

#include "solver/cli/command.hpp"
#include "solver/cli/plumbing/session.hpp"

namespace gbcert::cli {

struct Invocation {
  Command* command = nullptr;  // None if help was asked for, and has been printed.
  Settings settings;
};

/// Throws InputError for bad usage.
Invocation parse_command_line(int argc, char** argv,
                              const std::vector<std::unique_ptr<Command>>& commands);

}  // namespace gbcert::cli

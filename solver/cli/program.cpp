#include "solver/cli/program.hpp"

#include <system_error>

#include "common/errors.hpp"
#include "process/cleanup.hpp"
#include "process/heap.hpp"
#include "solver/cli/plumbing/out_of_memory.hpp"

namespace gbcert::cli {
namespace {

int run_command(int argc, char** argv, Cluster cluster) {
  process::prepare_heap();
  process::install_signal_handlers();
  exit_when_out_of_memory();
  const auto commands = all_commands();
  const Invocation invocation = parse_command_line(argc, argv, commands);
  if (invocation.command == nullptr) return kExitYes;
  Session session(invocation.settings, cluster);
  return invocation.command->run(session);
}

int fail_with(int code, const std::string& message) {
  print_message(message);
  return code;
}

/// Turns the exception in flight into a message and an exit code.
int report_failure() {
  try {
    throw;
  } catch (const common::InputError& error) {
    return fail_with(common::kExitBadInput, error.what());
  } catch (const common::LimitError& error) {
    return fail_with(common::kExitLimit, error.what());
  } catch (const std::bad_alloc&) {
    return fail_with(common::kExitLimit, "out of memory");
  } catch (const std::system_error& error) {
    return fail_with(common::kExitLimit, std::string("out of resources: ") + error.what());
  } catch (const std::exception& error) {
    return fail_with(kExitBug, std::string("this is a bug; please report it: ") + error.what());
  }
}

}  // namespace

std::vector<std::unique_ptr<Command>> all_commands() {
  std::vector<std::unique_ptr<Command>> commands;
  for (const auto make : {
           solve_command,
           audit_command,
           roots_command,
           member_command,
           reduce_command,
           syzygies_command,
           info_command,
           decide_command,
           expand_command,
           convert_command,
           report_command,
       }) {
    commands.push_back(make());
  }
  return commands;
}

int run_program(int argc, char** argv, Cluster cluster) {
  try {
    return run_command(argc, argv, cluster);
  } catch (...) {
    return report_failure();
  }
}

}  // namespace gbcert::cli

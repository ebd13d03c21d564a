// Runs another program, with no shell, and waits for it. It is killed if this one is stopped.
#pragma once

#include <string>
#include <vector>

namespace gbcert::process {

struct ChildResult {
  int status = 0;  // Its exit code, or minus the signal that ended it.
  std::string output;
};

/// `arguments` begins with the program's path. Its standard input is empty. Its standard error is
/// ours if `show_errors`, and else a part of the output.
ChildResult run_child(std::vector<std::string> arguments, bool show_errors);

/// A program in the folder of this one, or else on PATH. Throws InputError if there is none.
std::string find_sibling_program(const std::string& name, const std::string& own_name);

}  // namespace gbcert::process

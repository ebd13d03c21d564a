// A command of the program: what it takes on the command line, and what it does.
#pragma once

#include <memory>
#include <string>
#include <variant>
#include <vector>

namespace gbcert::cli {

class Session;

constexpr int kExitYes = 0;
constexpr int kExitNo = 1;
constexpr int kExitBug = 4;

/// An option such as "-o,--output", or a required argument such as "PROBLEM".
struct Parameter {
  std::string names;
  std::variant<bool*, std::string*, std::vector<std::string>*> value;
  std::string help;
  std::string placeholder = {};           // Stands for an option's value in the help.
  std::vector<std::string> choices = {};  // If any, the only values allowed.
};

struct Usage {
  std::string name;
  std::string summary;
  std::vector<Parameter> parameters;
  std::string epilogue;  // Remarks and examples.
};

class Command {
 public:
  virtual ~Command() = default;

  /// The parameters point into the command, and are filled in before it runs.
  virtual Usage usage() = 0;
  /// Returns the exit code of an answer, and throws if there is none.
  virtual int run(Session& session) = 0;
};

// Each is in the file of its name, under commands/.
std::unique_ptr<Command> solve_command();
std::unique_ptr<Command> audit_command();
std::unique_ptr<Command> member_command();
std::unique_ptr<Command> reduce_command();
std::unique_ptr<Command> syzygies_command();
std::unique_ptr<Command> roots_command();
std::unique_ptr<Command> info_command();
std::unique_ptr<Command> decide_command();
std::unique_ptr<Command> expand_command();
std::unique_ptr<Command> convert_command();
std::unique_ptr<Command> report_command();

}  // namespace gbcert::cli

#include "solver/cli/command_line.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <CLI/CLI.hpp>

#include "common/errors.hpp"
#include "process/output_file.hpp"
#include "process/sizes.hpp"

namespace gbcert::cli {
namespace {

constexpr const char* kProgramEpilogue = R"(Examples:
  gbcert solve system.ms -c system.json --check
  gbcert solve system.ms --order lex
  gbcert member system.ms "x^2*y - 1" --cofactors
  gbcert solve --help

Exit status: 0 done, or yes; 1 no; 2 bad input or usage, or cannot write; 3 a limit was reached;
4 a certificate of our own failed its check, which is a bug.)";

// An empty value, as from an unset shell variable, must not pass for an option left out.
std::string refuse_empty(const std::string& value) {
  return value.empty() ? "the value is empty" : "";
}

void declare(CLI::App& app, const Parameter& parameter) {
  if (bool* const* flag = std::get_if<bool*>(&parameter.value)) {
    app.add_flag(parameter.names, **flag, parameter.help);
    return;
  }
  CLI::Option* option = std::visit(
      [&](auto* value) { return app.add_option(parameter.names, *value, parameter.help); },
      parameter.value);
  option->type_name(parameter.placeholder)->required(option->get_positional())->check(refuse_empty);
  if (parameter.choices.empty()) return;
  option->check(CLI::IsMember(parameter.choices).description(""));
  option->type_name(fmt::format("{}", fmt::join(parameter.choices, "|")));
}

void declare_settings(CLI::App& app, Settings& settings, std::string& memory) {
  constexpr unsigned kMaxThreads = 1024;
  constexpr double kMaxSeconds = 1e9;
  const auto add = [&](const char* name, auto& value, const char* type, const char* help) {
    return app.add_option(name, value, help)->type_name(type)->group("Resources");
  };
  const auto positive_seconds = [](const std::string& text) {
    const double seconds = std::strtod(text.c_str(), nullptr);
    return seconds > 0 && seconds <= kMaxSeconds ? "" : "give a positive number of seconds";
  };
  add("--threads", settings.threads, "N", "Threads to use; by default, one for each core")
      ->check(CLI::Range(1U, kMaxThreads).description(""));
  add("--timeout", settings.limits.seconds, "SECONDS", "Stop with status 3 after this long")
      ->check(positive_seconds);
  add("--max-memory", memory, "SIZE", "Stop with status 3 above this much, such as 500M or 2G")
      ->check(refuse_empty);
  app.add_flag("-q,--quiet", settings.quiet, "Print only results and errors")->group("Resources");
}

/// The arguments, last first, as CLI11 wants them. A polynomial such as -x+1 would be taken for an
/// option, so it gets a space in front.
std::vector<std::string> reversed_arguments(int argc, char** argv, const CLI::App& app) {
  const auto named = app.get_subcommands(
      [&](const CLI::App* command) { return argc > 1 && command->get_name() == argv[1]; });
  const bool takes_polynomials = !named.empty() && named[0]->get_option_no_throw("POLY") != nullptr;
  std::vector<std::string> arguments;
  for (int k = argc; k-- > 1;) {
    const std::string word = argv[k];
    const bool negative = takes_polynomials && word.size() > 1 && word[0] == '-' &&
                          word[1] != '-' && named[0]->get_option_no_throw(word) == nullptr;
    arguments.push_back(negative ? " " + word : word);
  }
  return arguments;
}

}  // namespace

Invocation parse_command_line(int argc, char** argv,
                              const std::vector<std::unique_ptr<Command>>& commands) {
  Invocation invocation;
  invocation.settings.program = argc > 0 ? argv[0] : "";
  std::string memory;

  CLI::App app("Gröbner bases, with certificates that the program gbcheck verifies.", "gbcert");
  app.set_version_flag("--version", "gbcert " GBCERT_VERSION);
  app.get_formatter()->label("REQUIRED", "");
#if CLI11_VERSION_MAJOR * 100 + CLI11_VERSION_MINOR >= 206
  app.get_formatter()->enable_footer_formatting(false);  // It would reflow the examples.
#endif
  app.footer(kProgramEpilogue)->require_subcommand(0, 1);
  for (const auto& command : commands) {
    const Usage usage = command->usage();
    CLI::App& subcommand = *app.add_subcommand(usage.name, usage.summary)->footer(usage.epilogue);
    for (const Parameter& parameter : usage.parameters) declare(subcommand, parameter);
    declare_settings(subcommand, invocation.settings, memory);
    subcommand.callback([&invocation, chosen = command.get()] { invocation.command = chosen; });
  }

  try {
    app.parse(reversed_arguments(argc, argv, app));
    if (invocation.command == nullptr) throw CLI::RequiredError("A command, such as solve,");
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text);
    process::OutputFile output("-");
    output.write(text.str());
    output.commit();
    return {};
  } catch (const CLI::ParseError& error) {
    throw common::InputError(std::string(error.what()) + " (see --help)");
  }
  if (!memory.empty()) invocation.settings.limits.bytes = process::parse_size(memory);
  return invocation;
}

}  // namespace gbcert::cli

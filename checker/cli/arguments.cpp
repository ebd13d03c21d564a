#include "checker/cli/arguments.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>

#include "common/errors.hpp"

namespace gbcert::checker {
namespace {

constexpr const char* kHelpFooter = R"(Exit codes:
  0  verified          2  malformed, unreadable or bad usage
  1  rejected          3  a limit was reached: no verdict
With several certificates the largest counts.

Examples:
  gbcheck proof.json
  gbcheck --skip-buchberger --json a.json b.json
  zstd -dc proof.json.zst | gbcheck -)";

}  // namespace

std::optional<Arguments> parse_arguments(int argc, const char* const* argv) {
  Arguments arguments;
  arguments.options.threads = 0;
  std::string memory;
  CLI::App app("Checks certificates for Gröbner bases and ideal membership.", "gbcheck");
  app.footer(kHelpFooter);
  app.set_version_flag("--version", "gbcheck " GBCERT_VERSION);
  app.add_option("CERT", arguments.certificates, "Certificates; - is standard input")->required();
  app.add_flag("--skip-buchberger", arguments.options.skip_buchberger,
               "Reduce no S-polynomial where a rewrite basis proves the claim; still a full proof");
  app.add_flag("--show", arguments.show, "Print the problem as the checker read it");
  app.add_flag("--json", arguments.json, "Print one JSON object a line for each certificate");
  app.add_flag("--quiet", arguments.quiet, "Show no progress line");
  app.add_option("--threads", arguments.options.threads, "Threads to use (default: all cores)")
      ->type_name("N")
      ->check(CLI::Range(1, 4096).description(""));
  const auto* timeout =
      app.add_option("--timeout", arguments.limits.seconds, "Stop after this long, with exit 3")
          ->type_name("SECONDS");
  const auto* max_memory =
      app.add_option("--max-memory", memory, "Stop above this size, such as 2G, with exit 3")
          ->type_name("SIZE");
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& answered) {
    app.exit(answered);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw common::InputError(std::string(error.what()) + "; see gbcheck --help");
  }
  if (*timeout && !(arguments.limits.seconds > 0)) {
    throw common::InputError("--timeout needs a positive number of seconds");
  }
  if (*max_memory) arguments.limits.bytes = common::parse_size(memory);
  if (std::count(arguments.certificates.begin(), arguments.certificates.end(), "-") > 1) {
    throw common::InputError("standard input can be read only once");
  }
  return arguments;
}

}  // namespace gbcert::checker

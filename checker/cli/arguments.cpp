#include "checker/cli/arguments.hpp"

#include <CLI/CLI.hpp>

#include "common/errors.hpp"
#include "common/text/characters.hpp"
#include "process/sizes.hpp"

namespace gbcert::checker {
namespace {

constexpr const char* kHelpFooter = R"(Exit codes:
  0  verified          2  malformed, unreadable or bad usage
  1  rejected          3  a limit was reached: no verdict
With several certificates the largest counts.

Examples:
  gbcheck proof.json
  gbcheck proof.json --input system.ms --basis basis.txt
  gbcheck proof.json --input system.ms --member 'x^2-y'
  gbcheck --skip-buchberger --json a.json b.json
  gbcheck --manifest bases/manifest.json --junit report.xml
  zstd -dc proof.json.zst | gbcheck -)";

// An unset variable in a CI script must not turn a demand off.
std::string refuse_empty_value(const std::string& value) {
  return value.empty() ? "the value is empty" : "";
}

void declare_demands(CLI::App& app, Demands& demands, CLI::Option* manifest) {
  std::string group = "Ties to your files";
  const auto declare = [&](const char* name, auto& value, const char* placeholder,
                           const char* help) {
    app.add_option(name, value, help)
        ->type_name(placeholder)
        ->group(group)
        ->check(refuse_empty_value)
        ->allow_extra_args(false)
        ->excludes(manifest);
  };
  declare("--input", demands.input, "PROBLEM",
          "Demand this file's variables, field, polynomials and order");
  declare("--input-certificate", demands.input_certificate, "CERT",
          "Demand the ring, inputs and order of that certificate");
  declare("--basis", demands.basis, "FILE",
          "Demand that these polynomials be a Gröbner basis of the ideal");
  app.add_flag("--reduced", demands.reduced, "Demand the reduced basis; of --basis, up to scaling")
      ->group(group)
      ->excludes(manifest);
  declare("--member", demands.members, "POLY",
          "Demand that this polynomial be proved to lie in the ideal");
  declare("--nonmember", demands.nonmembers, "POLY", "Demand that it be proved to lie outside");
  declare("--decision", demands.decision, "sat|unsat", "Demand this answer of gbcert decide");
  declare("--order", demands.order, "ORDER", "Demand this order, in place of the problem's");
  declare("--eliminate", demands.eliminate, "a,b",
          "Demand an order that eliminates these; --basis is then free of them");
  declare("--vars", demands.read.variables, "a,b,c", "The problem's variables, largest first");
  declare("--char", demands.read.characteristic, "P", "The problem's characteristic");
  declare("--parameters", demands.read.parameters, "u,v", "The parameters of the problem's field");
  declare("--minpoly", demands.read.minpoly, "POLY",
          "The minimal polynomial of the generator of the problem's field");
  declare("--ideal", demands.read.ideal, "NAME", "Which ideal of a script is the problem");
  declare("--from", demands.read.dialect, "DIALECT",
          "The problem's dialect, if it is not recognised");
  declare("--basis-from", demands.basis_dialect, "DIALECT", "The basis file's dialect");
  declare("--basis-certificate", demands.basis_certificate, "CERT",
          "A certificate for the basis file's own ideal, to name its faults exactly");

  group = "Ties to printed answers";
  declare("--power", demands.power, "K", "Demand this power of --member, in its place");
  declare("--cofactors", demands.cofactors, "FILE",
          "Demand that these be the cofactors of --member");
  declare("--outside-radical", demands.outside_radical, "POLY",
          "Demand a proof that no power of it lies in the problem's ideal");
  declare("--reduce", demands.to_reduce, "POLY", "A polynomial for --normal-forms");
  declare("--normal-forms", demands.normal_forms, "FILE",
          "Demand that these be their normal forms");
  declare("--syzygies", demands.syzygies, "FILE",
          "Demand that these be a minimal Gröbner basis of the inputs' syzygies");
  declare("--module-order", demands.module_order, "NAME", "Demand this order on signatures");
  declare("--invariants", demands.invariants, "FILE",
          "Demand the dimension, degree and other figures on these lines");
  declare("--exceptions", demands.exceptions, "FILE",
          "Demand that the verdict hold wherever none of these polynomials vanishes");
  declare("--model", demands.model, "FILE", "Demand that this be the model, as decide prints it");
  declare("--solutions", demands.solutions, "FILE",
          "Demand that these be all the solutions, as gbcert roots prints them");
}

}  // namespace

std::optional<Arguments> parse_arguments(int argc, const char* const* argv) {
  Arguments arguments;
  arguments.options.threads = 0;
  std::string memory;
  CLI::App app("Checks certificates for Gröbner bases, ideal membership, solutions and decisions.",
               "gbcheck");
  app.footer(kHelpFooter);
#if CLI11_VERSION_MAJOR * 100 + CLI11_VERSION_MINOR >= 206
  app.get_formatter()->enable_footer_formatting(false);  // It would reflow the examples.
#endif
  app.set_version_flag("--version", "gbcheck " GBCERT_VERSION);
  app.add_option("CERT", arguments.certificates,
                 "Certificates, or folders of them; - is standard input");
  auto* manifest = app.add_option("--manifest", arguments.manifest,
                                  "Check the certificates that this lists, with their ties")
                       ->type_name("FILE")
                       ->check(refuse_empty_value);
  app.add_option("--junit", arguments.junit, "Also write the verdicts as JUnit XML")
      ->type_name("FILE")
      ->check(refuse_empty_value);
  app.add_flag("--skip-buchberger", arguments.options.skip_buchberger,
               "Reduce no S-polynomial where a rewrite basis proves the claim; still a full proof");
  auto* fast = app.add_flag(
      "--fast", arguments.options.fast,
      "Check the arithmetic at random; a false claim passes with probability below 2^-64");
  app.add_flag("--plain", arguments.options.plain,
               "Trust only the plain kernel: no accelerator, one thread, and far slower")
      ->excludes(fast);
  app.add_flag("--show", arguments.show, "Print the problem as the checker read it");
  app.add_flag("--json", arguments.json, "Print one JSON object a line for each certificate");
  app.add_flag("--quiet", arguments.quiet, "Show no progress line and no notes");
  app.add_option("--threads", arguments.options.threads, "Threads to use (default: all cores)")
      ->type_name("N")
      ->check(CLI::Range(1, 4096).description(""));
  const auto* timeout =
      app.add_option("--timeout", arguments.limits.seconds, "Stop after this long, with exit 3")
          ->type_name("SECONDS");
  const auto* max_memory =
      app.add_option("--max-memory", memory, "Stop above this size, such as 2G, with exit 3")
          ->type_name("SIZE");
  declare_demands(app, arguments.demands, manifest);
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& answered) {
    // Or a file named -h.json, among those of a wildcard, would pass for success.
    if (argc != 2 || !common::is_one_of(argv[1], "-h --help --version")) {
      throw common::InputError(
          "--help and --version stand alone; write ./ before a file's leading -");
    }
    app.exit(answered);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw common::InputError(std::string(error.what()) + "; see gbcheck --help");
  }
  if (*timeout && !(arguments.limits.seconds > 0)) {
    throw common::InputError("--timeout needs a positive number of seconds");
  }
  if (*max_memory) arguments.limits.bytes = process::parse_size(memory);
  if (arguments.certificates.empty() && !*manifest) {
    throw common::InputError("name a certificate, a folder or a --manifest; see gbcheck --help");
  }
  return arguments;
}

}  // namespace gbcert::checker

// gbcheck: for each certificate, check it and print the verdict.
#ifndef GBCERT_CPP_INT
#include <gmp.h>
#endif

#include <cstdio>
#include <cstdlib>

#include "checker/cli/printer.hpp"
#include "checker/verdict_text.hpp"
#include "common/errors.hpp"
#include "common/process/cleanup.hpp"
#include "common/process/heap.hpp"
#include "common/process/progress.hpp"
#include "common/process/terminal.hpp"

namespace gbcert::checker {
namespace {

// GMP cannot pass on an exception, and by itself aborts when memory runs out.
void exit_when_gmp_runs_out([[maybe_unused]] Printer& printer) {
#ifndef GBCERT_CPP_INT
  static Printer* const target = &printer;
  static constexpr auto kChecked = [](void* block) {
    if (block == nullptr) target->exit_out_of_memory();
    return block;
  };
  mp_set_memory_functions([](std::size_t size) { return kChecked(std::malloc(size)); },
                          [](void* block, std::size_t, std::size_t size) {
                            return kChecked(std::realloc(block, size));
                          },
                          nullptr);
#endif
}

int check_all(const Arguments& arguments) {
  JobList list;
  list.add_paths(arguments.certificates, arguments.demands);
  if (!arguments.manifest.empty()) list.add_manifest(arguments.manifest);
  Printer printer(arguments, list);
  exit_when_gmp_runs_out(printer);
  const common::Watchdog watchdog(arguments.limits,
                                  [&](std::string_view reason) { printer.exit_at_limit(reason); });
  common::Progress progress(!arguments.quiet);
  Options options = arguments.options;
  if (progress.enabled()) {
    options.progress = [&](const char* phase, std::size_t done, std::size_t total) {
      progress.update(progress_text(phase, done, total));
    };
  }
  for (Job& job : list.jobs) {
    TiedVerdict verdict;
    verdict.message = job.obstacle;
    if (const auto ties = std::move(job.ties)) verdict = ties->check(job.file, options);
    progress.clear();
    printer.print(verdict);
    if (&job == &list.jobs.back()) common::keep_until_exit(std::move(verdict));
  }
  return printer.finish();
}

}  // namespace
}  // namespace gbcert::checker

int main(int argc, char** argv) {
  using namespace gbcert;
  try {
    common::prepare_heap();
    common::install_signal_handlers();
    const auto arguments = checker::parse_arguments(argc, argv);
    return arguments ? checker::check_all(*arguments) : EXIT_SUCCESS;
  } catch (const common::InputError& error) {
    std::fprintf(stderr, "gbcheck: %s\n", common::printable(error.what()).c_str());
    return common::kExitBadInput;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "gbcheck: no verdict: %s\n", error.what());
    return common::kExitLimit;
  }
}

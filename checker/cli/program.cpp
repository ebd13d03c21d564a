#include "checker/cli/program.hpp"

#ifndef GBCERT_CPP_INT
#include <gmp.h>
#endif

#include <cstdio>
#include <cstdlib>

#include "checker/cli/printer.hpp"
#include "checker/verdict_text.hpp"
#include "common/errors.hpp"
#include "common/text/printable.hpp"
#include "process/cleanup.hpp"
#include "process/heap.hpp"
#include "process/progress.hpp"

namespace gbcert::checker {
namespace {

int check_all(const Arguments& arguments, const CheckJob& check, process::Ranks* ranks) {
  JobList list = jobs_of(arguments);
  Printer printer(arguments, list);
  when_gmp_runs_out([&] { printer.exit_out_of_memory(); });
  const process::Watchdog watchdog(
      arguments.limits, [&](std::string_view reason) { printer.exit_at_limit(reason); }, ranks);
  process::Progress progress(!arguments.quiet);
  Options options = arguments.options;
  if (progress.enabled()) {
    options.progress = [&](const char* phase, std::size_t done, std::size_t total) {
      progress.update(progress_text(phase, done, total));
    };
  }
  for (std::size_t place = 0; place < list.jobs.size(); ++place) {
    Job& job = list.jobs[place];
    TiedVerdict verdict;
    verdict.message = job.obstacle;
    if (job.ties) verdict = job.ties->tie([&] { return check(place, job, options); }, options);
    job.ties.reset();
    progress.clear();
    printer.print(verdict);
    if (&job == &list.jobs.back()) process::keep_until_exit(std::move(verdict));
  }
  return printer.finish();
}

}  // namespace

void when_gmp_runs_out([[maybe_unused]] std::function<void()> exit) {
#ifndef GBCERT_CPP_INT
  static const std::function<void()> target = std::move(exit);
  static constexpr auto kChecked = [](void* block) {
    if (block == nullptr) target();
    return block;
  };
  mp_set_memory_functions([](std::size_t size) { return kChecked(std::malloc(size)); },
                          [](void* block, std::size_t, std::size_t size) {
                            return kChecked(std::realloc(block, size));
                          },
                          nullptr);
#endif
}

int run_program(int argc, char** argv, const CheckJob& check, process::Ranks* ranks) {
  try {
    process::prepare_heap();
    process::install_signal_handlers();
    const auto arguments = parse_arguments(argc, argv);
    return arguments ? check_all(*arguments, check, ranks) : EXIT_SUCCESS;
  } catch (const common::InputError& error) {
    std::fprintf(stderr, "gbcheck: %s\n", common::printable(error.what()).c_str());
    return common::kExitBadInput;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "gbcheck: no verdict: %s\n", error.what());
    return common::kExitLimit;
  }
}

}  // namespace gbcert::checker

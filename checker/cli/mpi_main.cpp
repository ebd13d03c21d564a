// gbcheck-mpi: rank 0 is gbcheck, and the other ranks take parts of its arithmetic.
#include "checker/cli/arguments.hpp"
#include "checker/cli/program.hpp"
#include "checker/cluster/roles.hpp"
#include "common/errors.hpp"
#include "process/heap.hpp"
#include "process/mpi_ranks.hpp"

namespace gbcert::checker {
namespace {

int lead(int argc, char** argv, process::Ranks& ranks) {
  const auto check = [&](std::size_t place, const Job& job, const Options& options) {
    try {
      return cluster::lead_check(ranks, place, job.file, options, job.ties->looks_at_steps());
    } catch (const std::bad_alloc&) {
      ranks.give_up("out of memory");  // The helpers are out of step.
      throw;
    }
  };
  const int code = run_program(argc, argv, check, &ranks);
  // After a limit a helper may still be at work.
  if (code == common::kExitLimit) process::exit_at_limit();
  cluster::dismiss_helpers(ranks);
  return code;
}

// Rank 0 answers for the usage, so a helper reads its own only when there is work.
void help(int argc, char** argv, process::Ranks& ranks) {
  std::optional<std::size_t> place = cluster::await_file(ranks);
  if (!place) return;
  process::prepare_heap();
  const Arguments arguments = parse_arguments(argc, argv).value();
  if (cluster::is_stream(arguments.manifest)) ranks.give_up("the manifest must be a file");
  const JobList list = jobs_of(arguments);
  when_gmp_runs_out([&] { ranks.give_up("out of memory"); });
  const process::Watchdog watchdog(arguments.limits,
                                   [&](std::string_view reason) { ranks.give_up(reason); });
  for (; place; place = cluster::await_file(ranks)) {
    if (*place >= list.jobs.size()) ranks.give_up("it has fewer files to check");
    cluster::help_check(ranks, list.jobs[*place].file, arguments.options);
  }
}

}  // namespace
}  // namespace gbcert::checker

int main(int argc, char** argv) {
  using namespace gbcert;
  const auto ranks = process::join_mpi(argc, argv);
  try {
    if (ranks->own() == 0) return checker::lead(argc, argv, *ranks);
    checker::help(argc, argv, *ranks);
    return EXIT_SUCCESS;
  } catch (const std::exception& error) {
    ranks->give_up(error.what());
  }
}

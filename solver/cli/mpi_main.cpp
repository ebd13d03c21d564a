// gbcert-mpi: rank 0 is gbcert, and the other ranks help with its lifts over Q and their text.
#include "common/errors.hpp"
#include "process/heap.hpp"
#include "process/mpi_ranks.hpp"
#include "solver/certificate/shared_spelling.hpp"
#include "solver/cli/program.hpp"
#include "solver/lifting/pass_orders.hpp"

namespace gbcert::cli {
namespace {

int lead(int argc, char** argv, process::Ranks& ranks) {
  solver::Crew crew(ranks);
  const int code = run_program(argc, argv, {&ranks, crew.size() > 0 ? &crew : nullptr});
  // After a limit a helper may be long at work.
  if (code == common::kExitLimit) process::exit_at_limit();
  crew.dismiss();
  return code;
}

/// Rank 0 answers for the usage, so a helper reads its own only when there is work.
void help(int argc, char** argv, process::Ranks& ranks) {
  process::prepare_heap();
  std::optional<solver::Context> context;
  std::optional<process::Watchdog> watchdog;
  solver::serve(ranks, [&](solver::Trade trade, std::string_view briefing) {
    if (!context) {
      const Settings settings = parse_command_line(argc, argv, all_commands()).settings;
      watchdog.emplace(settings.limits, [&](std::string_view reason) { ranks.give_up(reason); });
      context.emplace(settings.threads);
    }
    return trade == solver::Trade::kFillPasses ? solver::pass_filler(briefing, *context)
                                               : solver::fraction_speller(briefing, *context);
  });
}

}  // namespace
}  // namespace gbcert::cli

int main(int argc, char** argv) {
  using namespace gbcert;
  const auto ranks = process::join_mpi(argc, argv);
  try {
    if (ranks->own() == 0) return cli::lead(argc, argv, *ranks);
    cli::help(argc, argv, *ranks);
    return EXIT_SUCCESS;
  } catch (const std::bad_alloc&) {
    ranks->give_up("out of memory");
  } catch (const std::exception& error) {
    ranks->give_up(error.what());
  }
}

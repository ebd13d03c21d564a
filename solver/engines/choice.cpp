#include "solver/engines/choice.hpp"

#include "solver/engines/order_change/bounded_search.hpp"
#include "solver/engines/race.hpp"
#include "solver/engines/relay.hpp"

namespace gbcert::solver {
namespace {

constexpr const char* kChangeOver =
    "the signature basis grew too large, so the engine f4 took over: there is no rewrite basis, "
    "and the proof rests on Buchberger's criterion";

/// Whether signatures are settled degree by degree.
bool rises_by_degree(const SolveOptions& options, const MonomialOrder& order) {
  return order.is_graded() && (options.module_order == ModuleOrder::kSchreyer ||
                               options.module_order == ModuleOrder::kDpot);
}

template <class AnyField>
SearchPointer<AnyField> direct_search(const Task<AnyField>& task, Engine engine) {
  if (engine == Engine::kF4 || task.options.goal) return f4_search(task);
  if (task.options.stop_after_degree && !rises_by_degree(task.options, task.table.order())) {
    return f4_search(task);
  }
  if (engine == Engine::kRb) return rb_search(task);
  if (engine != Engine::kAuto || task.options.inputs_are_generators) {
    return signature_search(task);
  }
  return std::make_unique<Relay<AnyField>>(signature_search(task),
                                           wants_rewrite_basis(task.options) ? kChangeOver : "");
}

template <class AnyField>
SearchPointer<AnyField> chosen_search(const Task<AnyField>& task) {
  const SearchMaker<AnyField> direct = [engine = task.options.engine](const Task<AnyField>& some) {
    return direct_search(some, engine);
  };
  if (!may_take_detour(task.options, task.table.order())) return direct(task);
  auto detour = detour_search(task, direct);
  auto rival = std::make_unique<BoundedSearch<AnyField>>(task, direct, *detour);
  return std::make_unique<Race<AnyField>>(std::move(detour), std::move(rival));
}

}  // namespace

template <class AnyField>
Outcome<AnyField> run_engine(const Task<AnyField>& task) {
  const auto search = chosen_search(task);
  while (search->advance()) {
  }
  Outcome<AnyField> outcome = search->conclude();
  if (!task.options.certify) outcome.draft.claims.rewrite_basis.reset();
  outcome.draft.trim();
  return outcome;
}

#define GBCERT_INSTANTIATE(AnyField) template Outcome<AnyField> run_engine(const Task<AnyField>&);
GBCERT_FOR_EACH_FIELD(GBCERT_INSTANTIATE)
#undef GBCERT_INSTANTIATE

}  // namespace gbcert::solver

#include "solver/engines/choice.hpp"

#include <algorithm>

#include "solver/engines/fglm/fglm_search.hpp"
#include "solver/engines/race.hpp"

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
std::unique_ptr<Search<AnyField>> direct_search(const Task<AnyField>& task, Engine engine) {
  if (engine == Engine::kF4 || task.options.goal) return f4_search(task);
  if (task.options.stop_after_degree && !rises_by_degree(task.options, task.table.order())) {
    return f4_search(task);
  }
  if (engine == Engine::kRb) return rb_search(task);
  if (engine == Engine::kMatrix || task.options.inputs_are_generators) {
    return signature_search(task);
  }
  return std::make_unique<Race<AnyField>>(signature_search(task), f4_search(task), kChangeOver);
}

/// Whether some variable outranks every power of another, which makes a direct search dear.
bool eliminates(const MonomialOrder& order) {
  if (order.weights.empty()) return !order.is_graded();
  return std::ranges::count(order.weights.front(), 0) > 0;
}

/// FGLM yields no signatures, and needs finitely many solutions, hence enough equations.
template <class AnyField>
bool may_change_order(const Task<AnyField>& task) {
  const SolveOptions& options = task.options;
  return (options.engine == Engine::kAuto || options.engine == Engine::kF4) && !options.goal &&
         !options.stop_after_degree && !options.inputs_are_generators &&
         eliminates(task.table.order()) && task.input_count() >= task.table.variables();
}

template <class AnyField>
std::unique_ptr<Search<AnyField>> chosen_search(const Task<AnyField>& task,
                                                const Statistics* earlier) {
  const Engine engine = earlier != nullptr ? earlier->engine : task.options.engine;
  const SearchMaker<AnyField> direct = [engine](const Task<AnyField>& some_task) {
    return direct_search(some_task, engine);
  };
  if (earlier != nullptr ? !earlier->changed_order : !may_change_order(task)) return direct(task);
  // Even a repeat needs the rival: under another prime the solutions may not be finitely many.
  return std::make_unique<Race<AnyField>>(fglm_search(task, direct, earlier == nullptr),
                                          direct(task));
}

}  // namespace

template <class AnyField>
Outcome<AnyField> run_engine(const Task<AnyField>& task, const Statistics* earlier) {
  const auto search = chosen_search(task, earlier);
  while (search->advance()) {
  }
  Outcome<AnyField> outcome = search->conclude();
  if (!task.options.certify) outcome.draft.claims.rewrite_basis.reset();
  outcome.draft.trim();
  return outcome;
}

#define GBCERT_INSTANTIATE(AnyField) \
  template Outcome<AnyField> run_engine(const Task<AnyField>&, const Statistics*);
GBCERT_FOR_EACH_FIELD(GBCERT_INSTANTIATE)
#undef GBCERT_INSTANTIATE

}  // namespace gbcert::solver

#include "solver/engines/choice.hpp"

namespace gbcert::solver {
namespace {

template <class AnyField>
Outcome<AnyField> run_to_end(Search<AnyField>& search) {
  while (search.advance()) {
  }
  return search.conclude();
}

template <class AnyField>
Outcome<AnyField> run_untrimmed(const Task<AnyField>& task, Engine engine, bool may_combine) {
  if (engine == Engine::kF4 || task.options.goal) return run_to_end(*f4_search(task, may_combine));
  if (engine == Engine::kRb) return run_to_end(*rb_search(task));
  return run_to_end(*signature_search(task));
}

}  // namespace

template <class AnyField>
Outcome<AnyField> run_engine(const Task<AnyField>& task, Engine engine, bool may_combine) {
  Outcome<AnyField> outcome = run_untrimmed(task, engine, may_combine);
  if (!task.options.certify) outcome.draft.claims.rewrite_basis.reset();
  outcome.draft.trim();
  return outcome;
}

template Outcome<WordField> run_engine(const Task<WordField>&, Engine, bool);
template Outcome<Field> run_engine(const Task<Field>&, Engine, bool);

}  // namespace gbcert::solver

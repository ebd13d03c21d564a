// An engine at work in one field. It advances in small stages, so that two can take turns.
#pragma once

#include <memory>

#include "solver/derivation/draft.hpp"
#include "solver/engines/engine.hpp"
#include "solver/engines/head_start.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver {

template <class AnyField>
struct Task {
  const AnyField& field;
  MonomialTable& table;
  const Draft<AnyField>& start;  // The inputs; then the goal as one more, if the options have one.
  const SolveOptions& options;
  const Context& context;
  bool record;       // Whether steps need their multiples.
  bool may_combine;  // Whether a step may begin with a random combination of many multiples.

  std::size_t input_count() const { return start.input_count - (options.goal ? 1 : 0); }
  bool is_replayable() const { return record && !may_combine; }
};

/// It records every multiple and combines no rows, as a replay under other primes needs.
inline Task<WordField> replayable_task(const WordField& field, MonomialTable& table,
                                       const Draft<WordField>& start, const SolveOptions& options,
                                       const Context& context) {
  return {field, table, start, options, context, true, false};
}

/// Unless the task allows combinations, every step is one multiple that reducers clear by
/// descending columns, scaled to be monic.
template <class AnyField>
struct Outcome {
  Draft<AnyField> draft;
  Statistics statistics;
};

template <class AnyField>
class Search {
 public:
  virtual ~Search() = default;

  /// Does some more of the work, and returns false if none is left.
  virtual bool advance() = 0;
  /// Counted, not timed, so that whatever is decided by it is decided alike on every run.
  virtual std::uint64_t work() const = 0;
  /// How much work a rival in a race may have done by now.
  virtual std::uint64_t concession() const { return 0; }
  /// If another had better go on from here: that one, and this one is spent.
  virtual std::unique_ptr<Search> hand_over() { return nullptr; }
  virtual Outcome<AnyField> conclude() = 0;
};

template <class AnyField>
using SearchPointer = std::unique_ptr<Search<AnyField>>;

template <class AnyField>
SearchPointer<AnyField> signature_search(const Task<AnyField>& task);

template <class AnyField>
SearchPointer<AnyField> rb_search(const Task<AnyField>& task);

template <class AnyField>
SearchPointer<AnyField> f4_search(const Task<AnyField>& task);

/// Goes on with the draft of a signature search.
template <class AnyField>
SearchPointer<AnyField> f4_search(const Task<AnyField>& task, Outcome<AnyField> so_far,
                                  const HeadStart& head_start);

}  // namespace gbcert::solver

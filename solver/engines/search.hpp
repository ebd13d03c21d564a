// An engine at work in one field. It advances in small stages, so that two can take turns.
#pragma once

#include <memory>

#include "solver/engines/engine.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver {

template <class AnyField>
struct Task {
  const AnyField& field;
  MonomialTable& table;
  const Draft<AnyField>& start;  // The inputs; then the goal as one more, if the options have one.
  const SolveOptions& options;
  bool record;  // Whether steps need their multiples.
  const Context& context;

  std::size_t input_count() const { return start.input_count - (options.goal ? 1 : 0); }
};

/// Every step is one multiple that reducers clear by descending columns, scaled to be monic; only
/// for a problem over a prime field may a step begin with several.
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
  /// The share of the polynomials found so far whose leading monomials others make redundant.
  virtual double redundancy() const { return 0; }
  virtual Outcome<AnyField> conclude() = 0;
};

template <class AnyField>
std::unique_ptr<Search<AnyField>> signature_search(const Task<AnyField>& task);

template <class AnyField>
std::unique_ptr<Search<AnyField>> rb_search(const Task<AnyField>& task);

/// If `may_combine`, a step may begin with a random combination of many multiples.
template <class AnyField>
std::unique_ptr<Search<AnyField>> f4_search(const Task<AnyField>& task, bool may_combine);

}  // namespace gbcert::solver

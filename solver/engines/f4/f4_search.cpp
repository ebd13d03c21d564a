// The `f4` engine: Faugère's F4. It has no signatures, so its proof is Buchberger's criterion.
//
// Most rows of its matrices reduce to zero. Where that pays, it reduces random combinations of the
// rows instead, until so many in a row vanish that the rest do too, but for a chance below 2^-64.
#include <fmt/format.h>

#include "solver/engines/f4/pair_set.hpp"
#include "solver/engines/interreduce.hpp"
#include "solver/engines/search.hpp"

namespace gbcert::solver {
namespace {

template <class AnyField>
class F4Search final : public Search<AnyField> {
 public:
  F4Search(const Task<AnyField>& task, Outcome<AnyField> so_far, const HeadStart& head_start)
      : task_(task),
        table_(task.table),
        draft_(std::move(so_far.draft)),
        pairs_(table_),
        matrix_(task.field, table_, draft_, task.record, task.context),
        may_combine_(task.may_combine && Matrix<AnyField>::kHasLanes),
        statistics_(std::move(so_far.statistics)),
        selection_{head_start.degree, {}} {
    pairs_.start(head_start,
                 [&](Id id) { return std::span(draft_.steps[id].polynomial.monomials); });
    matrix_.add_kindred(head_start.basis);
  }

  bool advance() override {
    if (rows_left_.empty()) {
      if (is_unit_ideal_ || pairs_.empty() || is_told_to_stop()) return false;
      select_pairs();
      if (is_time_to_try_goal() && try_goal()) return false;
    }
    task_.context.report(fmt::format("degree {}: {} rows left, {} pairs waiting", selection_.degree,
                                     rows_left_.size(), pairs_.size()));
    if (is_combining()) {
      reduce_combinations();
    } else {
      reduce_rows();
    }
    if (is_unit_ideal_) rows_left_ = {};
    if (rows_left_.empty()) add_new_elements();
    return true;
  }

  std::uint64_t work() const override { return matrix_.work() + pairs_.work(); }

  Outcome<AnyField> conclude() override {
    if (task_.options.goal && draft_.claims.members.empty()) {
      restart_columns();
      try_goal();
    }
    if (draft_.claims.members.empty()) {
      task_.context.report("reducing the basis");
      draft_.claims.basis = reduced_basis(pairs_.basis(), matrix_, draft_, table_);
      draft_.claims.reduced = true;
    }
    statistics_.engine = Engine::kF4;
    return {std::move(draft_), statistics_};
  }

 private:
  using Rows = typename Matrix<AnyField>::Rows;

  static constexpr std::size_t kFewRows = 16;
  static constexpr std::size_t kBitsOfCertainty = 80;  // 16 are spare, since a run has many rounds.

  bool is_told_to_stop() {
    const auto& stop = task_.options.stop_after_degree;
    statistics_.truncated = stop && pairs_.least_degree() > selection_.degree &&
                            stop(pairs_.least_degree() - 1, pairs_.leads());
    return statistics_.truncated;
  }

  void select_pairs() {
    selection_ = pairs_.select();
    rows_left_ = selection_.seeds;
    restart_columns();
  }

  void restart_columns() {
    matrix_.columns().restart([this](Monomial column) { return pairs_.reducer(column); });
  }

  bool is_combining() const { return combinations_ > 0; }

  /// Whenever the work has grown by half, which keeps the failures cheap.
  bool is_time_to_try_goal() const { return task_.options.goal && work() >= next_goal_try_; }

  /// Claims it as a member, if it reduces to zero.
  bool try_goal() {
    const Multiple goal{static_cast<Id>(task_.input_count()), Monomial::kOne};
    auto step = matrix_.reduce(goal, admit_all);
    next_goal_try_ = work() + work() / 2;
    if (!step.polynomial.is_zero()) return false;
    draft_.claims.members = {draft_.add(std::move(step))};
    return true;
  }

  /// Finishes the rows, and returns how many did not vanish.
  std::size_t finish_rows(Rows rows) {
    const std::size_t before = found_.size();
    for (std::span rest(rows); !rest.empty(); rest = rest.subspan(1)) {
      if (matrix_.is_behind(rest.front())) {
        matrix_.reduce_together(rest.first(std::min(rest.size(), kRowsCatchingUp)), admit_all);
      }
      auto step = matrix_.finish(std::move(rest.front()), admit_all);
      if (step.polynomial.is_zero()) {
        ++statistics_.zero_reductions;
        ++zeros_in_a_row_;
        continue;
      }
      zeros_in_a_row_ = 0;
      is_unit_ideal_ |= step.polynomial.lead() == Monomial::kOne;
      found_.push_back(draft_.add(std::move(step)));
      matrix_.columns().set_reducer(found_.back());
    }
    return found_.size() - before;
  }

  void reduce_rows() {
    // The first few rows show whether combinations pay.
    const bool is_probe = may_combine_ && rows_left_.size() == selection_.seeds.size() &&
                          rows_left_.size() > 2 * kFewRows;
    const std::size_t count = std::min(rows_left_.size(), is_probe ? kFewRows : kRowsAtOnce);
    Rows rows = matrix_.start_rows(rows_left_.first(count));
    rows_left_ = rows_left_.subspan(count);
    const std::uint64_t before = work();
    matrix_.reduce_together(rows, admit_all);
    const std::size_t found = finish_rows(std::move(rows));
    if (may_combine_ && rows_left_.size() > kFewRows &&
        combining_pays(found, count, (work() - before) / count)) {
      matrix_.start_combining(rows_left_);
      zeros_in_a_row_ = 0;
      combinations_ = kFewRows;
    }
  }

  /// A combination meets every reducer, where a single row may meet only a few.
  bool combining_pays(std::size_t found, std::size_t tried, std::uint64_t cost_of_row) {
    const std::size_t expected = rows_left_.size() * found / tried / 2 + kFewRows;
    return expected * matrix_.columns().entries() < rows_left_.size() * cost_of_row;
  }

  void reduce_combinations() {
    if constexpr (Matrix<AnyField>::kHasLanes) {
      finish_rows(matrix_.reduce_combinations(combinations_, random_));
      // The last round is partly in vain, so rounds are large only after much has been found.
      combinations_ = found_.size() > 6 * kFewRows ? 2 * kFewRows : kFewRows;
      // A weight is drawn from one word.
      const std::size_t bits_per_zero = std::min<std::size_t>(task_.field.bits(), 64) - 1;
      if (zeros_in_a_row_ * bits_per_zero < kBitsOfCertainty) return;
      combinations_ = 0;
      rows_left_ = {};
    }
  }

  void add_new_elements() {
    sort_by_lead(found_, draft_, table_);
    if (is_unit_ideal_) found_.resize(1);
    reduce_tails(found_, matrix_, draft_, table_);
    matrix_.add_kindred(found_);
    // From the largest down, so that no lead is added after one that divides it.
    for (; !found_.empty(); found_.pop_back()) {
      const Id id = found_.back();
      pairs_.add_element(id, draft_.steps[id].polynomial.lead(), selection_.degree);
    }
  }

  Task<AnyField> task_;
  MonomialTable& table_;
  Draft<AnyField> draft_;
  PairSet pairs_;
  Matrix<AnyField> matrix_;
  bool may_combine_;
  std::mt19937_64 random_;
  std::uint64_t next_goal_try_ = 0;
  bool is_unit_ideal_ = false;
  Statistics statistics_;

  // The matrix in hand.
  PairSet::Selection selection_;
  std::span<const Multiple> rows_left_;
  std::size_t combinations_ = 0;  // In the next round, once combinations stand in for them.
  std::size_t zeros_in_a_row_ = 0;
  std::vector<Id> found_;
};

}  // namespace

template <class AnyField>
SearchPointer<AnyField> f4_search(const Task<AnyField>& task, Outcome<AnyField> so_far,
                                  const HeadStart& head_start) {
  return std::make_unique<F4Search<AnyField>>(task, std::move(so_far), head_start);
}

template <class AnyField>
SearchPointer<AnyField> f4_search(const Task<AnyField>& task) {
  HeadStart inputs;
  for (Id id = 0; id < task.input_count(); ++id) inputs.waiting.push_back(id);
  return f4_search(task, {task.start, {}}, inputs);
}

#define GBCERT_INSTANTIATE(AnyField)                                                   \
  template SearchPointer<AnyField> f4_search(const Task<AnyField>&);                   \
  template SearchPointer<AnyField> f4_search(const Task<AnyField>&, Outcome<AnyField>, \
                                             const HeadStart&);
GBCERT_FOR_EACH_FIELD(GBCERT_INSTANTIATE)
#undef GBCERT_INSTANTIATE

}  // namespace gbcert::solver

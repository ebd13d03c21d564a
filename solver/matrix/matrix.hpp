// Sparse elimination in the style of F4, shared by the engines.
//
// Rows are reduced in two stages. First many together, in lanes and on threads, by the reducers
// known by then. Then one by one, in the engine's order, by those found since. The value in a
// column when it is cleared is the cofactor, so each row ends as a step.
#pragma once

#include <deque>
#include <random>

#include "solver/derivation/draft.hpp"
#include "solver/matrix/block_reducer.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver {

/// How many rows an engine starts together. No result may depend on the number of threads.
inline constexpr std::size_t kRowsAtOnce = 64;
/// How many repeat the first stage together, and after how many new pivots.
inline constexpr std::size_t kRowsCatchingUp = 16;
inline constexpr std::size_t kStalePivots = 12;

template <class AnyField>
class Matrix {
 public:
  using Element = typename AnyField::Element;
  using Rows = std::vector<Row<Element>>;

  /// Only residues of fixed width fit lanes; others leave all the work to the second stage.
  static constexpr bool kHasLanes = !std::is_same_v<AnyField, Field>;

  /// Unless `record`, steps come without their multiples.
  Matrix(const AnyField& field, MonomialTable& table, const Draft<AnyField>& draft, bool record,
         const Context& context);
  Matrix(const Matrix&) = delete;
  Matrix& operator=(const Matrix&) = delete;

  Columns& columns() { return columns_; }
  /// Tells of polynomials that came out of one matrix. They may then share frames.
  void add_kindred(std::vector<Id> ids);

  /// One fresh row for each multiple.
  Rows start_rows(std::span<const Multiple> seeds);
  /// The first stage.
  void reduce_together(std::span<Row<Element>> rows, const Admits& admits);
  /// Whether so many pivots have come since, that the next rows should repeat the first stage.
  bool is_behind(const Row<Element>& row) const {
    return kHasLanes && columns_.pivots() >= row.pivots_known + kStalePivots;
  }
  /// Makes these, by ascending leading monomials, the seeds of combinations until the next restart.
  void start_combining(std::span<const Multiple> seeds);
  /// The first stage, for `count` random combinations of those. Needs lanes.
  Rows reduce_combinations(std::size_t count, std::mt19937_64& random);
  /// The second stage, in which `admits` knows the row as number 0. The result is monic or zero.
  DraftStep<AnyField> finish(Row<Element> row, const Admits& admits);
  /// Both stages, for a row on its own.
  DraftStep<AnyField> reduce(Multiple seed, const Admits& admits) {
    return finish(std::move(start_rows({&seed, 1}).front()), admits);
  }

  /// The effort so far, in units of very roughly one processor cycle.
  std::uint64_t work() const;

 private:
  using Blocks = BlockReducer<std::conditional_t<kHasLanes, AnyField, WordField>>;

  void add_tail(const Reducer& reducer, const Element& multiplier);
  void reduce_alone(Row<Element>& row, const Admits& admits);
  template <class Task>
  void for_each_block(std::span<Row<Element>> rows, Task task);

  AnyField field_;
  const Draft<AnyField>& draft_;
  bool record_;
  const Context& context_;
  Columns columns_;
  TailCoefficients<AnyField> coefficients_{draft_};
  std::deque<Blocks> block_reducers_;
  std::vector<std::uint32_t> combined_;

  std::vector<typename AnyField::Sum> sums_;  // By slot; all zero between rows.
  std::vector<std::uint8_t> touched_;
  Ledger<AnyField> ledger_{field_, columns_};
  BasicPolynomial<std::vector<Element>> remainder_;
  std::uint64_t work_ = 0;
};

}  // namespace gbcert::solver

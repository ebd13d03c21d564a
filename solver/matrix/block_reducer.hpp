// Reduces a block of rows together, in vector lanes, so that each reducer is read once for all.
#pragma once

#include "solver/matrix/bundle_queue.hpp"
#include "solver/matrix/ledger.hpp"
#include "solver/matrix/tail_coefficients.hpp"
#include "solver/matrix/wide_lanes.hpp"
#include "solver/matrix/word_lanes.hpp"

namespace gbcert::solver {

template <class FixedField>
struct LanesOf {
  using Type = WordLanes;
};
template <std::size_t N>
struct LanesOf<WideField<N>> {
  using Type = WideLanes<N>;
};

/// Work is counted for each so many rows, so that it is the same however blocks are cut.
inline constexpr std::size_t kNarrowBlock = 8;

/// The working memory of one thread.
template <class FixedField>
class BlockReducer {
 public:
  using Element = typename FixedField::Element;
  using Lanes = typename LanesOf<FixedField>::Type;

  BlockReducer(const FixedField& field, const TailCoefficients<FixedField>& coefficients,
               const Columns& columns, bool record);
  BlockReducer(const BlockReducer&) = delete;
  BlockReducer& operator=(const BlockReducer&) = delete;

  /// Reduces at most Lanes::kRows rows, which `admits` knows as `first_row` onwards.
  void reduce(std::span<Row<Element>> rows, std::size_t first_row, const Admits& admits);

  /// Fills each row with the combination that its weights ask for. The seeds are numbers from
  /// `Columns::include_as_reducer`, by ascending leading monomials.
  void combine(std::span<const std::uint32_t> seeds, std::span<Row<Element>> rows);

  std::uint64_t work() const { return work_; }

 private:
  static constexpr std::size_t kWorkOfColumn = 10;  // In terms.
  using Values = std::array<Element, Lanes::kRows>;

  void sweep_columns(std::span<Row<Element>> rows, std::size_t first_row, const Admits& admits);
  std::uint32_t clear_by_earlier_reducers(std::size_t slot, std::uint32_t number,
                                          std::uint32_t open, const Values& values);
  void add_seeds_at(std::size_t slot, std::span<const Row<Element>> rows);
  void add_tail(const Reducer& reducer, std::uint32_t lanes, const Values& multipliers);
  void count_work(std::uint32_t lanes, std::size_t terms);
  void clear_lanes(std::uint32_t number, std::uint32_t lanes, const Values& values);

  const FixedField& field_;
  const TailCoefficients<FixedField>& coefficients_;
  const Columns& columns_;
  std::vector<Ledger<FixedField>> ledgers_;  // By lane; none unless steps are recorded.
  Lanes lanes_;
  BundleQueue<Lanes> queue_{columns_, lanes_};
  std::span<const std::uint32_t> seeds_;  // Of a combination: those yet to be reached.
  std::uint64_t work_ = 0;
};

}  // namespace gbcert::solver

// Reduces a block of rows together, in vector lanes, so that each reducer is read once for all.
#pragma once

#include "solver/matrix/columns.hpp"
#include "solver/matrix/ledger.hpp"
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

/// The working memory of one thread.
template <class FixedField>
class BlockReducer {
 public:
  using Element = typename FixedField::Element;
  using Lanes = typename LanesOf<FixedField>::Type;

  BlockReducer(const FixedField& field, const Draft<FixedField>& draft, const Columns& columns,
               bool record);

  /// Reduces at most Lanes::kRows rows, which `admits` knows as `first_row` onwards.
  void reduce(std::span<Row<Element>> rows, std::size_t first_row, const Admits& admits);

  /// Fills each row with the combination of the fresh `seeds` that its weights ask for.
  void combine(std::span<const Row<Element>> seeds, std::span<Row<Element>> rows);

  std::uint64_t work() const { return work_; }

 private:
  using Values = std::array<Element, Lanes::kRows>;

  void collect(std::span<Row<Element>> rows, std::size_t first_row, const Admits& admits);

  void clear_lanes(std::uint32_t number, std::uint32_t lanes, const Values& values);

  const FixedField& field_;
  const Draft<FixedField>& draft_;
  const Columns& columns_;
  std::vector<Ledger<FixedField>> ledgers_;  // By lane; none unless steps are recorded.
  Lanes lanes_;
  std::uint64_t work_ = 0;
};

}  // namespace gbcert::solver

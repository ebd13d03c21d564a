// Reduces a block of rows together, in vector lanes, so that each reducer is read once for all.
#pragma once

#include "solver/matrix/columns.hpp"
#include "solver/matrix/lanes.hpp"
#include "solver/matrix/ledger.hpp"

namespace gbcert::solver {

/// The working memory of one thread.
class BlockReducer {
 public:
  BlockReducer(const WordField& field, const Draft<WordField>& draft, const Columns& columns,
               bool record);

  /// Reduces at most kRowLanes rows, which `admits` knows as `first_row` onwards.
  void reduce(std::span<Row<Residue>> rows, std::size_t first_row, const Admits& admits);

  /// Fills each row with the combination of the fresh `seeds` that its weights ask for.
  void combine(std::span<const Row<Residue>> seeds, std::span<Row<Residue>> rows);

  std::uint64_t work() const { return work_; }

 private:
  RowBlock start_block(std::size_t rows);
  void collect(const RowBlock& block, std::span<Row<Residue>> rows, std::size_t first_row,
               const Admits& admits);

  void clear_lanes(const RowBlock& block, std::uint32_t number, std::uint32_t lanes,
                   const std::uint64_t* values);

  const WordField& field_;
  const Draft<WordField>& draft_;
  const Columns& columns_;
  std::vector<Ledger<WordField>> ledgers_;  // By lane; none unless steps are recorded.
  LaneModuli<kRowLanes> moduli_{};
  std::vector<LaneSums> sums_;  // All zero between blocks.
  std::vector<std::uint8_t> touched_;
  std::uint64_t work_ = 0;
};

}  // namespace gbcert::solver

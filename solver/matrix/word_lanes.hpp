// The sums of a block of rows modulo a prime below 2^31, side by side in vector lanes.
#pragma once

#include <bit>
#include <vector>

#include "solver/matrix/columns.hpp"
#include "solver/matrix/lanes.hpp"

namespace gbcert::solver {

class WordLanes {
 public:
  /// How many rows a block should have.
  static constexpr std::size_t kRows = kRowLanes;
  using Summand = LaneSummand<Residue, kRows>;

  WordLanes(const WordField& field, const Columns& columns) : columns_(columns) {
    for (std::size_t lane = 0; lane < kRowLanes; ++lane) moduli_.set(lane, field.prime());
    const std::uint64_t multiple = (std::uint64_t{1} << 63) / field.prime();
    block_.moduli = &moduli_;
    block_.bound = multiple * field.prime();
    block_.products_between_folds = multiple / field.prime();
  }

  void start(std::size_t rows) {
    const std::size_t lanes = std::max<std::size_t>(std::bit_ceil(rows), 4);
    const std::size_t size = columns_.size() * lanes / kPrimeLanes + 1;
    if (sums_.size() < size) {
      sums_ = std::vector<LaneSums>();  // Free first: there is nothing to keep.
      sums_.resize(size + size / 4);
    }
    touched_.resize(columns_.size());
    block_.lanes = lanes;
    block_.slot_of = columns_.slots();
    block_.sums = reinterpret_cast<std::uint64_t*>(sums_.data());
    block_.touched = touched_.data();
  }

  /// For a sum that is zero.
  void set(std::size_t slot, std::size_t lane, Residue value) {
    block_.sums[slot * block_.lanes + lane] = value;
    touched_[slot] = 1;
  }
  void add_terms(const Residue* multipliers, std::span<const Monomial> monomials,
                 const Residue* coefficients) const {
    solver::add_terms(block_, multipliers, monomials, coefficients);
  }
  void add_products(std::span<const Summand> summands, std::span<const Monomial> monomials) const {
    solver::add_products(block_, summands, monomials);
  }
  std::uint32_t take_column(std::size_t slot, Residue* residues) const {
    return solver::take_column(block_, slot, residues);
  }

  std::span<std::uint8_t> touched() { return touched_; }
  /// The work of one term in eight lanes.
  static std::size_t cost() { return 4; }

 private:
  const Columns& columns_;
  LaneModuli<kRowLanes> moduli_{};
  RowBlock block_{};
  std::vector<LaneSums> sums_;  // All zero between blocks.
  std::vector<std::uint8_t> touched_;
};

}  // namespace gbcert::solver

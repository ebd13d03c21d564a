#include "solver/matrix/block_reducer.hpp"

#include <algorithm>
#include <bit>

namespace gbcert::solver {
namespace {

template <class Visit>
void for_each_lane(std::uint32_t lanes, Visit visit) {
  for (; lanes != 0; lanes &= lanes - 1) visit(std::countr_zero(lanes));
}

/// A bit for each of `count` lanes from the first that `admits` takes.
template <class AdmitsLane>
std::uint32_t admitting_lanes(std::size_t count, AdmitsLane admits) {
  if (admits(0)) return UINT32_MAX;
  std::size_t refused = 0;
  std::size_t admitted = count;
  while (admitted - refused > 1) {
    const std::size_t middle = (refused + admitted) / 2;
    (admits(middle) ? admitted : refused) = middle;
  }
  return admitted == count ? 0 : UINT32_MAX << admitted;
}

}  // namespace

BlockReducer::BlockReducer(const WordField& field, const Draft<WordField>& draft,
                           const Columns& columns, bool record)
    : field_(field),
      draft_(draft),
      columns_(columns),
      ledgers_(record ? kRowLanes : 0, {field, columns}) {
  for (std::size_t lane = 0; lane < kRowLanes; ++lane) moduli_.set(lane, field.prime());
}

RowBlock BlockReducer::start_block(std::size_t rows) {
  const std::size_t lanes = std::max<std::size_t>(std::bit_ceil(rows), 4);
  const std::size_t size = columns_.size() * lanes / kPrimeLanes + 1;
  if (sums_.size() < size) {
    sums_ = {};  // Free first: there is nothing to keep.
    sums_.resize(size + size / 4);
  }
  touched_.resize(columns_.size());
  return {lanes, &moduli_, columns_.slots(), reinterpret_cast<std::uint64_t*>(sums_.data()),
          touched_.data()};
}

void BlockReducer::reduce(std::span<Row<Residue>> rows, std::size_t first_row,
                          const Admits& admits) {
  const RowBlock block = start_block(rows.size());
  for (std::size_t lane = 0; lane < rows.size(); ++lane) {
    auto& [monomials, coefficients] = rows[lane].remainder;
    for (std::size_t k = 0; k < monomials.size(); ++k) {
      const std::size_t slot = columns_.slot_of(monomials[k]);
      block.sums[slot * block.lanes + lane] = coefficients[k];
      touched_[slot] = 1;
    }
    monomials.clear();
    coefficients.clear();
  }
  collect(block, rows, first_row, admits);
}

void BlockReducer::combine(std::span<const Row<Residue>> seeds, std::span<Row<Residue>> rows) {
  const RowBlock block = start_block(rows.size());
  std::array<std::uint64_t, kRowLanes> weights{};
  for (std::size_t k = 0; k < seeds.size(); ++k) {
    for (std::size_t lane = 0; lane < rows.size(); ++lane) weights[lane] = rows[lane].weights[k];
    const auto& [monomials, coefficients] = seeds[k].remainder;
    add_terms(block, weights.data(), monomials, coefficients.data());
    work_ += monomials.size() * block.lanes / 2;
  }
  collect(block, rows, 0, admit_all);
}

/// Subtracts the multiples of a reducer that cancel those lanes' values in its column.
void BlockReducer::clear_lanes(const RowBlock& block, std::uint32_t number, std::uint32_t lanes,
                               const std::uint64_t* values) {
  std::array<std::uint64_t, kRowLanes> multipliers{};
  for_each_lane(lanes, [&](std::size_t lane) {
    multipliers[lane] = field_.prime() - values[lane];
    if (!ledgers_.empty()) ledgers_[lane].enter(number, multipliers[lane]);
  });
  const Reducer& reducer = columns_.reducer(number);
  add_terms(block, multipliers.data(), std::span(reducer.monomials).subspan(1),
            draft_.steps[reducer.multiple.id].polynomial.coefficients.data() + 1);
  work_ += reducer.monomials.size() * block.lanes / 2;
}

/// Goes down the columns: what a reducer may clear becomes a multiplier, the rest the remainder.
void BlockReducer::collect(const RowBlock& block, std::span<Row<Residue>> rows,
                           std::size_t first_row, const Admits& admits) {
  const std::span ledgers(ledgers_.data(), std::min(ledgers_.size(), rows.size()));
  const bool resumes = std::ranges::any_of(rows, [](auto& row) { return !row.uses.empty(); });
  for (std::size_t lane = 0; lane < ledgers.size(); ++lane) ledgers[lane].open(rows[lane]);
  std::array<std::uint64_t, kRowLanes> values{};
  sweep(touched_, [&](std::size_t slot) {
    std::uint32_t open = take_column(block, slot, values.data());
    work_ += 4 * block.lanes;
    if (open == 0) return;
    const Monomial column = columns_.monomial_at(slot);
    if (const std::uint32_t number = columns_.reducer_of(column); number != Columns::kNone) {
      std::uint32_t superseded = 0;  // Lanes that must keep to a reducer that this one replaced.
      std::uint32_t former = Columns::kNone;
      for_each_lane(resumes ? open : 0, [&](std::size_t lane) {
        const std::uint32_t earlier = ledgers[lane].earlier_at(slot);
        if (earlier == Columns::kNone || earlier == number) return;
        if (superseded != 0 && earlier != former) {
          clear_lanes(block, former, std::exchange(superseded, 0), values.data());
        }
        former = earlier;
        superseded |= 1U << lane;
        open &= ~(1U << lane);
      });
      if (superseded != 0) clear_lanes(block, former, superseded, values.data());
      const std::uint32_t cleared =
          open & admitting_lanes(rows.size(), [&](std::size_t lane) {
            return admits(columns_.reducer(number).multiple.id, column, first_row + lane);
          });
      if (cleared != 0) clear_lanes(block, number, cleared, values.data());
      open &= ~cleared;
    }
    for_each_lane(open, [&](std::size_t lane) {
      rows[lane].remainder.monomials.push_back(column);
      rows[lane].remainder.coefficients.push_back(values[lane]);
    });
  });
  for (Ledger<WordField>& ledger : ledgers) ledger.close();
  for (Row<Residue>& row : rows) row.pivots_known = columns_.pivots();
}

}  // namespace gbcert::solver

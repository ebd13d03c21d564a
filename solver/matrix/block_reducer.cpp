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

template <class FixedField>
BlockReducer<FixedField>::BlockReducer(const FixedField& field,
                                       const TailCoefficients<FixedField>& coefficients,
                                       const Columns& columns, bool record)
    : field_(field),
      coefficients_(coefficients),
      columns_(columns),
      ledgers_(record ? Lanes::kRows : 0, {field, columns}),
      lanes_(field, columns) {}

template <class FixedField>
void BlockReducer<FixedField>::reduce(std::span<Row<Element>> rows, std::size_t first_row,
                                      const Admits& admits) {
  lanes_.start(rows.size());
  for (std::size_t lane = 0; lane < rows.size(); ++lane) {
    auto& [monomials, coefficients] = rows[lane].remainder;
    for (std::size_t k = 0; k < monomials.size(); ++k) {
      lanes_.set(columns_.slot_of(monomials[k]), lane, coefficients[k]);
    }
    monomials.clear();
    coefficients.clear();
  }
  sweep_columns(rows, first_row, admits);
}

template <class FixedField>
void BlockReducer<FixedField>::combine(std::span<const std::uint32_t> seeds,
                                       std::span<Row<Element>> rows) {
  lanes_.start(rows.size());
  for (const std::uint32_t seed : seeds) lanes_.touched()[columns_.slot_cleared_by(seed)] = 1;
  seeds_ = seeds;
  sweep_columns(rows, 0, admit_all);
}

/// A seed comes in at its leading column, so that it can join the reducers of its bundle.
template <class FixedField>
void BlockReducer<FixedField>::add_seeds_at(std::size_t slot, std::span<const Row<Element>> rows) {
  while (!seeds_.empty() && columns_.slot_cleared_by(seeds_.back()) == slot) {
    const Reducer& seed = columns_.reducer(seeds_.back());
    seeds_ = seeds_.first(seeds_.size() - 1);
    Values weights{};
    for (std::size_t lane = 0; lane < rows.size(); ++lane) {
      weights[lane] = rows[lane].weights[seeds_.size()];
    }
    const Monomial lead = columns_.monomial_at(slot);
    lanes_.add_terms(weights.data(), {&lead, 1}, &coefficients_.lead_of(seed.multiple.id));
    add_tail(seed, (1U << rows.size()) - 1, weights);
  }
}

template <class FixedField>
void BlockReducer<FixedField>::count_work(std::uint32_t lanes, std::size_t terms) {
  for (; lanes != 0; lanes >>= kNarrowBlock) {
    if (lanes % (1U << kNarrowBlock) != 0) work_ += terms * lanes_.cost();
  }
}

template <class FixedField>
void BlockReducer<FixedField>::add_tail(const Reducer& reducer, std::uint32_t lanes,
                                        const Values& multipliers) {
  queue_.add(reducer, {multipliers, coefficients_.of(reducer)});
  count_work(lanes, columns_.tail(reducer).size() + 1);
}

/// Subtracts the multiples of a reducer that cancel those lanes' values in its column.
template <class FixedField>
void BlockReducer<FixedField>::clear_lanes(std::uint32_t number, std::uint32_t lanes,
                                           const Values& values) {
  Values multipliers{};
  for_each_lane(lanes, [&](std::size_t lane) {
    multipliers[lane] = field_.negate(values[lane]);
    if (!ledgers_.empty()) ledgers_[lane].enter(number, multipliers[lane]);
  });
  add_tail(columns_.reducer(number), lanes, multipliers);
}

/// A lane must keep to its reducer of a column, if it had one before `number` replaced that.
/// Returns the lanes that stay open.
template <class FixedField>
std::uint32_t BlockReducer<FixedField>::clear_by_earlier_reducers(std::size_t slot,
                                                                  std::uint32_t number,
                                                                  std::uint32_t open,
                                                                  const Values& values) {
  std::uint32_t superseded = 0;
  std::uint32_t former = Columns::kNone;
  for_each_lane(open, [&](std::size_t lane) {
    const std::uint32_t earlier = ledgers_[lane].earlier_at(slot);
    if (earlier == Columns::kNone || earlier == number) return;
    if (superseded != 0 && earlier != former) {
      clear_lanes(former, std::exchange(superseded, 0), values);
    }
    former = earlier;
    superseded |= 1U << lane;
    open &= ~(1U << lane);
  });
  if (superseded != 0) clear_lanes(former, superseded, values);
  return open;
}

/// Goes down the columns: what a reducer may clear becomes a multiplier, the rest the remainder.
template <class FixedField>
void BlockReducer<FixedField>::sweep_columns(std::span<Row<Element>> rows, std::size_t first_row,
                                             const Admits& admits) {
  const std::span ledgers(ledgers_.data(), std::min(ledgers_.size(), rows.size()));
  const bool resumes = std::ranges::any_of(rows, [](auto& row) { return !row.uses.empty(); });
  for (std::size_t lane = 0; lane < ledgers.size(); ++lane) ledgers[lane].open(rows[lane]);
  Values values{};
  queue_.start();
  sweep(lanes_.touched(), [&](std::size_t slot) {
    queue_.settle(slot);
    add_seeds_at(slot, rows);
    std::uint32_t open = lanes_.take_column(slot, values.data());
    count_work(open, kWorkOfColumn);
    if (open == 0) return;
    const Monomial column = columns_.monomial_at(slot);
    if (const std::uint32_t number = columns_.reducer_of(column); number != Columns::kNone) {
      if (resumes) open = clear_by_earlier_reducers(slot, number, open, values);
      const std::uint32_t cleared =
          open & admitting_lanes(rows.size(), [&](std::size_t lane) {
            return admits(columns_.reducer(number).multiple.id, column, first_row + lane);
          });
      if (cleared != 0) clear_lanes(number, cleared, values);
      open &= ~cleared;
    }
    for_each_lane(open, [&](std::size_t lane) {
      rows[lane].remainder.monomials.push_back(column);
      rows[lane].remainder.coefficients.push_back(values[lane]);
    });
  });
  for (Ledger<FixedField>& ledger : ledgers) ledger.close();
  for (Row<Element>& row : rows) row.pivots_known = columns_.pivots();
}

#define GBCERT_INSTANTIATE(FixedField) template class BlockReducer<FixedField>;
GBCERT_FOR_EACH_FIXED_FIELD(GBCERT_INSTANTIATE)
#undef GBCERT_INSTANTIATE

}  // namespace gbcert::solver

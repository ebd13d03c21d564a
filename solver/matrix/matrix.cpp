#include "solver/matrix/matrix.hpp"

#include <utility>

namespace gbcert::solver {

template <class AnyField>
Matrix<AnyField>::Matrix(const AnyField& field, MonomialTable& table, const Draft<AnyField>& draft,
                         bool record, const Context& context)
    : field_(field),
      draft_(draft),
      record_(record),
      context_(context),
      columns_(
          table, [&draft](Id id) { return std::span(draft.steps[id].polynomial.monomials); },
          &context) {
  if constexpr (kHasLanes) {
    for (std::size_t worker = 0; worker < context.threads(); ++worker) {
      block_reducers_.emplace_back(field_, coefficients_, columns_, record);
    }
  }
}

template <class AnyField>
void Matrix<AnyField>::add_kindred(std::vector<Id> ids) {
  if (!kHasLanes) return;
  Frames& frames = columns_.frames();
  for (const Id id : frames.add(std::move(ids), columns_.monomials_of())) {
    coefficients_.pad(id, frames.tail(frames.place_of(id)));
  }
}

template <class AnyField>
auto Matrix<AnyField>::start_rows(std::span<const Multiple> seeds) -> Rows {
  Rows rows(seeds.size());
  for (std::size_t k = 0; k < seeds.size(); ++k) {
    rows[k].seeds = {seeds[k]};
    rows[k].weights = {1};
    rows[k].remainder = {columns_.include(seeds[k]),
                         draft_.steps[seeds[k].id].polynomial.coefficients};
    rows[k].pivots_known = columns_.pivots();
  }
  columns_.close();
  return rows;
}

template <class AnyField>
template <class Task>
void Matrix<AnyField>::for_each_block(std::span<Row<Element>> rows, Task task) {
  // Below this, moving the rows between cores costs more than sharing the work saves.
  constexpr std::uint64_t kWorthSharing = 50'000;
  const std::size_t threads = columns_.entries() >= kWorthSharing ? context_.threads() : 1;
  const auto blocks_of = [&](std::size_t size) { return (rows.size() + size - 1) / size; };
  // Narrow blocks read the reducers more often, but leave no thread idle.
  const std::size_t wide = blocks_of(Blocks::Lanes::kRows);
  const std::size_t size =
      wide < 2 * threads && wide % threads != 0 ? kNarrowBlock : Blocks::Lanes::kRows;
  const auto reduce_block = [&](std::size_t k, std::size_t worker) {
    const std::size_t first = k * size;
    task(block_reducers_[worker], rows.subspan(first, std::min(size, rows.size() - first)), first);
  };
  if (threads > 1) return context_.for_each(blocks_of(size), reduce_block);
  for (std::size_t k = 0; k < blocks_of(size); ++k) reduce_block(k, 0);
}

template <class AnyField>
void Matrix<AnyField>::reduce_together(std::span<Row<Element>> rows, const Admits& admits) {
  if constexpr (kHasLanes) {
    if (rows.size() <= 1) return;
    for_each_block(rows, [&](Blocks& reducer, auto block, std::size_t first) {
      reducer.reduce(block, first, admits);
    });
  }
}

template <class AnyField>
void Matrix<AnyField>::start_combining(std::span<const Multiple> seeds) {
  combined_.clear();
  for (const Multiple seed : seeds) combined_.push_back(columns_.include_as_reducer(seed));
  columns_.close();
}

template <class AnyField>
auto Matrix<AnyField>::reduce_combinations(std::size_t count, std::mt19937_64& random) -> Rows {
  Rows rows(count);
  if constexpr (kHasLanes) {
    for (Row<Element>& row : rows) {
      for (const std::uint32_t seed : combined_) {
        if (record_) row.seeds.push_back(columns_.reducer(seed).multiple);
        row.weights.push_back(field_.settle(random()));
      }
    }
    for_each_block(
        rows, [&](Blocks& reducer, auto block, std::size_t) { reducer.combine(combined_, block); });
  }
  return rows;
}

template <class AnyField>
void Matrix<AnyField>::add_tail(const Reducer& reducer, const Element& multiplier) {
  // Locals, because a store to a byte might otherwise have changed any member.
  constexpr bool kIsSmall = std::is_same_v<AnyField, WordField>;
  const std::conditional_t<kIsSmall, AnyField, const AnyField&> field = field_;
  const std::conditional_t<kIsSmall, Element, const Element&> factor = multiplier;
  const Element* coefficient = coefficients_.of(reducer);
  const std::span tail = columns_.tail(reducer);
  const std::uint32_t* const slot_of = columns_.slots();
  auto* const sums = sums_.data();
  std::uint8_t* const touched = touched_.data();
  for (const Monomial monomial : tail) {
    const std::uint32_t slot = slot_of[index_of(monomial)];
    field.add_product(sums[slot], factor, *coefficient++);
    touched[slot] = 1;
  }
  work_ += 3 * (tail.size() + 1);
}

/// Leaves the fully reduced row in `remainder_`.
template <class AnyField>
void Matrix<AnyField>::reduce_alone(Row<Element>& row, const Admits& admits) {
  if (sums_.size() < columns_.size()) sums_.resize(columns_.size());
  touched_.resize(columns_.size());
  for (std::size_t k = 0; k < row.remainder.size(); ++k) {
    const std::uint32_t slot = columns_.slot_of(row.remainder.monomials[k]);
    sums_[slot] = std::move(row.remainder.coefficients[k]);
    touched_[slot] = 1;
  }
  remainder_.monomials.clear();
  remainder_.coefficients.clear();
  ledger_.open(row);
  sweep(touched_, [&](std::size_t slot) {
    Element value = field_.settle(std::exchange(sums_[slot], 0));
    if (value == 0) return;
    work_ += 20;
    const Monomial column = columns_.monomial_at(slot);
    const std::uint32_t current = columns_.reducer_of(column);
    std::uint32_t number = current == Columns::kNone ? current : ledger_.earlier_at(slot);
    if (number == Columns::kNone && current != Columns::kNone &&
        admits(columns_.reducer(current).multiple.id, column, 0)) {
      number = current;
    }
    if (number == Columns::kNone) {
      remainder_.monomials.push_back(column);
      remainder_.coefficients.push_back(std::move(value));
      return;
    }
    add_tail(columns_.reducer(number), field_.negate(value));
    if (record_) ledger_.enter(number, field_.negate(value));
  });
  ledger_.close();
  work_ += 20 * row.uses.size() + columns_.size() / 16;
}

template <class AnyField>
DraftStep<AnyField> Matrix<AnyField>::finish(Row<Element> row, const Admits& admits) {
  reduce_alone(row, admits);
  DraftStep<AnyField> step{remainder_, {}, {}};
  if (record_) {
    step.multiples.reserve(row.seeds.size() + row.uses.size());
    step.multipliers.reserve(step.multiples.capacity());
    for (std::size_t k = 0; k < row.seeds.size(); ++k) {
      if (row.weights[k] == 0) continue;
      step.multiples.push_back(row.seeds[k]);
      step.multipliers.push_back(row.weights[k]);
    }
    for (auto& [number, multiplier] : row.uses) {
      step.multiples.push_back(columns_.reducer(number).multiple);
      step.multipliers.push_back(std::move(multiplier));
    }
  }
  if (!step.polynomial.is_zero()) make_monic(field_, step);
  return step;
}

template <class AnyField>
std::uint64_t Matrix<AnyField>::work() const {
  std::uint64_t total = work_ + columns_.work();
  for (const Blocks& reducer : block_reducers_) total += reducer.work();
  return total;
}

#define GBCERT_INSTANTIATE(AnyField) template class Matrix<AnyField>;
GBCERT_FOR_EACH_FIELD(GBCERT_INSTANTIATE)
#undef GBCERT_INSTANTIATE

}  // namespace gbcert::solver

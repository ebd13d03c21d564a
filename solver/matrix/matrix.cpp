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
      columns_(table, [&draft](Id id) { return std::span(draft.steps[id].polynomial.monomials); }) {
  if constexpr (kHasLanes) {
    for (std::size_t worker = 0; worker < context.threads(); ++worker) {
      block_reducers_.emplace_back(field, draft, columns_);
    }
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
  }
  columns_.close();
  return rows;
}

template <class AnyField>
template <class Task>
void Matrix<AnyField>::for_each_block(Rows& rows, Task task) {
  constexpr std::size_t kLanes = 16;
  context_.for_each((rows.size() + kLanes - 1) / kLanes, [&](std::size_t k, std::size_t worker) {
    const std::size_t first = k * kLanes;
    task(block_reducers_[worker],
         std::span(rows).subspan(first, std::min(kLanes, rows.size() - first)), first);
  });
}

template <class AnyField>
void Matrix<AnyField>::reduce_together(Rows& rows, const Admits& admits) {
  if constexpr (kHasLanes) {
    if (rows.size() == 1) return;
    for_each_block(rows, [&](BlockReducer& reducer, auto block, std::size_t first) {
      reducer.reduce(block, first, admits);
    });
  }
}

template <class AnyField>
auto Matrix<AnyField>::reduce_combinations(const Rows& seeds, std::size_t count,
                                           std::mt19937_64& random) -> Rows {
  Rows rows(count);
  if constexpr (kHasLanes) {
    for (Row<Element>& row : rows) {
      for (const Row<Element>& seed : seeds) {
        row.seeds.push_back(seed.seeds.front());
        row.weights.push_back(field_.settle(random()));
      }
    }
    for_each_block(rows, [&](BlockReducer& reducer, auto block, std::size_t) {
      reducer.combine(seeds, block);
    });
  }
  return rows;
}

template <class AnyField>
void Matrix<AnyField>::add_tail(const Reducer& reducer, const Element& multiplier) {
  // Locals, because a store to a byte might otherwise have changed any member.
  const std::conditional_t<kHasLanes, AnyField, const AnyField&> field = field_;
  const Element factor = multiplier;
  const Element* coefficient = draft_.steps[reducer.multiple.id].polynomial.coefficients.data();
  const std::uint32_t* const slot_of = columns_.slots();
  auto* const sums = sums_.data();
  std::uint8_t* const touched = touched_.data();
  for (const Monomial monomial : std::span(reducer.monomials).subspan(1)) {
    const std::uint32_t slot = slot_of[index_of(monomial)];
    field.add_product(sums[slot], factor, *++coefficient);
    touched[slot] = 1;
  }
  work_ += 3 * reducer.monomials.size();
}

/// Leaves the fully reduced row in `scratch_`.
template <class AnyField>
void Matrix<AnyField>::reduce_alone(Row<Element>& row, const Admits& admits) {
  if (sums_.size() < columns_.size()) sums_.resize(columns_.size());
  touched_.resize(columns_.size());
  for (std::size_t k = 0; k < row.remainder.size(); ++k) {
    const std::uint32_t slot = columns_.slot_of(row.remainder.monomials[k]);
    sums_[slot] = std::move(row.remainder.coefficients[k]);
    touched_[slot] = 1;
  }
  Row<Element>& result = scratch_;
  result.remainder.monomials.clear();
  result.remainder.coefficients.clear();
  result.reducers.clear();
  result.multipliers.clear();

  const auto record = [&](std::uint32_t number, Element multiplier) {
    if (multiplier == 0) return;
    result.reducers.push_back(number);
    result.multipliers.push_back(std::move(multiplier));
  };
  std::size_t earlier = 0;  // Walks along the first stage's reducers.
  const auto earlier_slot = [&] {
    return earlier == row.reducers.size()
               ? Columns::kNone
               : columns_.slot_of(columns_.reducer(row.reducers[earlier]).monomials.front());
  };
  std::uint32_t next_earlier = earlier_slot();
  const auto pass_earlier = [&](const Element& addition) {
    record(row.reducers[earlier], field_.add(row.multipliers[earlier], addition));
    ++earlier;
    next_earlier = earlier_slot();
  };

  sweep(touched_, [&](std::size_t slot) {
    Element value = field_.settle(std::exchange(sums_[slot], 0));
    if (value == 0) return;
    while (next_earlier < slot) pass_earlier(0);
    const Monomial column = columns_.monomial_at(slot);
    const std::uint32_t number = columns_.reducer_of(column);
    if (next_earlier == slot) {
      // A step uses one reducer for each column, or it could not be replayed from its shape.
      add_tail(columns_.reducer(row.reducers[earlier]), field_.negate(value));
      pass_earlier(field_.negate(value));
    } else if (number != Columns::kNone &&
               admits(columns_.reducer(number).multiple.id, column, 0)) {
      add_tail(columns_.reducer(number), field_.negate(value));
      record(number, field_.negate(value));
    } else {
      result.remainder.monomials.push_back(column);
      result.remainder.coefficients.push_back(std::move(value));
    }
  });
  while (earlier < row.reducers.size()) pass_earlier(0);
  work_ += 20 * (result.remainder.size() + result.reducers.size()) + columns_.size() / 16;
}

template <class AnyField>
DraftStep<AnyField> Matrix<AnyField>::finish(Row<Element> row, const Admits& admits) {
  reduce_alone(row, admits);
  DraftStep<AnyField> step{scratch_.remainder, {}, {}};
  if (record_) {
    step.multiples.reserve(row.seeds.size() + scratch_.reducers.size());
    step.multipliers.reserve(step.multiples.capacity());
    for (std::size_t k = 0; k < row.seeds.size(); ++k) {
      if (row.weights[k] == 0) continue;
      step.multiples.push_back(row.seeds[k]);
      step.multipliers.push_back(row.weights[k]);
    }
    for (const std::uint32_t number : scratch_.reducers) {
      step.multiples.push_back(columns_.reducer(number).multiple);
    }
    step.multipliers.insert(step.multipliers.end(), scratch_.multipliers.begin(),
                            scratch_.multipliers.end());
  }
  if (step.polynomial.is_zero() || step.polynomial.coefficients.front() == 1) return step;
  const Element scale = field_.invert(step.polynomial.coefficients.front());
  for (Element& c : step.polynomial.coefficients) c = field_.multiply(c, scale);
  for (Element& c : step.multipliers) c = field_.multiply(c, scale);
  return step;
}

template <class AnyField>
std::uint64_t Matrix<AnyField>::work() const {
  std::uint64_t total = work_ + columns_.work();
  for (const BlockReducer& reducer : block_reducers_) total += reducer.work();
  return total;
}

template class Matrix<WordField>;
template class Matrix<Field>;

}  // namespace gbcert::solver

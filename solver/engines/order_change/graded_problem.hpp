// A task moved to grevlex, where its basis is the cheapest to find.
#pragma once

#include "solver/derivation/renaming.hpp"
#include "solver/derivation/term_sorting.hpp"
#include "solver/engines/search.hpp"

namespace gbcert::solver {

template <class AnyField>
struct GradedProblem {
  explicit GradedProblem(const Task<AnyField>& wanted_task)
      : wanted(wanted_task),
        table(wanted.table.variables(), {}),
        to_graded(wanted.table, table),
        from_graded(table, wanted.table),
        start(wanted.start),
        task{wanted.field,      table, start, wanted.options, wanted.context, wanted.record,
             wanted.may_combine} {
    for (auto& input : start.steps) {
      to_graded.apply(input.polynomial.monomials);
      sort_terms(input.polynomial, table);
    }
  }
  GradedProblem(const GradedProblem&) = delete;
  GradedProblem& operator=(const GradedProblem&) = delete;

  const std::vector<Id>& basis() const { return outcome.draft.claims.basis.value(); }
  const auto& polynomial(Id id) const { return outcome.draft.steps[id].polynomial; }

  /// Moves the steps to the wanted table, with their terms as they stand and with no claim.
  Outcome<AnyField> carry_back() {
    Outcome<AnyField> result{wanted.start, outcome.statistics};
    for (auto& step : std::span(outcome.draft.steps).subspan(start.input_count)) {
      from_graded.apply(step);
      result.draft.add(std::move(step));
    }
    result.statistics.came_from_grevlex = true;
    result.statistics.rewrite_basis_size = 0;
    return result;
  }

  Task<AnyField> wanted;
  MonomialTable table;
  Renaming to_graded;
  Renaming from_graded;
  Draft<AnyField> start;
  Task<AnyField> task;
  Outcome<AnyField> outcome;  // Once the search under grevlex has ended.
};

}  // namespace gbcert::solver

// From a Gröbner basis to the reduced one.
#pragma once

#include <algorithm>
#include <vector>

#include "solver/algebra/divisors.hpp"
#include "solver/derivation/draft.hpp"
#include "solver/matrix/matrix.hpp"

namespace gbcert::solver {

template <class AnyDraft>
void sort_by_lead(std::vector<Id>& ids, const AnyDraft& draft, const MonomialTable& table) {
  std::stable_sort(ids.begin(), ids.end(), [&](Id a, Id b) {
    return table.less(draft.steps[a].polynomial.lead(), draft.steps[b].polynomial.lead());
  });
}

/// Replaces each monic polynomial, by ascending leads, with one whose tail the matrix has reduced.
template <class AnyField>
void reduce_tails(std::vector<Id>& ids, Matrix<AnyField>& matrix, Draft<AnyField>& draft,
                  const MonomialTable& table) {
  for (std::size_t first = 0; first < ids.size(); first += kRowsAtOnce) {
    std::vector<Multiple> seeds;
    for (std::size_t k = first; k < std::min(first + kRowsAtOnce, ids.size()); ++k) {
      seeds.push_back({ids[k], Monomial::kOne});
    }
    std::size_t offset = 0;
    const Admits below_lead = [&](Id, Monomial column, std::size_t row) {
      return table.less(column, draft.steps[seeds[offset + row].id].polynomial.lead());
    };
    auto rows = matrix.start_rows(seeds);
    matrix.reduce_together(rows, below_lead);
    for (; offset < rows.size(); ++offset) {
      auto step = matrix.finish(std::move(rows[offset]), below_lead);
      Id& id = ids[first + offset];
      if (step.polynomial.monomials == draft.steps[id].polynomial.monomials) continue;
      id = draft.add(std::move(step));
      matrix.columns().set_reducer(id);
    }
  }
}

/// The reduced basis, by ascending leads, of a Gröbner basis of monic polynomials.
template <class AnyField>
std::vector<Id> reduced_basis(std::vector<Id> basis, Matrix<AnyField>& matrix,
                              Draft<AnyField>& draft, const MonomialTable& table) {
  sort_by_lead(basis, draft, table);
  std::vector<Id> minimal;
  DivisorList leads(table);
  for (const Id id : basis) {
    if (leads.has_divisor(draft.steps[id].polynomial.lead())) continue;
    leads.add(draft.steps[id].polynomial.lead());
    minimal.push_back(id);
  }
  matrix.columns().restart([&](Monomial column) {
    std::optional<Id> largest;
    leads.for_each(column, [&](std::size_t k) { largest = minimal[k]; });
    return largest;
  });
  reduce_tails(minimal, matrix, draft, table);
  matrix.columns().restart({});
  return minimal;
}

}  // namespace gbcert::solver

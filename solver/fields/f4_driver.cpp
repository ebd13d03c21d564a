#include "solver/fields/f4_driver.hpp"

#include <fmt/format.h>

#include "solver/engines/f4/pair_set.hpp"

namespace gbcert::solver {
namespace {

/// Leaves them by ascending leads.
void reduce_tails_of(std::vector<Id>& ids, RowReducer& rows, const MonomialTable& table) {
  std::ranges::stable_sort(ids, [&](Id a, Id b) {
    return table.less(rows.monomials(a).front(), rows.monomials(b).front());
  });
  for (Id& id : ids) id = rows.reduce({id, Monomial::kOne}, true).value();
}

}  // namespace

std::vector<Id> run_f4(RowReducer& rows, MonomialTable& table, std::vector<Id> known,
                       std::vector<Id> waiting, const Context& context) {
  PairSet pairs(table);
  HeadStart start;
  start.basis = std::move(known);
  start.waiting = std::move(waiting);
  start.is_settled = [](std::size_t, Monomial) { return false; };
  pairs.start(start, [&](Id id) { return rows.monomials(id); });
  const auto choose = [&](Monomial column) { return pairs.reducer(column); };

  while (!pairs.empty()) {
    const PairSet::Selection selection = pairs.select();
    rows.start(selection.seeds, choose);
    std::vector<Id> found;
    for (const Multiple& seed : selection.seeds) {
      context.report(fmt::format("degree {}: {} rows left, {} pairs waiting", selection.degree,
                                 &selection.seeds.back() - &seed, pairs.size()));
      const std::optional<Id> id = rows.reduce(seed, false);
      if (id && rows.monomials(*id).front() == Monomial::kOne) return {*id};
      if (id) found.push_back(*id);
    }
    reduce_tails_of(found, rows, table);
    // From the largest down, so that no lead is added after one that divides it.
    for (; !found.empty(); found.pop_back()) {
      pairs.add_element(found.back(), rows.monomials(found.back()).front(), selection.degree);
    }
  }

  context.report("reducing the basis");
  std::vector<Id> basis = pairs.basis();
  std::vector<Multiple> seeds;
  seeds.reserve(basis.size());
  for (const Id id : basis) seeds.push_back({id, Monomial::kOne});
  rows.start(seeds, choose);
  reduce_tails_of(basis, rows, table);
  return basis;
}

}  // namespace gbcert::solver

#include "solver/decide/shortcuts.hpp"

#include <numeric>
#include <unordered_map>

namespace gbcert::solver::decision {
namespace {

/// Without the facts that have a product which no other has, since that can never cancel.
std::vector<std::uint32_t> rows_that_may_cancel(const Facts& facts, Workspace& workspace) {
  struct Column {
    std::uint32_t count = 0;
    std::uint32_t rows = 0;  // Their exclusive or, which names the last one.
  };
  std::unordered_map<Monomial, Column> columns;
  const auto for_each_column = [&](std::uint32_t row, auto visit) {
    workspace.spend(facts[row]->terms.size() / 2);
    for (const Term& term : facts[row]->terms) {
      if (workspace.table.degree(term.monomial) > 1) visit(columns[term.monomial]);
    }
  };
  std::vector<bool> is_kept(facts.size());
  for (std::uint32_t row = 0; row < facts.size(); ++row) {
    is_kept[row] = facts[row] != nullptr;
    if (!is_kept[row]) continue;
    for_each_column(row, [&](Column& column) { column = {column.count + 1, column.rows ^ row}; });
  }
  std::vector<std::uint32_t> alone;
  for (const auto& [monomial, column] : columns) {
    if (column.count == 1) alone.push_back(column.rows);
  }
  while (!alone.empty()) {
    const std::uint32_t row = alone.back();
    alone.pop_back();
    if (!is_kept[row]) continue;
    is_kept[row] = false;
    for_each_column(row, [&](Column& column) {
      column = {column.count - 1, column.rows ^ row};
      if (column.count == 1) alone.push_back(column.rows);
    });
  }
  std::vector<std::uint32_t> rows;
  for (std::uint32_t row = 0; row < facts.size(); ++row) {
    if (is_kept[row]) rows.push_back(row);
  }
  return rows;
}

auto complexity(const Fact& fact) {
  return std::pair(fact.degree <= 1 ? 0 : fact.is_univariate() ? 1 : 2, fact.terms.size());
}

/// How many variables are in just one of the two.
std::size_t variables_apart(const Fact& a, const Fact& b) {
  const auto shared = std::ranges::count_if(
      a.variables, [&](const Fact::Occurrence& x) { return b.find(x.variable) != nullptr; });
  return a.variables.size() + b.variables.size() - 2 * shared;
}

bool is_short(const Terms& terms, Workspace& workspace) {
  std::vector<Variable> variables;
  for (const Term& term : terms) {
    for (const Power power : workspace.powers(term.monomial)) {
      if (std::ranges::count(variables, power.variable) == 0) variables.push_back(power.variable);
    }
    if (variables.size() > 2 || workspace.table.degree(term.monomial) > 2) return false;
  }
  return !terms.empty();
}

}  // namespace

std::vector<std::pair<std::uint32_t, FactPointer>> eliminations(const Facts& facts,
                                                                Workspace& workspace) {
  std::vector<std::uint32_t> rows = rows_that_may_cancel(facts, workspace);
  std::ranges::stable_sort(rows, {}, [&](std::uint32_t row) { return complexity(*facts[row]); });
  std::unordered_map<Monomial, FactPointer> pivots;
  std::vector<std::pair<std::uint32_t, FactPointer>> results;
  for (const std::uint32_t row : rows) {
    FactPointer fact = facts[row];
    while (fact->degree > 0) {
      const Monomial lead = workspace.lead(*fact);
      const auto [pivot, is_new] = pivots.emplace(lead, fact);
      if (is_new) break;
      const Scalar scale = workspace.field.minus_quotient(*fact->coefficient(lead),
                                                          *pivot->second->coefficient(lead));
      fact = workspace.sum({{fact, Monomial::kOne, 1}, {pivot->second, Monomial::kOne, scale}});
    }
    if (complexity(*fact).first < 2 && complexity(*fact) < complexity(*facts[row])) {
      results.emplace_back(row, fact);
    }
  }
  return results;
}

Facts short_overlaps(const Facts& facts, std::uint64_t first_new, Workspace& workspace) {
  constexpr std::size_t kMostApart = 3;
  struct Entry {
    Variable shared;
    Variable own;  // The other variable of the lead.
    const FactPointer* fact;
    Monomial lead;
  };
  std::vector<Entry> entries;
  for (const FactPointer& fact : facts) {
    if (!fact || fact->degree != 2 || fact->variables.size() < 2) continue;
    workspace.spend(fact->terms.size() / 2);
    const Monomial lead = workspace.lead(*fact);
    const Powers powers = workspace.powers(lead);
    if (powers.size() < 2) continue;
    entries.push_back({powers[0].variable, powers[1].variable, &fact, lead});
    entries.push_back({powers[1].variable, powers[0].variable, &fact, lead});
  }
  std::ranges::stable_sort(entries, {}, &Entry::shared);

  Facts found;
  for (auto a = entries.begin(); a != entries.end(); ++a) {
    for (auto b = a + 1; b != entries.end() && b->shared == a->shared; ++b) {
      const Fact& f = **a->fact;
      const Fact& g = **b->fact;
      workspace.spend(1);
      if (std::max(f.serial, g.serial) < first_new || a->own == b->own) continue;
      if (f.variables.size() + g.variables.size() <= 4 || variables_apart(f, g) > kMostApart) {
        continue;
      }
      const Scalar scale =
          workspace.field.minus_quotient(*f.coefficient(a->lead), *g.coefficient(b->lead));
      std::vector<Summand> summands{{*a->fact, workspace.table.power(b->own), 1},
                                    {*b->fact, workspace.table.power(a->own), scale}};
      Terms terms = workspace.total(summands);
      for (const auto& entry : {a, b}) {
        const auto term = std::ranges::find(terms, entry->lead, &Term::monomial);
        if (term == terms.end()) continue;
        const Scalar& own = *(*entry->fact)->coefficient(entry->lead);
        summands.push_back(
            {*entry->fact, Monomial::kOne, workspace.field.minus_quotient(term->coefficient, own)});
        terms = workspace.total(summands);
      }
      if (is_short(terms, workspace)) {
        found.push_back(workspace.state(std::move(terms), std::move(summands)));
      }
    }
  }
  return found;
}

}  // namespace gbcert::solver::decision

#include "solver/compact/modular_routes.hpp"

#include <algorithm>
#include <numeric>
#include <unordered_map>

#include "solver/algebra/divisors.hpp"
#include "solver/compact/grading.hpp"
#include "solver/derivation/draft.hpp"
#include "solver/engines/choice.hpp"

namespace gbcert::solver {
namespace {

constexpr std::uint64_t kNoSugar = UINT64_MAX;

/// The rows of a lemma: its premises, and the steps of a draft that follow from those alone.
class LemmaRows {
 public:
  LemmaRows(const Draft<WordField>& draft, const Lemma& lemma, const MonomialTable& table)
      : draft_(draft),
        premises_(lemma.premises),
        grading_(lemma.grading),
        table_(table),
        sugars_(draft.steps.size(), kNoSugar) {
    // No term of a premise vanishes modulo the prime, so this is its degree over Q.
    for (const Id id : premises_) {
      sugars_[id] = 0;
      for (const Monomial m : draft.steps[id].polynomial.monomials) {
        sugars_[id] = std::max(sugars_[id], degree(m));
      }
    }
    for (Id id = 0; id < sugars_.size(); ++id) {
      const auto& step = draft.steps[id];
      if (sugars_[id] == kNoSugar && id >= draft.input_count) sugars_[id] = sugar_of(step);
      if (sugars_[id] == kNoSugar || step.polynomial.is_zero()) continue;
      Id& best = best_rows_.try_emplace(step.polynomial.lead(), id).first->second;
      if (sugars_[id] < sugars_[best]) best = id;
    }
  }

  std::uint64_t degree(Monomial m) const {
    if (grading_.empty()) return table_.degree(m);
    return std::inner_product(grading_.begin(), grading_.end(), table_.exponents(m).begin(),
                              std::uint64_t{0});
  }

  /// The first row of least sugar with that lead, if its sugar is at most `sugar`.
  std::optional<Id> find(Monomial lead, std::uint64_t sugar) const {
    const auto best = best_rows_.find(lead);
    if (best == best_rows_.end() || sugars_[best->second] > sugar) return std::nullopt;
    return best->second;
  }

  /// For each variable, the first level row that leads with a power of it; or nothing.
  std::optional<std::vector<Id>> level_powers() const {
    std::vector<Id> rows(table_.variables(), UINT32_MAX);
    for (const auto& [lead, id] : best_rows_) {
      if (sugars_[id] != table_.degree(lead)) continue;
      for (std::size_t v = 0; v < rows.size(); ++v) {
        if (table_.exponents(lead)[v] == table_.degree(lead)) rows[v] = std::min(rows[v], id);
      }
    }
    if (std::ranges::count(rows, UINT32_MAX) > 0) return std::nullopt;
    return rows;
  }

  /// Those rows and their ancestors, with the premises as inputs.
  std::shared_ptr<const Proof> derivation_of(std::span<const Id> rows) const {
    constexpr Id kUnnumbered = UINT32_MAX;
    Draft<WordField> part;
    part.input_count = premises_.size();
    std::vector<Id> renumbered(draft_.steps.size(), kUnnumbered);
    for (const Id id : premises_) renumbered[id] = part.add({});
    std::vector<bool> needed(draft_.steps.size());
    for (const Id id : rows) needed[id] = true;
    for (std::size_t id = needed.size(); id-- > 0;) {
      if (!needed[id] || renumbered[id] != kUnnumbered) continue;
      for (const Multiple& multiple : draft_.steps[id].multiples) needed[multiple.id] = true;
    }
    for (Id id = 0; id < needed.size(); ++id) {
      if (!needed[id] || renumbered[id] != kUnnumbered) continue;
      DraftStep<WordField> step = draft_.steps[id];
      for (Multiple& multiple : step.multiples) multiple.id = renumbered[multiple.id];
      renumbered[id] = part.add(std::move(step));
    }
    return std::make_shared<const Proof>(finish_draft(std::move(part)));
  }

 private:
  std::uint64_t sugar_of(const DraftStep<WordField>& step) const {
    std::uint64_t sugar = 0;
    for (const Multiple& multiple : step.multiples) {
      if (sugars_[multiple.id] == kNoSugar) return kNoSugar;
      sugar = std::max(sugar, degree(multiple.factor) + sugars_[multiple.id]);
    }
    return sugar;
  }

  const Draft<WordField>& draft_;
  std::span<const Id> premises_;
  const Grading& grading_;
  const MonomialTable& table_;
  std::vector<std::uint64_t> sugars_;  // By id.
  std::unordered_map<Monomial, Id> best_rows_;
};

bool is_zero_dimensional(const Draft<WordField>& draft, const MonomialTable& table) {
  DivisorList leads(table);
  for (const Id id : *draft.claims.basis) leads.add(draft.steps[id].polynomial.lead());
  return leads.is_zero_dimensional();
}

/// Sets the step's polynomial to the sum of its multiples.
void add_up(DraftStep<WordField>& step, const Draft<WordField>& draft, const WordField& field,
            MonomialTable& table) {
  std::unordered_map<Monomial, WordField::Sum> sums;
  for (std::size_t k = 0; k < step.multiples.size(); ++k) {
    const auto& [monomials, coefficients] = draft.steps[step.multiples[k].id].polynomial;
    for (std::size_t term = 0; term < monomials.size(); ++term) {
      field.add_product(sums[table.product(step.multiples[k].factor, monomials[term])],
                        step.multipliers[k], coefficients[term]);
    }
  }
  step.polynomial = {};
  for (const auto& [monomial, sum] : sums) {
    if (field.settle(sum) != 0) step.polynomial.monomials.push_back(monomial);
  }
  table.sort_descending(step.polynomial.monomials);
  for (const Monomial m : step.polynomial.monomials) {
    step.polynomial.coefficients.push_back(field.settle(sums[m]));
  }
}

/// A search that has met a fall in degree may never reach the level powers that route B needs. The
/// top-degree parts of the inputs lead to them, if there are no solutions at infinity.
std::optional<Draft<WordField>> with_steps_at_infinity(const Learned& learned, MonomialTable& table,
                                                       const Context& context) {
  const Draft<WordField>& draft = learned.outcome.draft;
  Draft<WordField> tops;
  tops.input_count = draft.input_count;
  for (Id id = 0; id < draft.input_count; ++id) {
    auto top = draft.steps[id].polynomial;
    std::size_t size = 0;
    while (size < top.size() && table.degree(top.monomials[size]) == table.degree(top.lead())) {
      ++size;
    }
    top.monomials.resize(size);
    top.coefficients.resize(size);
    tops.add({std::move(top), {}, {}});
  }
  SolveOptions options;
  options.certify = false;
  options.stop_after_degree = [&](std::uint64_t, std::span<const Monomial> leads) {
    return leads.size() > 2 * draft.steps.size();
  };
  tops = run_engine(replayable_task(learned.field, table, tops, options, context)).draft;
  if (!is_zero_dimensional(tops, table)) return std::nullopt;

  Draft<WordField> extended = draft;
  const auto shift = static_cast<Id>(draft.steps.size() - draft.input_count);
  for (std::size_t id = tops.input_count; id < tops.steps.size(); ++id) {
    DraftStep<WordField>& step = tops.steps[id];
    for (Multiple& multiple : step.multiples) {
      multiple.id += multiple.id < tops.input_count ? 0 : shift;
    }
    add_up(step, extended, learned.field, table);
    extended.add(std::move(step));
  }
  return extended;
}

std::optional<Lemma> by_route_a(const Learned& learned, Grading grading,
                                const MonomialTable& table) {
  Lemma lemma = lemma_stating_basis(Lemma::Route::kA, learned.outcome.draft, learned.field);
  lemma.grading = std::move(grading);
  const LemmaRows rows(learned.outcome.draft, lemma, table);
  std::vector<Id> level;
  for (const Id id : lemma.states) {
    const Monomial lead = learned.outcome.draft.steps[id].polynomial.lead();
    const std::optional<Id> row = rows.find(lead, rows.degree(lead));
    if (!row) return std::nullopt;
    level.push_back(*row);
  }
  lemma.derivation = rows.derivation_of(level);
  return lemma;
}

/// The draft is the learned one, perhaps with more steps.
std::optional<Lemma> by_route_b(const Learned& learned, const Draft<WordField>& draft,
                                const MonomialTable& table) {
  Lemma lemma = lemma_stating_basis(Lemma::Route::kB, learned.outcome.draft, learned.field);
  const LemmaRows rows(draft, lemma, table);
  std::optional<std::vector<Id>> needed = rows.level_powers();
  if (!needed) return std::nullopt;
  for (const Id id : lemma.states) {
    needed->push_back(rows.find(draft.steps[id].polynomial.lead(), kNoSugar).value());
  }
  lemma.derivation = rows.derivation_of(*needed);
  return lemma;
}

}  // namespace

Lemma lemma_stating_basis(Lemma::Route route, const Draft<WordField>& draft,
                          const WordField& field) {
  Lemma lemma;
  lemma.route = route;
  lemma.states = draft.claims.basis.value();
  std::ranges::sort(lemma.states);
  lemma.premises.resize(draft.input_count);
  std::iota(lemma.premises.begin(), lemma.premises.end(), 0);
  lemma.prime = field.prime();
  return lemma;
}

std::optional<Lemma> lemma_for_basis(const Learned& learned, MonomialTable& table,
                                     const Context& context) {
  const Draft<WordField>& draft = learned.outcome.draft;
  if (std::optional<Lemma> lemma = by_route_a(learned, {}, table)) return lemma;
  if (std::optional<Grading> grading = homogeneous_grading(draft, table)) {
    return by_route_a(learned, std::move(*grading), table);
  }
  if (!table.order().is_graded() || !is_zero_dimensional(draft, table)) return std::nullopt;
  if (std::optional<Lemma> lemma = by_route_b(learned, draft, table)) return lemma;
  const auto extended = with_steps_at_infinity(learned, table, context);
  return extended ? by_route_b(learned, *extended, table) : std::nullopt;
}

void attach_derivation(Lemma& lemma, const Learned& learned, const MonomialTable& table) {
  const Draft<WordField>& draft = learned.outcome.draft;
  const LemmaRows rows(draft, lemma, table);
  std::vector<Id> needed;
  for (std::size_t k = 0; k < lemma.states.size(); ++k) {
    const Monomial lead = draft.steps[lemma.states[k]].polynomial.lead();
    needed.push_back(rows.find(lead, lemma.degrees[k]).value());
  }
  lemma.derivation = rows.derivation_of(needed);
}

}  // namespace gbcert::solver

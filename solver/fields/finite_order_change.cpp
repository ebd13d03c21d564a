#include "solver/fields/finite_order_change.hpp"

#include <map>

#include "solver/algebra/divisors.hpp"
#include "solver/derivation/renaming.hpp"
#include "solver/derivation/term_sorting.hpp"

namespace gbcert::solver {
namespace {

/// If few leads share a variable with an earlier one, the inputs are close to a basis as they are.
bool is_far_from_a_basis(const MonomialTable& table, const FiniteDraft& draft) {
  std::vector<Monomial> leads;
  std::size_t overlaps = 0;
  for (const auto& input : draft.steps) {
    if (input.polynomial.is_zero()) continue;
    const Monomial lead = input.polynomial.lead();
    overlaps +=
        std::ranges::all_of(leads, [&](Monomial m) { return table.coprime(m, lead); }) ? 0 : 1;
    leads.push_back(lead);
  }
  return leads.size() >= table.variables() && 4 * overlaps > leads.size();
}

/// Steps of both orders share the draft. Those under grevlex have monomials of another table.
class FiniteOrderChange {
 public:
  FiniteOrderChange(FiniteArithmetic& arithmetic, MonomialTable& table, FiniteDraft& draft,
                    const FiniteWords& one, bool record)
      : table_(table),
        draft_(draft),
        one_(one),
        graded_rows_(arithmetic, graded_, draft, one, record),
        rows_(arithmetic, table, draft, one, record),
        record_(record) {}

  std::optional<std::vector<Id>> run(const Context& context) {
    std::vector<Id> inputs(draft_.input_count);
    for (Id id = 0; id < inputs.size(); ++id) inputs[id] = add_copy(id, to_graded_, graded_);
    graded_basis_ = run_f4(graded_rows_, graded_, {}, inputs, context);
    for (const Id id : graded_basis_) graded_leads_.add(lead_of(id));
    if (!graded_leads_.is_zero_dimensional()) {
      draft_.steps.resize(draft_.input_count);
      return std::nullopt;
    }
    std::vector<Id> basis = walk(context);
    is_in_wanted_order_.resize(draft_.steps.size());
    for (Id id = draft_.input_count; id < draft_.steps.size(); ++id) {
      if (is_in_wanted_order_[id]) continue;
      carry(draft_.steps[id].polynomial, from_graded_, table_);
      for (Multiple& multiple : draft_.steps[id].multiples) {
        multiple.factor = from_graded_(multiple.factor);
      }
    }
    return basis;
  }

 private:
  Monomial lead_of(Id id) const { return draft_.steps[id].polynomial.lead(); }

  void carry(BasicPolynomial<FiniteWords>& p, Renaming& rename, const MonomialTable& to) const {
    for (Monomial& m : p.monomials) m = rename(m);
    const std::vector<std::uint32_t> places = descending_places(p.monomials, to);
    FiniteWords words;
    for (const std::size_t k : places) {
      std::copy_n(&p.coefficients[k * one_.size()], one_.size(), std::back_inserter(words));
    }
    p = {picked(p.monomials, places), std::move(words)};
  }

  Id add_copy(Id id, Renaming& rename, const MonomialTable& to) {
    BasicStep<FiniteWords> copy{draft_.steps[id].polynomial, {}, one_};
    if (record_) copy.multiples.push_back({id, Monomial::kOne});
    carry(copy.polynomial, rename, to);
    return draft_.add(std::move(copy));
  }

  std::optional<Id> graded_reducer(Monomial m) const {
    const auto place = graded_leads_.first_divisor(m);
    return place ? std::optional(graded_basis_[*place]) : std::nullopt;
  }

  /// The step m - NF(m), unless m is its own normal form. `parent` is that of a divisor of m.
  std::optional<Id> relation(Monomial m, std::optional<Id> parent) {
    const std::optional<Id> source = parent ? parent : graded_reducer(m);
    if (!source) return std::nullopt;
    const Multiple seed{*source, graded_.quotient(m, lead_of(*source))};
    graded_rows_.start({&seed, 1}, [&](Monomial column) {
      return column == m ? std::nullopt : graded_reducer(column);
    });
    return graded_rows_.reduce(seed, true);
  }

  /// By the rows of the echelon form.
  Id eliminated(Id id, bool keep_lead) {
    const Multiple seed{id, Monomial::kOne};
    rows_.start({&seed, 1}, [&](Monomial column) {
      const auto pivot = pivots_.find(column);
      return pivot == pivots_.end() ? std::nullopt : std::optional(pivot->second);
    });
    const Id row = rows_.reduce(seed, keep_lead).value();
    is_in_wanted_order_.resize(draft_.steps.size());
    is_in_wanted_order_[id] = is_in_wanted_order_[row] = true;
    return row;
  }

  /// From the least monomial up. One leads a polynomial of the basis just if a row leads with it.
  std::vector<Id> walk(const Context& context) {
    const auto ascending = [&](Monomial a, Monomial b) { return table_.less(a, b); };
    std::map<Monomial, std::optional<Id>, decltype(ascending)> waiting(ascending);
    waiting[Monomial::kOne] = std::nullopt;
    DivisorList leads(table_);
    std::vector<Id> basis;
    while (!waiting.empty()) {
      const auto node = waiting.extract(waiting.begin());
      const Monomial m = node.key();
      if (leads.has_divisor(m)) continue;
      context.report("changing the order: " + std::to_string(pivots_.size()) + " rows");
      const std::optional<Id> own = relation(to_graded_(m), node.mapped());
      if (own) {
        const Id row = eliminated(add_copy(*own, from_graded_, table_), false);
        pivots_[lead_of(row)] = row;
      }
      if (const auto pivot = pivots_.find(m); pivot != pivots_.end()) {
        leads.add(m);
        basis.push_back(eliminated(pivot->second, true));
        continue;
      }
      for (std::size_t v = 0; v < table_.variables(); ++v) {
        waiting.try_emplace(table_.product(m, table_.power(v)), own);
      }
    }
    return basis;
  }

  MonomialTable& table_;
  MonomialTable graded_{table_.variables(), {}};
  Renaming to_graded_{table_, graded_};
  Renaming from_graded_{graded_, table_};
  FiniteDraft& draft_;
  const FiniteWords& one_;
  FiniteRows graded_rows_;
  FiniteRows rows_;
  bool record_;
  std::vector<Id> graded_basis_;
  DivisorList graded_leads_{graded_};
  std::unordered_map<Monomial, Id> pivots_;
  std::vector<bool> is_in_wanted_order_;  // By id.
};

}  // namespace

std::optional<std::vector<Id>> basis_by_change_of_order(FiniteArithmetic& arithmetic,
                                                        MonomialTable& table, FiniteDraft& draft,
                                                        const FiniteWords& one, bool record,
                                                        const Context& context) {
  if (table.order().is_graded() || !is_far_from_a_basis(table, draft)) return std::nullopt;
  return FiniteOrderChange(arithmetic, table, draft, one, record).run(context);
}

}  // namespace gbcert::solver

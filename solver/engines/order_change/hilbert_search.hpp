// A change of order in any dimension, after Traverso.
//
// The grevlex basis, homogenised, generates the homogenised ideal and gives its Hilbert series. F4
// goes through that ideal degree by degree, with no fall in degree, and stops as soon as its leads
// have the same series. Setting the new variable to 1 leaves a basis under the wanted order.
#pragma once

#include "solver/algebra/hilbert_series.hpp"
#include "solver/algebra/homogenisation.hpp"
#include "solver/derivation/draft.hpp"
#include "solver/derivation/term_sorting.hpp"
#include "solver/engines/interreduce.hpp"
#include "solver/engines/order_change/graded_problem.hpp"

namespace gbcert::solver {

template <class AnyField>
class HilbertSearch final : public Search<AnyField> {
 public:
  /// The graded problem must be solved.
  explicit HilbertSearch(GradedProblem<AnyField>& graded)
      : graded_(graded),
        wanted_(graded.wanted),
        table_(graded.table.variables() + 1,
               homogenised_order(wanted_.table.order(), graded.table.variables())),
        options_(wanted_.options) {
    Renaming rename(graded.table, table_);
    for (const Id id : graded.basis()) {
      auto polynomial = graded.polynomial(id);
      rename.apply(polynomial.monomials);
      graded_leads_.push_back(polynomial.lead());
      homogenise(polynomial.monomials, table_);
      sort_terms(polynomial, table_);
      start_.add({std::move(polynomial), {}, {}});
    }
    start_.input_count = start_.steps.size();
    options_.stop_after_degree = [this](std::uint64_t, std::span<const Monomial> leads) {
      return is_complete(leads);
    };
    search_ = f4_search(Task<AnyField>{wanted_.field, table_, start_, options_, wanted_.context,
                                       wanted_.record, wanted_.may_combine});
  }

  bool advance() override { return search_->advance(); }
  std::uint64_t work() const override { return search_->work(); }

  Outcome<AnyField> conclude() override {
    auto [homogeneous, statistics] = std::exchange(search_, nullptr)->conclude();
    homogeneous.trim();
    Outcome<AnyField> outcome = graded_.carry_back();
    Draft<AnyField>& draft = outcome.draft;
    Renaming dehomogenise(table_, wanted_.table);
    std::vector<Id> place_of = graded_.basis();
    for (auto& step : std::span(homogeneous.steps).subspan(start_.input_count)) {
      dehomogenise.apply(step);
      for (Multiple& multiple : step.multiples) multiple.id = place_of[multiple.id];
      place_of.push_back(draft.add(std::move(step)));
    }
    Matrix<AnyField> matrix(wanted_.field, wanted_.table, draft, wanted_.record, wanted_.context);
    draft.claims.basis = reduced_basis(picked(place_of, homogeneous.claims.basis.value()), matrix,
                                       draft, wanted_.table);
    draft.claims.reduced = true;
    outcome.statistics.engine = Engine::kF4;
    outcome.statistics.zero_reductions += statistics.zero_reductions;
    return outcome;
  }

 private:
  bool is_complete(std::span<const Monomial> leads) {
    // A series costs about this much, and is not worth finding again until as much has been spent.
    const std::uint64_t cost = 16 * leads.size() * leads.size() * table_.variables();
    if (work() < tried_at_ + cost) return false;
    tried_at_ = work();
    if (!series_) series_ = hilbert_series(table_, graded_leads_);
    const HilbertSeries reached = hilbert_series(table_, {leads.begin(), leads.end()});
    return reached.poles == series_->poles && reached.numerator == series_->numerator;
  }

  GradedProblem<AnyField>& graded_;
  const Task<AnyField>& wanted_;
  MonomialTable table_;
  SolveOptions options_;
  Draft<AnyField> start_;
  std::vector<Monomial> graded_leads_;
  std::optional<HilbertSeries> series_;
  std::uint64_t tried_at_ = 0;
  SearchPointer<AnyField> search_;
};

}  // namespace gbcert::solver

#include "solver/compact/homogeneous_route.hpp"

#include <algorithm>

#include "solver/algebra/homogenisation.hpp"
#include "solver/compact/modular_routes.hpp"
#include "solver/derivation/draft.hpp"
#include "solver/derivation/renaming.hpp"
#include "solver/engines/choice.hpp"
#include "solver/engines/interreduce.hpp"

namespace gbcert::solver {
namespace {

struct TooLarge {};

/// The whole route modulo one prime.
class HomogeneousRun {
 public:
  HomogeneousRun(const HomogeneousGoal& goal, const WordField& field, MonomialTable& table,
                 const Context& context)
      : goal_(goal),
        field_(field),
        table_(table),
        context_(context),
        with_h_(table.variables() + 1, homogenised_order(table.order(), table.variables())),
        draft_(start_draft(goal.inputs, field).value()) {}

  Outcome<WordField> run(Lemma& lemma) {
    Outcome<WordField> outcome = solve_homogenised();
    lemma = lemma_stating(outcome);
    for (std::size_t id = draft_.input_count; id < outcome.draft.steps.size(); ++id) {
      DraftStep<WordField>& step = outcome.draft.steps[id];
      without_h_.apply(step);
      draft_.add(std::move(step));
    }
    Matrix<WordField> matrix(field_, table_, draft_, true, context_);
    draft_.claims.basis = reduced_basis(lemma.states, matrix, draft_, table_);
    draft_.claims.reduced = true;
    return {std::move(draft_), outcome.statistics};
  }

 private:
  Outcome<WordField> solve_homogenised() {
    Draft<WordField> start = draft_;
    Renaming rename(table_, with_h_);
    for (auto& input : start.steps) {
      std::vector<Monomial>& monomials = input.polynomial.monomials;
      const auto is_too_high = [&](Monomial m) {
        return table_.degree(m) > MonomialTable::kMaxExponent >> 6;
      };
      if (std::ranges::any_of(monomials, is_too_high)) throw TooLarge();
      rename.apply(monomials);
      homogenise(monomials, with_h_);
    }
    SolveOptions options;
    if (!table_.order().is_graded()) options.engine = Engine::kF4;
    options.certify = false;
    options.stop_after_degree = [&](std::uint64_t, std::span<const Monomial> leads) {
      if (leads.size() > goal_.most_elements) throw TooLarge();
      return reaches_goal(leads);
    };
    return run_engine(replayable_task(field_, with_h_, start, options, context_));
  }

  bool reaches_goal(std::span<const Monomial> leads) {
    std::vector<Monomial> found;
    for (const Monomial lead : leads) found.push_back(without_h_(lead));
    std::ranges::sort(found);
    return std::ranges::all_of(goal_.leads,
                               [&](Monomial m) { return std::ranges::binary_search(found, m); });
  }

  Lemma lemma_stating(const Outcome<WordField>& outcome) {
    Lemma lemma = lemma_stating_basis(Lemma::Route::kH, outcome.draft, field_);
    lemma.truncated = outcome.statistics.truncated;
    for (const Id id : lemma.states) {
      const Monomial lead = outcome.draft.steps[id].polynomial.lead();
      lemma.degrees.push_back(with_h_.degree(lead));
    }
    return lemma;
  }

  const HomogeneousGoal& goal_;
  const WordField& field_;
  MonomialTable& table_;
  const Context& context_;
  MonomialTable with_h_;
  Renaming without_h_{with_h_, table_};
  Draft<WordField> draft_;
};

}  // namespace

std::optional<HomogeneousRoute> find_homogeneous_route(const HomogeneousGoal& goal,
                                                       MonomialTable& table, PrimeSource& primes,
                                                       const Context& context) {
  Lemma lemma;
  const auto run = [&](const WordField& field) {
    return HomogeneousRun(goal, field, table, context).run(lemma);
  };
  try {
    Learned learned = learn(run, goal.inputs, table, primes);
    return HomogeneousRoute{std::move(learned), std::move(lemma)};
  } catch (const TooLarge&) {
    return std::nullopt;
  }
}

}  // namespace gbcert::solver

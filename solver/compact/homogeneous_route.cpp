#include "solver/compact/homogeneous_route.hpp"

#include <algorithm>

#include "solver/compact/modular_routes.hpp"
#include "solver/engines/choice.hpp"
#include "solver/engines/interreduce.hpp"

namespace gbcert::solver {
namespace {

struct TooLarge {};

/// An order with h last under which monomials of one degree compare as they do with h = 1.
MonomialOrder order_with_h(const MonomialOrder& order, std::size_t variables) {
  if (order == MonomialOrder{}) return order;
  std::vector<std::int64_t> degree(variables, 1);
  MonomialOrder extended = order;
  if (order.ties != MonomialOrder::Ties::kLex) extended.weights.push_back(degree);
  extended.weights.insert(extended.weights.begin(), degree);
  for (auto& row : extended.weights) row.push_back(0);
  extended.weights.front().back() = 1;
  return extended;
}

class Homogeniser {
 public:
  explicit Homogeniser(MonomialTable& affine)
      : affine_(affine),
        table_(affine.variables() + 1, order_with_h(affine.order(), affine.variables())) {}

  MonomialTable& table() { return table_; }

  void homogenise(std::vector<Monomial>& monomials) {
    std::uint64_t degree = 0;
    for (const Monomial m : monomials) degree = std::max(degree, affine_.degree(m));
    if (degree > MonomialTable::kMaxExponent >> 6) throw TooLarge();
    std::vector<Exponent> exponents(table_.variables());
    for (Monomial& m : monomials) {
      std::ranges::copy(affine_.exponents(m), exponents.begin());
      exponents.back() = static_cast<Exponent>(degree - affine_.degree(m));
      m = table_.intern(exponents);
    }
  }

  Monomial without_h(Monomial m) {
    if (known_.size() <= index_of(m)) known_.resize(table_.size(), Monomial::kAbsent);
    Monomial& image = known_[index_of(m)];
    if (image == Monomial::kAbsent) {
      image = affine_.intern(table_.exponents(m).first(affine_.variables()));
    }
    return image;
  }

 private:
  MonomialTable& affine_;
  MonomialTable table_;
  std::vector<Monomial> known_;
};

/// The whole route modulo one prime.
class HomogeneousRun {
 public:
  HomogeneousRun(const HomogeneousGoal& goal, const WordField& field, MonomialTable& table,
                 const Context& context)
      : goal_(goal),
        field_(field),
        table_(table),
        context_(context),
        homogeniser_(table),
        draft_(start_draft(goal.inputs, field).value()) {}

  Outcome<WordField> run(Lemma& lemma) {
    Outcome<WordField> outcome = solve_homogenised();
    lemma = lemma_stating(outcome);
    for (std::size_t id = draft_.input_count; id < outcome.draft.steps.size(); ++id) {
      DraftStep<WordField>& step = outcome.draft.steps[id];
      for (Monomial& m : step.polynomial.monomials) m = homogeniser_.without_h(m);
      for (Multiple& multiple : step.multiples) {
        multiple.factor = homogeniser_.without_h(multiple.factor);
      }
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
    for (auto& input : start.steps) homogeniser_.homogenise(input.polynomial.monomials);
    SolveOptions options;
    options.certify = false;
    options.stop_after_degree = [&](std::uint64_t, std::span<const Monomial> leads) {
      if (leads.size() > goal_.most_elements) throw TooLarge();
      return reaches_goal(leads);
    };
    return run_engine(
        Task<WordField>{field_, homogeniser_.table(), start, options, context_, true, false});
  }

  bool reaches_goal(std::span<const Monomial> leads) {
    std::vector<Monomial> found;
    for (const Monomial lead : leads) found.push_back(homogeniser_.without_h(lead));
    std::ranges::sort(found);
    return std::ranges::all_of(goal_.leads,
                               [&](Monomial m) { return std::ranges::binary_search(found, m); });
  }

  Lemma lemma_stating(const Outcome<WordField>& outcome) {
    Lemma lemma = lemma_stating_basis(Lemma::Route::kH, outcome.draft, field_);
    lemma.truncated = outcome.statistics.truncated;
    for (const Id id : lemma.states) {
      const Monomial lead = outcome.draft.steps[id].polynomial.lead();
      lemma.degrees.push_back(homogeniser_.table().degree(lead));
    }
    return lemma;
  }

  const HomogeneousGoal& goal_;
  const WordField& field_;
  MonomialTable& table_;
  const Context& context_;
  Homogeniser homogeniser_;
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

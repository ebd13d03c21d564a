#include "solver/compact/cheapest_proof.hpp"

#include <algorithm>

#include "solver/compact/costs.hpp"
#include "solver/compact/homogeneous_route.hpp"
#include "solver/compact/modular_routes.hpp"

namespace gbcert::solver {
namespace {

// Finding the homogeneous route takes about as long as so many uses of the direct draft.
constexpr double kCostOfSearch = 2;
// The direct proof has failed once, so from then on it gets only a share of the effort.
constexpr double kPatience = 3;
// Below this, choosing would cost more than it saves.
constexpr double kTrifling = 2e6;

Solution with_lemma(Solution solution, Lemma lemma) {
  solution.proof.claims.rewrite_basis.reset();
  solution.proof.lemmas.push_back(std::move(lemma));
  solution.proof.trim();
  return solution;
}

/// Route H, while it is being lifted.
class HomogeneousLifting {
 public:
  HomogeneousLifting(HomogeneousRoute route, const LiftingTask& task)
      : route_(std::move(route)),
        table_(task.table),
        lifting_(route_.learned, task.inputs, steps_over_q(), route_.lemma.states, task.primes,
                 task.context) {}

  Lifting& lifting() { return lifting_; }

  double cost() const {
    const Lemma& lemma = route_.lemma;
    std::size_t primes = 0;
    for (const Id id : lemma.states) {
      primes = std::max(primes, lifting_.primes_of(polynomial_list(id)));
    }
    const double total = cost_so_far(lifting_) + cost_modulo_a_prime(draft()) +
                         cost_of_buchberger(draft(), lemma.states, table_.variables(), primes);
    if (!lemma.truncated) return total;
    return total + cost_of_buchberger(draft(), *draft().claims.basis, table_.variables(),
                                      lifting_.primes_of_basis());
  }

  Solution finish() {
    attach_derivation(route_.lemma, route_.learned, table_);
    return with_lemma(lifting_.finish(), std::move(route_.lemma));
  }

 private:
  const Draft<WordField>& draft() const { return route_.learned.outcome.draft; }

  /// Those after the lemma.
  std::vector<bool> steps_over_q() const {
    std::vector<bool> proved(route_.lemma.states.back() + 1);
    proved.resize(draft().steps.size(), true);
    return proved;
  }

  HomogeneousRoute route_;
  const MonomialTable& table_;
  Lifting lifting_;
};

class ProofChoice {
 public:
  ProofChoice(const Learned& learned, Lifting& direct, const LiftingTask& task)
      : draft_(learned.outcome.draft), direct_(direct), task_(task) {}

  /// Lifts the direct proof while it is the cheaper, and tells whether it is complete.
  template <class Cost>
  bool lift_directly_within(Cost rival) {
    if (task_.insists_on_lemma) return false;
    while (!direct_.is_complete() && cost_of_direct() <= std::max(rival(), kTrifling)) {
      direct_.advance();
    }
    return direct_.is_complete();
  }

  /// No modular route costs less than this.
  double cost_of_modular() const {
    return modulo_a_prime_ + cost_of_criterion() + cost_of_basis_so_far(direct_);
  }
  /// That route states a second basis, which must first be searched for.
  double least_cost_of_homogeneous() const {
    return 2 * cost_of_modular() + kCostOfSearch * modulo_a_prime_;
  }

  HomogeneousGoal homogeneous_goal() const {
    HomogeneousGoal goal{task_.inputs, {}, 4 * draft_.steps.size() + 100};
    for (const Id id : *draft_.claims.basis) {
      goal.leads.push_back(draft_.steps[id].polynomial.lead());
    }
    return goal;
  }

 private:
  /// A rewrite basis saves Buchberger's criterion, but in only one of the checker's modes.
  double cost_of_direct() const {
    constexpr double kShareLeft = 0.72;
    const double share = draft_.claims.rewrite_basis ? kShareLeft : 1;
    return cost_so_far(direct_) + share * cost_of_criterion();
  }

  double cost_of_criterion() const {
    return cost_of_buchberger(draft_, *draft_.claims.basis, task_.table.variables(),
                              direct_.primes_of_basis());
  }

  const Draft<WordField>& draft_;
  Lifting& direct_;
  const LiftingTask& task_;
  const double modulo_a_prime_ = cost_modulo_a_prime(draft_);
};

}  // namespace

Solution cheapest_proof(const Learned& learned, Lifting& direct, const LiftingTask& task) {
  if (learned.outcome.draft.claims.basis->empty()) return direct.finish();
  ProofChoice choice(learned, direct, task);
  if (choice.lift_directly_within([&] { return choice.cost_of_modular(); })) return direct.finish();
  if (std::optional<Lemma> lemma = lemma_for_basis(learned, task.table, task.context)) {
    direct.give_up_proof();
    return with_lemma(direct.finish(), std::move(*lemma));
  }

  if (choice.lift_directly_within([&] { return choice.least_cost_of_homogeneous(); })) {
    return direct.finish();
  }
  std::optional<HomogeneousRoute> route =
      find_homogeneous_route(choice.homogeneous_goal(), task.table, task.primes, task.context);
  if (!route) return direct.finish();
  HomogeneousLifting homogeneous(std::move(*route), task);
  while (!homogeneous.lifting().is_complete()) {
    homogeneous.lifting().advance();
    const double share = homogeneous.cost() / kPatience;
    if (choice.lift_directly_within([share] { return share; })) return direct.finish();
  }
  return homogeneous.finish();
}

}  // namespace gbcert::solver

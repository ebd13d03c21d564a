#include "solver/solve.hpp"

#include <algorithm>

#include "common/errors.hpp"
#include "solver/compact/cheapest_proof.hpp"
#include "solver/compact/costs.hpp"
#include "solver/derivation/draft.hpp"
#include "solver/derivation/term_sorting.hpp"
#include "solver/engines/choice.hpp"
#include "solver/engines/order_change/conclusion.hpp"
#include "solver/engines/order_change/detour.hpp"
#include "solver/lifting/lifting.hpp"

namespace gbcert::solver {
namespace {

template <class AnyField>
Solution solve_directly(const AnyField& field, std::span<const Polynomial> inputs,
                        MonomialTable& table, const SolveOptions& options, const Context& context) {
  const Draft<AnyField> start = draft_of_residues<AnyField>(inputs);
  const Task<AnyField> task{field, table, start, options, context, options.certify, true};
  Outcome<AnyField> outcome = run_engine(task);
  return {finish_draft(std::move(outcome.draft)), outcome.statistics};
}

std::vector<bool> steps_to_prove(const Outcome<WordField>& outcome, bool certify) {
  const Draft<WordField>& draft = outcome.draft;
  std::vector<bool> proved(draft.steps.size(), certify && !outcome.statistics.used_fglm);
  for (const Id id : draft.claims.members) proved[id] = certify;
  draft.mark_ancestors(proved);
  return proved;
}

/// Tells the user of --compact as soon as the proof has cost far more than the basis, since it may
/// never end.
Solution lift_and_advise(Lifting& lifting, const SolveOptions& options, const Context& context) {
  const bool could_be_compact =
      options.certify && !options.compact && !options.goal && !options.inputs_are_generators;
  bool is_dear = false;
  while (!lifting.is_complete()) {
    lifting.advance();
    if (is_dear || !could_be_compact) continue;
    is_dear = proof_is_dear(lifting);
    if (is_dear) context.note(kCompactAdvice);
  }
  return lifting.finish();
}

Solution finish_lift(const Learned& learned, Lifting& lifting, const SolveOptions& options,
                     const LiftingTask& task) {
  const bool has_choice = options.certify && options.compact && !options.goal &&
                          !options.inputs_are_generators && !learned.outcome.statistics.used_fglm;
  if (!has_choice) return lift_and_advise(lifting, options, task.context);
  // The routes read leads off the steps, which a detour has left under grevlex.
  std::optional<Learned> sorted;
  if (learned.outcome.statistics.came_from_grevlex) {
    sorted = Learned{learned.field, learned.outcome};
    for (auto& step : sorted->outcome.draft.steps) sort_terms(step.polynomial, task.table);
  }
  return cheapest_proof(sorted ? *sorted : learned, lifting, task);
}

Solution solve_by_lifting(std::span<const Polynomial> inputs, MonomialTable& table,
                          const SolveOptions& options, const Context& context) {
  PrimeSource primes(inputs);
  const auto run = [&](const WordField& field) {
    const Draft<WordField> start = start_draft(inputs, field).value();
    return run_engine(replayable_task(field, table, start, options, context));
  };
  for (;;) {
    Learned learned = learn_unconfirmed(run, inputs, table, primes);
    Lifting lifting(learned, inputs, steps_to_prove(learned.outcome, options.certify), {}, primes,
                    context);
    lifting.give_head_start();
    if (!confirm(learned, table, primes)) continue;
    return finish_lift(learned, lifting, options,
                       {inputs, table, primes, context, options.modular});
  }
}

Solution solve_in_field(Ring& ring, std::span<const Polynomial> inputs, const SolveOptions& options,
                        const Context& context) {
  if (ring.field.is_rational()) return solve_by_lifting(inputs, ring.monomials, options, context);
  return with_arithmetic(ring.field, [&](const auto& field) {
    return solve_directly(field, inputs, ring.monomials, options, context);
  });
}

/// Over Q, where FGLM finds the basis, its cheapest proof is that of the grevlex basis and a count.
std::optional<Solution> solve_by_counting(Problem& problem, const SolveOptions& options,
                                          const Context& context) {
  Ring& ring = problem.ring;
  if (!options.compact || !options.certify || !ring.field.is_rational() ||
      !may_take_detour(options, ring.monomials.order()) ||
      problem.inputs.size() < ring.variables.size()) {
    return std::nullopt;
  }
  SolveOptions unproved = options;
  unproved.certify = false;
  Solution converted = solve(problem, unproved, context);
  if (!converted.statistics.used_fglm) return std::nullopt;
  Problem graded = under_grevlex(problem);
  Solution proved = solve(graded, options, context);
  return change_order(std::move(proved), graded.ring.monomials, std::move(converted),
                      ring.monomials);
}

/// The engine takes the goal for a last input, and derives 0 = goal + sum. That step becomes
/// goal = -sum, and the goal an input no longer.
void withdraw_goal(Proof& proof, const Field& field) {
  const auto goal = static_cast<Id>(--proof.input_count);
  for (const Id member : proof.claims.members) {
    Step& step = proof.steps[member];
    step.polynomial = proof.steps[goal].polynomial;
    if (step.multiples.empty()) continue;
    std::vector<Number> multipliers = step.multipliers.numbers();
    for (Number& multiplier : multipliers) multiplier = field.negate(multiplier);
    multipliers.erase(multipliers.begin());
    step.multiples.erase(step.multiples.begin());
    step.multipliers = Coefficients(std::move(multipliers));
  }
  proof.trim();
}

void require_consistent(const SolveOptions& options, const MonomialOrder& order) {
  if (options.module_order == ModuleOrder::kDpot && !order.is_graded()) {
    throw common::InputError("the module order dpot needs the order grevlex or deglex");
  }
  if (options.inputs_are_generators && options.engine == Engine::kF4) {
    throw common::InputError("this needs signatures, which the engine f4 does not have");
  }
}

}  // namespace

Solution solve(Problem& problem, const SolveOptions& options, const Context& context) {
  Ring& ring = problem.ring;
  require_consistent(options, ring.monomials.order());
  if (!options.goal) {
    if (auto solution = solve_by_counting(problem, options, context)) return std::move(*solution);
    Solution solution = solve_in_field(ring, problem.inputs, options, context);
    if (solution.statistics.came_from_grevlex) conclude_detour(solution, ring.monomials, options);
    return solution;
  }

  std::vector<Polynomial> inputs = problem.inputs;
  inputs.push_back(*options.goal);
  Solution solution = solve_in_field(ring, inputs, options, context);
  withdraw_goal(solution.proof, ring.field);
  return solution;
}

}  // namespace gbcert::solver

#include "solver/roots/roots.hpp"
#include "solver/engines/order_change/conclusion.hpp"

#include "common/errors.hpp"
#include "solver/questions/invariants.hpp"
#include "solver/roots/boxes.hpp"
#include "solver/solve.hpp"

namespace gbcert::solver::roots {

void require_precision(std::int64_t bits) {
  if (bits >= 1 && bits <= kMaxPrecision) return;
  throw common::InputError("the precision must be a number of bits from 1 to " +
                           std::to_string(kMaxPrecision));
}

Answer find_roots(const Problem& problem, const SolveOptions& options, std::int64_t precision,
                  const Context& context) {
  require_precision(precision);
  Answer answer{under_grevlex(problem)};
  if (problem.ring.field.is_rational()) {
    solve_over_rationals(answer, options, context);
    if (answer.solutions.dimension == 0) find_real_solutions(answer.solutions, precision, context);
  } else {
    solve_over_prime_field(answer, options, context);
  }
  if (answer.solutions.dimension > 0 && options.certify) {
    answer.proof = solve(answer.problem, options, context).proof;
  }
  return answer;
}

}  // namespace gbcert::solver::roots

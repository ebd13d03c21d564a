// A shape that holds only under the prime it was learned on is found out.
#include "solver/lifting/learn.hpp"

#include <doctest/doctest.h>

#include "common/problem.hpp"
#include "solver/derivation/draft.hpp"
#include "solver/engines/choice.hpp"
#include "solver/problem/evaluation.hpp"

namespace gbcert::solver {
namespace {

/// The first run sees `mirage` as the second input, as it would under an unlucky prime.
std::size_t runs_needed(const std::string& second, const std::string& mirage) {
  const common::Problem text = common::read_parts(
      {.variables = {"x", "y", "z"}, .polynomials = {"x+y^2+y+z+1", second, mirage}});
  Problem problem = make_problem(text, common::choose_order(text, {}));
  const std::vector<Polynomial> inputs{problem.inputs[0], problem.inputs[1]};
  const std::vector<Polynomial> seen_first{problem.inputs[0], problem.inputs[2]};
  MonomialTable& table = problem.ring.monomials;
  const SolveOptions options;
  const Context context;
  std::size_t runs = 0;
  const auto run = [&](const WordField& field) {
    const Draft<WordField> start = start_draft(++runs == 1 ? seen_first : inputs, field).value();
    return run_engine(replayable_task(field, table, start, options, context));
  };
  PrimeSource primes(inputs);
  learn(run, inputs, table, primes);
  return runs;
}

TEST_CASE("one run is enough, unless a term is left over under other primes") {
  CHECK(runs_needed("2*x+y^2+3*y+4*z+5", "2*x+y^2+3*y+4*z+5") == 1);
  CHECK(runs_needed("2*x+y^2+3*y+4*z+5", "x+y^2+3*y+4*z+5") == 2);
  CHECK(runs_needed("2*x+y^2+3*y+4*z+5", "2*x+y^2+3*y+4*z+1") == 2);
  CHECK(runs_needed("2*x+y^2+3*y-z+5", "2*x+y^2+y+z+5") == 2);
}

}  // namespace
}  // namespace gbcert::solver

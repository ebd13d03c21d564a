// A search for the basis of homogeneous inputs can be stopped between two degrees.
#include <doctest/doctest.h>

#include "common/problem.hpp"
#include "solver/problem/evaluation.hpp"
#include "solver/solve.hpp"

namespace gbcert::solver {
namespace {

Problem three_quadrics(const std::string& order) {
  const common::Problem text =
      common::read_parts({.variables = {"w", "x", "y", "z"},
                          .polynomials = {"w^2+2*x*y-z^2+w*x", "w*x+3*y^2-x*z", "x^2-w*y+5*y*z"},
                          .characteristic = "32003",
                          .order = order});
  return make_problem(text, common::choose_order(text, {}));
}

std::vector<Polynomial> basis_of(const Solution& solution) {
  std::vector<Polynomial> basis;
  for (const Id id : solution.proof.claims.basis.value()) {
    basis.push_back(polynomial_of(solution.proof.steps[id]));
  }
  return basis;
}

TEST_CASE("a search that is stopped has the reduced basis up to that degree") {
  for (const char* order : {"grevlex", "lex"}) {
    for (const Engine engine : {Engine::kAuto, Engine::kF4}) {
      Problem problem = three_quadrics(order);
      SolveOptions options;
      options.engine = engine;
      options.stop_after_degree = [](std::uint64_t, std::span<const Monomial>) { return false; };
      const Solution whole = solve(problem, options, Context());
      CHECK_FALSE(whole.statistics.truncated);
      std::vector<Polynomial> expected = basis_of(whole);
      REQUIRE(std::erase_if(expected, [&](const Polynomial& polynomial) {
                return problem.ring.monomials.degree(polynomial.lead()) > 3;
              }) > 0);

      std::size_t lead_count = 0;
      options.stop_after_degree = [&](std::uint64_t degree, std::span<const Monomial> leads) {
        lead_count = leads.size();
        return degree == 3;
      };
      const Solution part = solve(problem, options, Context());
      CHECK(part.statistics.truncated);
      CHECK_FALSE(part.proof.claims.rewrite_basis);
      CHECK(lead_count == expected.size());
      CHECK((basis_of(part) == expected));
    }
  }
}

}  // namespace
}  // namespace gbcert::solver

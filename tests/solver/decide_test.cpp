// gbcert/decide.hpp, through the public headers alone.
#include <doctest/doctest.h>

#include <sstream>

#include "gbcert/checker.hpp"
#include "gbcert/decide.hpp"

namespace gbcert {
namespace {

Verdict check_decision(const Decision& decision, const CheckOptions& options) {
  std::stringstream certificate;
  decision.write_certificate(certificate);
  return check(certificate, options);
}

TEST_CASE("a decision is made in the field itself, and tied to its problem") {
  Problem problem{.variables = {"x", "y"},
                  .polynomials = {"x^2 = 2", "x*y = 1", "x != 3"},
                  .characteristic = "7"};
  const Decision sat = decide(problem);
  CHECK(sat.answer() == Decision::Answer::kSat);
  CHECK(sat.model() == std::vector<std::pair<std::string, std::string>>{{"x", "4"}, {"y", "2"}});
  CHECK(check_decision(sat, {.problem = problem, .decision = "sat"}).verified());
  CHECK(check_decision(sat, {.problem = problem, .decision = "unsat"}).rule == "decision");

  problem.polynomials.emplace_back("y != 2");
  CHECK(check_decision(sat, {.problem = problem}).rule == "input");
  const Decision unsat = decide(problem, {.compact = true});
  CHECK(unsat.answer() == Decision::Answer::kUnsat);
  CHECK(unsat.model().empty());
  CHECK(check_decision(unsat, {.problem = problem, .decision = "unsat"}).verified());
  CHECK_THROWS_AS(check_decision(decide(problem, {.certify = false}), {}), std::logic_error);

  problem.characteristic = "0";
  CHECK_THROWS_AS(decide(problem), InputError);
}

TEST_CASE("a file is decided, unless that is cancelled") {
  const std::string path = GBCERT_SOURCE_DIR "/tests/data/decide/four-bits.smt2";
  CHECK(check_decision(decide_file(path), {.problem_file = path, .decision = "unsat"}).verified());
  CHECK_THROWS_AS(decide_file(path, {.monitor = {.cancelled = [] { return true; }}}), Cancelled);
}

}  // namespace
}  // namespace gbcert

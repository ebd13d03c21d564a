// The public C++ interface, through its public headers alone.
#include <doctest/doctest.h>

#include <algorithm>
#include <fstream>
#include <future>
#include <sstream>

#include "gbcert/checker.hpp"
#include "gbcert/solver.hpp"

namespace gbcert {
namespace {

using Texts = std::vector<std::string>;

Problem cubic() { return {.variables = {"x", "y"}, .polynomials = {"x^2-y", "x*y = 1"}}; }
std::string data(const std::string& name) { return GBCERT_SOURCE_DIR "/tests/data/" + name; }

Verdict check_solution(const Problem& problem, const CheckOptions& options) {
  std::stringstream certificate;
  solve(problem).write_certificate(certificate);
  return check(certificate, options);
}

TEST_CASE("a problem is solved in its field and order") {
  CHECK(solve(cubic()).basis() == Texts{"y^2-x", "x*y-1", "x^2-y"});
  Problem problem = cubic();
  problem.characteristic = "7";
  problem.order = "lex";
  CHECK(solve(problem, {.certify = false}).basis() == Texts{"y^3+6", "x+6*y^2"});
  CHECK(solve({.variables = {"x"}}).basis().empty());
}

TEST_CASE("a certificate is tied to the problem, the basis and the members that are named") {
  CHECK(check_solution(cubic(), {.problem = cubic(), .members = {"x^3-1"}}).verified());
  CHECK(check_solution(cubic(), {.members = {"x^3"}}).rule == "member");
  for (const auto& [part, value] :
       {std::pair(&Problem::characteristic, "7"), {&Problem::order, "lex"}}) {
    Problem other = cubic();
    other.*part = value;
    CHECK(check_solution(cubic(), {.problem = other}).rule == "input");
  }
  const std::string folder = data("audit/stopped-early/");
  const Problem read = read_problem(folder + "problem.ms");
  CheckOptions options{.problem_file = folder + "problem.ms", .basis_file = folder + "right.txt"};
  CHECK(check_solution(read, options).text.starts_with("VERIFIED"));
  options.basis_file = folder + "wrong.txt";
  CHECK(check_solution(read, options).outcome == Verdict::Outcome::kRejected);
  options.problem = read;
  CHECK(check_solution(read, options).outcome == Verdict::Outcome::kMalformed);
}

TEST_CASE("a field may have parameters or a minimal polynomial") {
  Problem problem{.variables = {"x"}, .polynomials = {"a*x-1/(a-1)"}, .parameters = {"a"}};
  CHECK(solve(problem, {.certify = false}).basis() == Texts{"(a^2-a)*x-1"});
  Verdict verdict = check_solution(problem, {.problem = problem});
  std::ranges::sort(verdict.exceptions);
  CHECK(verdict.exceptions == Texts{"a", "a-1"});
  problem.parameters = {};
  problem.minpoly = "a^2-a-1";
  CHECK(solve(problem).basis() == Texts{"x-1"});
  CHECK(check_solution(problem, {.problem = problem}).verified());
  problem.minpoly = "a^2-4";
  CHECK_THROWS_WITH_AS(solve(problem), doctest::Contains("reducible"), InputError);
  for (const std::string& file : {data("fields/tangent.sing"), data("fields/gf256.sing")}) {
    CHECK(check_solution(read_problem(file), {.problem_file = file}).verified());
  }
}

TEST_CASE("a compact certificate is packed, and verified like any other") {
  std::stringstream certificate;
  solve(cubic(), {.compact = true}).write_certificate(certificate);
  CHECK(certificate.str().find(R"("polynomial": "@)") != std::string::npos);
  CHECK(check(certificate, {.problem = cubic()}).verified());
}

TEST_CASE("faults are exceptions from the solver and verdicts from the checker") {
  CHECK_THROWS_WITH_AS(solve({{"x"}, {"x", "x+q"}}), doctest::Contains("polynomial 2:1:3"),
                       InputError);
  CHECK_THROWS_AS(solve({{"x"}, {"x, x"}}), InputError);
  CHECK_THROWS_AS(solve({{"x,y"}, {"x"}}), InputError);
  CHECK_THROWS_AS(solve({}), InputError);
  CHECK_THROWS_AS(solve({{"x"}, {"x"}, "6"}), InputError);
  CHECK_THROWS_AS(solve({{"x"}, {"x^99999999"}}), LimitError);
  CHECK_THROWS_AS(read_problem(data("missing")), InputError);
  std::ofstream closed;
  CHECK_THROWS_AS(solve(cubic()).write_certificate(closed), std::ios_base::failure);
  std::stringstream empty;
  CHECK_THROWS_AS(solve(cubic(), {.certify = false}).write_certificate(empty), std::logic_error);
  CHECK(check(empty).outcome == Verdict::Outcome::kMalformed);
  CHECK(check_solution(cubic(), {.problem = Problem{}}).outcome == Verdict::Outcome::kMalformed);
}

TEST_CASE("work can be cancelled at any report") {
  const Problem problem = read_problem(data("systems/paper/cyclic-5.ms"));
  int reports = 0;
  int allowed = INT32_MAX;
  const Monitor monitor{[&](std::string_view) { ++reports; }, [&] { return reports >= allowed; }};
  const auto work = [&] {
    std::stringstream certificate;
    solve(problem, {.threads = 2, .monitor = monitor}).write_certificate(certificate, monitor);
    return check(certificate, {.threads = 2, .monitor = monitor});
  };
  CHECK(work().verified());
  const int total = reports;
  CHECK(total > 20);
  for (allowed = 0; allowed < total; allowed += 1 + allowed / 4) {
    reports = 0;
    CHECK_THROWS_AS(work(), Cancelled);
  }
}

TEST_CASE("calls on different threads do not disturb each other") {
  const Problem problem = read_problem(data("systems/paper/katsura-6.ms"));
  std::vector<std::future<Verdict>> verdicts(4);
  for (auto& verdict : verdicts) {
    verdict =
        std::async(std::launch::async, check_solution, problem, CheckOptions{.problem = problem});
  }
  for (auto& verdict : verdicts) CHECK(verdict.get().verified());
}

}  // namespace
}  // namespace gbcert

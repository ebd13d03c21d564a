// Solves a problem, from the file that is named or else a built-in one, and checks the result.
#include <chrono>
#include <gbcert/checker.hpp>
#include <gbcert/solver.hpp>
#include <iostream>
#include <sstream>

int main(int argc, char** argv) {
  try {
    const gbcert::Problem problem =
        argc > 1 ? gbcert::read_problem(argv[1])
                 : gbcert::Problem{.variables = {"x", "y"}, .polynomials = {"x^2 - y", "x*y = 1"}};

    using Clock = std::chrono::steady_clock;
    const auto deadline = Clock::now() + std::chrono::minutes(1);
    const gbcert::Monitor monitor{.cancelled = [&] { return Clock::now() > deadline; }};

    const gbcert::Solution solution = gbcert::solve(problem, {.monitor = monitor});
    for (const std::string& polynomial : solution.basis()) std::cout << polynomial << "\n";

    std::stringstream certificate;
    solution.write_certificate(certificate, monitor);
    const gbcert::Verdict verdict =
        gbcert::check(certificate, {.problem = problem, .monitor = monitor});
    std::cout << verdict.text;
    return verdict.verified() ? 0 : 1;
  } catch (const std::exception& error) {
    std::cerr << error.what() << "\n";
    return 2;
  }
}

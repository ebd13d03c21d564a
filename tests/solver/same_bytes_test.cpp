// A certificate is the same for each number of threads and each vector width of the machine.
#include <doctest/doctest.h>

#include <sstream>

#include "gbcert/checker.hpp"
#include "gbcert/solver.hpp"
#include "tests/solver/vector_widths.hpp"

namespace gbcert {
namespace {

std::string certificate_of(const Problem& problem, unsigned threads) {
  std::ostringstream text;
  solve(problem, {.threads = threads}).write_certificate(text);
  return text.str();
}

TEST_CASE("the same bytes on any threads and vectors") {
  for (const auto& [name, characteristic, order] :
       {std::tuple("katsura-7", "2147483647", "grevlex"),
        {"cyclic-6", "0", "grevlex"},
        {"cyclic-5", "0", "lex"},
        {"katsura-7", "18446744073709551557", "grevlex"},
        {"cyclic-6", "340282366920938463463374607431768211297", "grevlex"},
        {"cyclic-7", "65521", "grevlex"},
        {"noon-5", "2", "deglex"}}) {
    Problem problem =
        read_problem(GBCERT_SOURCE_DIR "/tests/data/systems/paper/" + std::string(name) + ".ms");
    problem.characteristic = characteristic;
    problem.order = order;
    INFO(problem.characteristic, " ", problem.order);
    const std::string expected = certificate_of(problem, 1);
    std::istringstream stream(expected);
    CHECK(check(stream, {.problem = problem, .threads = 8}).verified());
    for (const unsigned threads : {2, 8}) CHECK((certificate_of(problem, threads) == expected));
    solver::for_each_vector_width([&] { CHECK((certificate_of(problem, 2) == expected)); });
  }
}

}  // namespace
}  // namespace gbcert

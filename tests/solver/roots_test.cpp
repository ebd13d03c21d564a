// gbcert::find_roots, through the public headers alone.
#include "gbcert/roots.hpp"

#include <doctest/doctest.h>

#include <sstream>

#include "gbcert/checker.hpp"

namespace gbcert {
namespace {

TEST_CASE("real solutions come in boxes, with a certificate for that problem") {
  const Problem problem{{"x", "y"}, {"(2*x-1)^2", "y^2-2"}, "0", "lex"};
  const Roots roots = find_roots(problem);
  CHECK(roots.dimension() == 0);
  CHECK(roots.degree() == 4);
  CHECK(roots.distinct() == 2);
  const auto boxes = roots.boxes();
  REQUIRE(boxes.size() == 2);
  CHECK(boxes[0][0].low == "1/2");
  CHECK(boxes[0][0].high == "1/2");
  CHECK(boxes[0][1].middle * boxes[1][1].middle == doctest::Approx(-2));
  CHECK(roots.representation().at(0).eliminant.size() == 3);
  CHECK(roots.text().find("real solutions: 2") != std::string::npos);

  std::stringstream certificate;
  roots.write_certificate(certificate);
  CHECK(check(certificate, {.problem = problem}).verified());
}

TEST_CASE("roots over GF(p), and calls that have none to give") {
  using Points = std::vector<std::vector<std::string>>;
  CHECK(find_roots({{"x"}, {"x^2-2"}, "7"}).points() == Points{{"3"}, {"4"}});
  CHECK(find_roots({{"x", "y"}, {"x*y"}}).dimension() == 1);
  CHECK(find_roots({{"x"}, {"x", "x-1"}}).dimension() == -1);

  const Problem line{{"x"}, {"x"}};
  std::stringstream sink;
  CHECK_THROWS_AS(find_roots(line, {.certify = false}).write_certificate(sink), std::logic_error);
  CHECK_THROWS_AS(find_roots(line, {.precision = 0}), InputError);
  CHECK_THROWS_AS(find_roots(line, {.monitor = {.cancelled = [] { return true; }}}), Cancelled);
  CHECK_THROWS_AS(find_roots({.variables = {"x"}, .polynomials = {"x-a"}, .parameters = {"a"}}),
                  InputError);
}

}  // namespace
}  // namespace gbcert

// One polynomial, as mathematics.
#include "tests/common/expand.hpp"

namespace gbcert::common::testing {
namespace {

std::string one(const std::string& text, const std::string& variables = "x,y,z") {
  return polynomials(problem(variables + "\n0\n" + text));
}

}  // namespace

TEST_CASE("a polynomial is read as mathematics") {
  CHECK(one("(x+y)^2-x*x") == "2*x*y+y^2");
  CHECK(one("2*x+3*y-x") == "x+3*y");
  CHECK(one("x/2-y/3/5*z") == "1/2*x-1/15*y*z");
  CHECK(one("-x^2 - -y*-2") == "-x^2-2*y");
  CHECK(one("-2^2+2/3^2*x") == "2/9*x-4");
  CHECK(one("2*3*x/(1+3)^2") == "3/8*x");
  CHECK(one("2(x+1)(x-1) + 3 y z + 1/2x") == "2*x^2+1/2*x+3*y*z-2");
  CHECK(one("x^0+x^(2)+y^{3}+z**2") == "x^2+y^3+z^2+1");
  CHECK(one("x^2 = y - 1") == "x^2-y+1");
}

TEST_CASE("decimals are exact") {
  CHECK(one("0.125*x+.5*y+2.*z+1.50") == "1/8*x+1/2*y+2*z+3/2");
  CHECK(one("2e3*x+1.5E-2*y+1e+1") == "2000*x+3/200*y+10");
  CHECK(one("0.0*x+.0+100.0") == "100");
  CHECK(one("x/0.5+0.5^2") == "2*x+1/4");
}

TEST_CASE("pasted characters mean what they look like") {
  CHECK(one("x² − 2·y¹⁰\u00a0+ 3×z – (x+1)²") == "-2*x-2*y^10+3*z-1");
  CHECK(one("α²β", "α,β") == "α^2*β");
  CHECK(one("x₁+x(2)+x[3]+x_{1}^2+x_(1,2)", "x_1,x_2,x(3),x[1][2]") == "x_1^2+x_1+x_2+x_3+x_1_2");
  CHECK(one("12\\\n34*x+\\\ny") == "1234*x+y");
}

TEST_CASE("doubtful polynomials are refused at their place") {
  CHECK_HAS(one("x+\n  w"), "error: f:4:3: unknown variable 'w'");
  CHECK_HAS(one("α+é", "α"), "f:3:3: unknown variable 'é'");
  CHECK_HAS(one("xy"), "write '*'");
  CHECK_HAS(one("x(2)"), "unknown variable 'x(2)'");
  CHECK_HAS(one("1/x"), "f:3:3: not a non-zero constant");
  CHECK_HAS(one("x/(y-y)"), "f:3:3: not a non-zero constant");
  CHECK_HAS(one("x/2y"), "belongs to the divisor");
  CHECK_HAS(one("x^2^3"), "power of a power");
  CHECK_HAS(one("x^-1"), "not negative");
  CHECK_HAS(one("x^1.5"), "whole number");
  CHECK_HAS(one("2 3*x"), "found '3'");
  CHECK_HAS(one("1.2.3"), "error");
  CHECK_HAS(one("(x+y"), "expected ')'");
  CHECK_HAS(one("x+y)"), "error");
  CHECK_HAS(one("x+"), "the end of the input");
  CHECK_HAS(one("x+...+z"), "left out");
  CHECK_HAS(one("x -- y"), "error");
  CHECK_HAS(one("x /* y"), "never closed");
  CHECK_HAS(one("2e3", "e,x"), "'2e3' is ambiguous");
  CHECK_HAS(one("2e-3", "e,x"), "ambiguous");
  CHECK_HAS(one("2e1", "e1,x"), "ambiguous");
  CHECK_HAS(one("x\\\ny", "x,y,xy"), "broken over two lines");
}

TEST_CASE("limits are told apart from errors") {
  const auto nested = [](std::size_t depth) {
    return std::string(depth, '(') + "x" + std::string(depth, ')');
  };
  CHECK(one(nested(5000)) == "x");
  CHECK_HAS(one(nested(100'000)), "limit: f:3:10001: brackets");
  CHECK(one("x^16777216") == "x^16777216");
  CHECK_HAS(one("x^16777217"), "limit");
  CHECK_HAS(one("x^99999999999999999999999"), "limit");
  CHECK_HAS(basis("G[1]=x99999999999"), "limit");
  CHECK_HAS(problem("x\n" + std::string(1'000'000, '7') + "\nx"), "limit: f:2:1");
  CHECK_HAS(problem("ring r=0,x(1..2000000000),dp;"), "limit");
  std::string doubling = "ring r=0,x,dp; poly f0=x;";
  for (int i = 0; i < 60; ++i) {
    const std::string last = "f" + std::to_string(i);
    doubling += "poly f" + std::to_string(i + 1) + "=" + last + "+" + last + ";";
  }
  CHECK_HAS(problem(doubling + "ideal I=f60;"), "limit");
}

}  // namespace gbcert::common::testing

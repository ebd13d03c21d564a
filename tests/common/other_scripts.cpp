// Scripts of Sage, Magma, Maple, Mathematica and Julia.
#include "tests/common/expand.hpp"

namespace gbcert::common::testing {
namespace {

void check_refused(const std::string& head, std::initializer_list<const char*> bodies) {
  for (const char* body : bodies) CHECK_HAS(problem(head + body), "error: f");
}

}  // namespace

TEST_CASE("Sage") {
  CHECK(problem("R = PolynomialRing(GF(2^31-1), 2, 'u', order='deglex')\na, b = R.gens()\n"
                "(R*(a**2, b/2)).groebner_basis()") ==
        "u0,u1 | 2147483647 | deglex | u0^2, 1/2*u1");
  CHECK(problem("R = QQ['x,y']\nv = R.gens()\nfor g in R.ideal([v[1]] + [v[0]]).groebner_basis():\n"
                "    print(g)") == "x,y | 0 | grevlex | y, x");
  CHECK_HAS(problem("R.<x,y,z> = PolynomialRing(QQ, order='lex(1),degrevlex(2)')\nI = R.ideal(x)"),
            R"([[1,0,0]], "ties": "grevlex")");
  CHECK(problem("R = PolynomialRing(QQ, 2, 'yx')\nR.inject_variables()\nI = R.ideal(x)") ==
        "y,x | 0 | grevlex | x");
  const std::string ring = "R.<x,y> = QQ[]\n";
  CHECK(polynomials(problem(ring + "L = [x]\nprint(len(L))\nideal(L).groebner_basis()")) == "x");
  check_refused(
      ring,
      {"L = [x]\nM = L\nM.append(y)\nideal(L).groebner_basis()",
       "L = [x]\ndef f():\n  L.pop()\nf()\nideal(L).groebner_basis()",
       "f = x\nf += 1\nideal(f).groebner_basis()", "for x in [y]: pass\nideal(x).groebner_basis()",
       "I = ideal(x)\nI.radical().groebner_basis()", "I = ideal(x)\n(I^2).groebner_basis()",
       "ideal(x).groebner_basis(deg_bound=1)", "ideal(0.5*x).groebner_basis()",
       "ideal(2).groebner_basis()", "ideal(x^^2).groebner_basis()",
       "S.<x,y> = R.quotient(y)\nideal(x).groebner_basis()"});
  CHECK_HAS(problem("from sage.all import *\nR = QQ['x']\nx, = R.gens()\nI = R.ideal(1/3*x)"),
            "float");
  CHECK_HAS(problem("R = PolynomialRing(QQ, 2, 3, 'x')\nI = R.ideal(R.gens())"), "error: f");
}

TEST_CASE("Sage in plain Python, where 1/3 is a float and ^ is no power") {
  const std::string ring = "R = PolynomialRing(QQ, 'x,y')\nx, y = R.gens()\n";
  CHECK(polynomials(problem(ring + "I = R.ideal(x^2-2^3, y-1/3)")) == "x^2-8, y-1/3");
  for (const std::string imports : {"from sage.all import *\n", "from sage.rings.all import *\n",
                                    "import sage.all  # R.<x,y>\n"}) {
    CHECK(polynomials(problem(imports + ring + "I = R.ideal(x**2-2**3)")) == "x^2-8");
    CHECK_HAS(problem(imports + ring + "I = R.ideal(x-1/3)"), "float");
    for (const char* body :
         {"I = R.ideal(x-2^3)", "c = 2^3\nI = R.ideal(x-c)", "I = R.ideal(x^2)"}) {
      CHECK_HAS(problem(imports + ring + body), "exclusive or");
    }
    CHECK_HAS(problem(imports + "R = PolynomialRing(GF(2^5), 'x')\nI = R.ideal(R.gens())"),
              "exclusive or");
  }
}

TEST_CASE("an entry of a Singular ideal has one index") {
  const std::string head = "ring r = 0,(x,y),dp; ideal i = x, y;\n";
  CHECK(polynomials(problem(head + "i[1] = x2; std(i);")) == "x^2, y");
  check_refused(head, {"i[1][2] = x2; std(i);", "i[1,2] = x2; std(i);"});
}

TEST_CASE("a decimal zero has no denominator") {
  CHECK(polynomials(problem("x\n5\nx^2-.0, x-.00, x-0.0")) == "x^2, x, x");
}

TEST_CASE("Magma") {
  CHECK(problem("P<[x]> := PolynomialRing(GF(7), 2, \"glex\");\nL := [x[1]] cat [P | x[2]];\n"
                "GroebnerBasis(L : Al := \"Direct\");") == "x_1,x_2 | 7 | deglex | x_1, x_2");
  check_refused(
      "P<x,y> := PolynomialRing(Rationals(), 2);\nL := [x];\n",
      {"Append(~L, y); GroebnerBasis(L);", "L cat:= [y]; GroebnerBasis(L);",
       "for k in [1] do print k; L := [y]; end for; GroebnerBasis(L);", "GroebnerBasis(L, 2);",
       "[GroebnerBasis(L) : L in [[y]]];", "Q<x,y> := quo<P | y>; GroebnerBasis([x]);"});
}

TEST_CASE("Maple") {
  CHECK(problem("v := y, x: F := {x-y^2}: o := grlex(v): Groebner:-Basis([op(F), 1/2], o);") ==
        "y,x | 0 | deglex | -y^2+x, 1/2");
  CHECK(problem("a := 2: a := 'a': Groebner[Basis]([a], plex(a));") == "a | 0 | lex | a");
  check_refused("with(Groebner):\n",
                {"F := [x-y]: y := 2: Basis(F, plex(x));", "Basis([x[1]-x_1], plex(x[1]));",
                 "F := [x]: for k to 2 do F := [y]: end do: Basis(F, plex(x,y));",
                 "Basis([x], plex(op({y,x})));", "Basis([x*I], plex(x));",
                 "Basis([x], plex(x)); Basis([x], plex(y,x));", "Basis([x], wdeg([1],[x]));"});
}

TEST_CASE("Mathematica") {
  CHECK(problem("e = x/2 y == 1 (* a (* b *) *)\nGroebnerBasis[{e, x\n (y + 1)}, {x, y}]") ==
        "x,y | 0 | lex | 1/2*x*y-1, x*y+x");
  CHECK(problem("f = x\n-y\nGroebnerBasis[f, {y, x}] // Expand") == "y,x | 0 | lex | x");
  check_refused(
      "",
      {"GroebnerBasis[{x - t}, {x}, {t}]", "GroebnerBasis[{x - I}, {x, I}]",
       "f = {x - a}; a = 2; GroebnerBasis[f, {x, a}]", "GroebnerBasis[{x**y}, {x, y}]",
       "L = {x}; AppendTo[L, y]; GroebnerBasis[L, {x, y}]", "e = x == 1; GroebnerBasis[{e^2}, {x}]",
       "SetOptions[GroebnerBasis, Modulus -> 2]; GroebnerBasis[{x}, {x}]",
       "GroebnerBasis[{x}, {x}, CoefficientDomain -> Integers]"});
}

TEST_CASE("Julia") {
  const std::string ring = "using Oscar\nR, (a, b) = polynomial_ring(QQ, [\"x\", \"y\"])\n";
  CHECK(problem(ring + "groebner([2a^2 - 1//3, 2(a + b)])") ==
        "x,y | 0 | lex | 2*x^2-1/3, 2*x+2*y");
  CHECK(problem(ring + "groebner_basis(ideal(R, [a]))") == "x,y | 0 | grevlex | x");
  CHECK_HAS(problem(ring + "groebner([a], ordering=Lex(b, a))"), "[[0,1], [1,0]]");
  check_refused(ring, {"groebner([1/3*a])", "groebner([1//2a])", "groebner([a^2b])",
                       "groebner([2^64*a])", "groebner([a -b])", "groebner([2e3*a])",
                       "groebner([a/2//3])", "L = [a]\npush!(L, b)\ngroebner(L)",
                       "L = [a]\nL[1] = b\ngroebner(L)", "groebner([a], ordering=Lex(a))"});
}

}  // namespace gbcert::common::testing

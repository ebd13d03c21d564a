// Singular and Macaulay2 scripts.
#include "tests/common/expand.hpp"

namespace gbcert::common::testing {
namespace {

std::string singular(const std::string& body, const std::string& ideal = "") {
  return polynomials(problem("ring R = 0, (x,y,z), dp;\n" + body, {"", "", "", ideal}));
}

std::string macaulay2(const std::string& body, const std::string& ideal = "") {
  return polynomials(problem("R = QQ[x,y,z]\n" + body, {"", "", "", ideal}));
}

}  // namespace

TEST_CASE("Singular's rings") {
  const auto ring = [](const std::string& text) { return problem(text + "; ideal I = 0;"); };
  CHECK(ring("ring r") == "x,y,z | 32003 | grevlex | 0");
  CHECK(ring("ring r = (ZZ/7)[a,b]") == "a,b | 7 | grevlex | 0");
  CHECK(ring("int n = 2; ring r = (0), (x(1..n), y(2..1)(1)), (c,Dp)") ==
        "x_1,x_2,y_2_1,y_1_1 | 0 | deglex | 0");
  CHECK_HAS(ring("ring r = 0,(a,b,c),(dp(2),lp)"), R"([[1,1,0], [1,0,0]], "ties": "lex")");
  CHECK_HAS(ring("ring r = 0,(a,b,c),wp(2,3,4)"), R"([[2,3,4], [2,3,0]], "ties": "lex")");
  CHECK_HAS(ring("ring r = 0,(a,b,c),(a(0,1),dp)"), R"([[0,1,0]], "ties": "grevlex")");
  CHECK_HAS(problem("ring r = 0,(a,b),wp(1,3); ideal I = a;", {"", "b,a", "", ""}), "weights");
  CHECK_HAS(ring("ring r = 0,(a,b),Wp(1,0)"), "positive weights");
  CHECK_HAS(ring("ring r = 0,(a,b),ds"), "f:1:18: ds is a local order");
  CHECK_HAS(ring("ring r = 0,(a,b),M(-1,0,0,1)"), "local order");
  CHECK_HAS(ring("ring r = 0,(a,b,c),wp(1,2)"), "covers 2 of the 3");
  CHECK_HAS(ring("ring r = (0,t),(a,b),dp"), "parameters");
  CHECK_HAS(ring("ring r = integer,(a,b),dp"), "'integer' are not supported");
}

TEST_CASE("Singular's polynomials are read as Singular reads them") {
  CHECK(singular("ideal I = 1/2x2y-3z, x*y^2;") == "1/2*x^2*y-3*z, x*y^2");
  CHECK(singular("ideal I = 2x^2, xy^2, x2^3, 2/3^2*x;") == "4*x^2, x^2*y^2, x^6, 4/9*x");
  CHECK(singular("int n = 3; poly f = x+1; ideal I = f^2, n*y^n, x/n;") ==
        "x^2+2*x+1, 3*y^3, 1/3*x");
  CHECK(singular("ideal I = 4294967296*2*x, x*65536*65536;") == "8589934592*x, 4294967296*x");
  CHECK(polynomials(problem("ring r=0,(e,x,x2),dp; ideal I = 2e3, 2e-3, x2;")) ==
        "2*e^3, 2*e-3, x2");
  CHECK_HAS(problem("ring r=0,(x,x2),dp; ideal I = 2x2;"), "ambiguous");
  CHECK_HAS(singular("ideal I = x+(3+4)/2;"), "rounds");
  CHECK_HAS(singular("ideal I = x+2^40;"), "overflows");
  CHECK_HAS(singular("ideal I = x/2/3;"), "write brackets");
  CHECK_HAS(singular("ideal I = x/2y;"), "error");
}

TEST_CASE("Singular's statements") {
  CHECK(singular(
            "option(redSB); short=0; ideal I = x; ideal G = std(I); \"a;b\"; poly r = reduce(y,G);"
            "int d = dim(G); print(G); quit; I = y;") == "x");
  CHECK(singular("std(ideal(x,y));") == "x, y");
  CHECK(singular("ideal I = x; ideal J = I + ideal(y), z;", "J") == "x, y, z");
  CHECK(singular("ideal I = x; ideal J = radical(I);", "I") == "x");
  CHECK(singular("ideal I = x; std(I + ideal(y));") == "x, y");
  CHECK(singular("ideal I = x; \"exit\"; I = I, y;") == "x, y");
  CHECK(singular("ideal I; I[1] = x; I[3] = y; I[1] = z; std(I);") == "z, 0, y");
  CHECK(singular("poly f = x; ideal I = f; f = y; std(I + f);") == "x, y");
  CHECK_HAS(singular("ideal I = x; ideal J = y;"), "several candidate ideals (I, J)");
  CHECK_HAS(singular("ideal I = x; ideal J = radical(I);"), "several candidate ideals");
  CHECK_HAS(singular("ideal I = x;", "K"), "no ideal 'K'");
  CHECK_HAS(singular("ideal I = x, 0, y; I = I + z; I[2] = 1; std(I);"), "error");
  CHECK_HAS(singular("ideal I = x; std(I + y + z);"), "write ideal(...)");
  CHECK_HAS(singular("ideal I = x, y; std(I^2);"), "error");
  CHECK_HAS(singular("ideal I = x; std(I, y);"), "error");
  CHECK_HAS(singular("int n = 1; n++; ideal I = x^n;"), "error");
  CHECK_HAS(singular("ideal I = x; qring Q = std(I);"), "'qring' may change the problem");
  CHECK_HAS(singular("degBound = 2; ideal I = x;"), "error");
  CHECK_HAS(singular("ideal I = cyclic(3);"), "cyclic");
  CHECK_HAS(singular("ideal I = jacob(x*y); std(I);"), "gbcert.lib");
  CHECK_HAS(singular("poly f = diff(x,y); ideal I = f;"), "'diff'");
  CHECK_HAS(singular("poly f = x\nideal I = y; std(I);"), "f:3:1");
  CHECK_HAS(singular("ideal I = x, // a \\\n y,\n z;"), "f:2:19: this backslash");
  CHECK_HAS(singular("ideal I = x // a\r + 1\n;"), "f:2:17: systems disagree");
  CHECK_HAS(singular("ideal I = x y;"), "error");
}

TEST_CASE("what comes before the request counts only if it may change the problem") {
  const std::string ideal = "ideal I = x; ";
  CHECK(singular(ideal + "for (int k=1; k<3; k++) { print(I); } std(I);") == "x");
  CHECK(singular("proc p { I = y; }\n" + ideal + "std(I); p();") == "x");
  CHECK(singular("proc p(ideal J) { print(J); }\n" + ideal + "p(I); std(I);") == "x");
  CHECK_HAS(singular("proc p { I = y; }\n" + ideal + "p(); std(I);"), "may change 'I'");
  CHECK_HAS(singular("proc p { q(); }\nproc q { I = y; }\n" + ideal + "p(); std(I);"), "error");
  CHECK_HAS(singular(ideal + "if (1) { I = y; } std(I);"), "may change 'I'");
  CHECK_HAS(singular(ideal + "for (int k=1; k<3; k++) { std(I); I = I, y; }"), "may change 'I'");
  CHECK_HAS(singular(ideal + "execute(\"I = y;\"); std(I);"), "'execute'");
  CHECK_HAS(singular(ideal + "< \"more.sing\"; std(I);"), "error");
  CHECK_HAS(singular("proc std(ideal J) { return(J^2); }\n" + ideal + "std(I);"), "of its own");
  CHECK_HAS(singular("poly f = x; ring S = 0,(y,x),lp; std(ideal(f));"), "before this ring");
}

TEST_CASE("of two requests the second must build on the first") {
  const std::string first = "ideal I = x; ideal G = std(I); ";
  CHECK(singular(first + "dim(std(I)); ideal E = eliminate(G,y); std(E);") == "x");
  CHECK_HAS(singular(first + "ideal J = y; std(J);"), "second basis");
  CHECK_HAS(singular(first + "qring Q = G; ideal J = y; std(J);"), "second basis");
  CHECK(singular(first + "ideal J = y; std(J);", "J") == "y");
  const auto source = Source::from_text("f", "ring r;\nideal I = x;\n\nstd(I);");
  CHECK(read_problem(source).notes.at(0) ==
        "f: taking the ideal I of line 2, whose basis is asked for on line 4");
}

TEST_CASE("Macaulay2's rings") {
  const auto ring = [](const std::string& text) { return problem(text + "\nI = ideal 0"); };
  CHECK(ring("p = 7; kk = ZZ/p\nR = kk[a..c, MonomialOrder => Lex]") == "a,b,c | 7 | lex | 0");
  CHECK(ring("(GF 5)[x_1..x_2, y_(1,1)..y_(1,2)]") == "x_1,x_2,y_1_1,y_1_2 | 5 | grevlex | 0");
  CHECK_HAS(ring("R = QQ[a,b,c,MonomialOrder=>Eliminate 2]"), R"([[1,1,0]], "ties": "grevlex")");
  CHECK_HAS(ring("R = QQ[a,b,c,MonomialOrder=>{Lex=>1}]"), R"([[1,0,0]], "ties": "grevlex")");
  CHECK_HAS(ring("R = QQ[a,b,MonomialOrder=>GRevLex,Degrees=>{2,3}]"), R"([[2,3]], "ties": "lex")");
  CHECK_HAS(ring("R = QQ[a,MonomialOrder=>RevLex,Global=>false]"), "local order");
  CHECK_HAS(ring("R = QQ[a,b]/(a*b)"), "quotient ring");
  CHECK_HAS(ring("R = QQ[t][a]"), "parameters");
  CHECK_HAS(ring("K = frac(QQ[t])\nR = K[a]"), "parameters");
  CHECK_HAS(ring("R = ZZ[a]"), "'ZZ' are not supported");
  CHECK_HAS(ring("R = QQ[a,SkewCommutative=>true]"), "SkewCommutative");
}

TEST_CASE("Singular's fractions are single tokens, and its declarations start at zero") {
  CHECK_HAS(singular("ideal I = x^4/2;"), "write (x^2)/3");
  CHECK(singular("ideal I = (x^4)/2, x^4 / 2;") == "1/2*x^4, 1/2*x^4");
  CHECK(singular("poly f; int n; n = n + 2; f = f + x^n; std(f);") == "x^2");
}

TEST_CASE("A basis that a function asks for is not taken for that of the script's ideal") {
  const std::string procedure = "ideal I = x; proc go(ideal B) { return(std(B + y)); } ";
  CHECK_HAS(singular(procedure + "go(I);"), "a function that this calls");
  CHECK_HAS(singular(procedure + "proc outer() { go(I); } outer(); std(I);"), "a function that");
  CHECK(singular(procedure + "std(I); go(I);") == "x");
  CHECK_HAS(macaulay2("I = ideal x\ngo = B -> gb(B^2)\ngo I"), "a function that this calls");
}

TEST_CASE("A function that is called on the spot has its effects") {
  CHECK_HAS(macaulay2("I = ideal x\nG = (I -> gb I) ideal y"), "may change 'I'");
  CHECK_HAS(macaulay2("f = x\nu = (k -> f = y) 1\ngb ideal f"), "may change 'f'");
  CHECK_HAS(problem("F := [x]: G := (F -> Basis(F, plex(x)))([x^2]): Basis(F, plex(x));"),
            "may change 'F'");
}

TEST_CASE("Sage's blocks may assign before they ask, and its variables may come from any ring") {
  const std::string start = "x, y = QQ['x,y'].gens()\nI = ideal(x)\n";
  CHECK(problem(start + "I.groebner_basis()") == "x,y | 0 | grevlex | x");
  for (const std::string block : {"try:", "with a:", "if a:\n  pass\nelse:"}) {
    CHECK_HAS(problem(start + block + "\n  I = ideal(y)\n  I.groebner_basis()"), "may change 'I'");
  }
}

TEST_CASE("Singular empties a name that is declared again, and runs a procedure's string") {
  CHECK_HAS(singular("ideal I = x; ideal I = std(I);"), "may change 'I'");
  CHECK_HAS(singular("poly f = x; poly f = f + y; std(f);"), "declaring it again");
  CHECK(singular("ideal I = x; ideal I = y; I = std(I);") == "y");
  CHECK_HAS(singular("poly f = x; proc p = \"f = y;\"; p(); std(f);"), "'proc' may change");
}

TEST_CASE("Macaulay2's ideals of numbers, and its assignments by a function") {
  CHECK_HAS(macaulay2("gb ideal(2, 4)"), "these are numbers");
  CHECK_HAS(macaulay2("n = 1\nu = symbol n; u <- 2\ngb ideal(x^n)"), "error: f:3:");
  CHECK(macaulay2("gb ideal(2_R, 4)") == "2, 4");
  CHECK_HAS(macaulay2("n = 1\nglobalAssign(symbol n, 2)\ngb ideal(x^n)"), "globalAssign");
}

TEST_CASE("Singular.jl's ideals are not given Oscar's order") {
  CHECK_HAS(problem("R, (x, y) = polynomial_ring(QQ, [:x, :y], ordering = :lex)\n"
                    "I = Ideal(R, x - y^2)\nstd(I)"),
            "Singular.jl");
}

TEST_CASE("Macaulay2's statements") {
  CHECK(macaulay2("f = x +\n y -- a\n-* b *- I = ideal(f\n -z, 1_R);\nG = gens gb I\nprint G") ==
        "x+y-z, 1");
  CHECK(macaulay2("L = {x, y}\nI = ideal L + ideal matrix{{z}}\nd = dim I\nend\nI = 3") ==
        "x, y, z");
  CHECK(macaulay2("print toString gens gb ideal(x^2, y)") == "x^2, y");
  CHECK(macaulay2("I = ideal x\nJ = ideal(y)", "J") == "y");
  CHECK_HAS(macaulay2("I = ideal x\nJ = saturate(I, y)"), "several candidate ideals (I, J)");
  CHECK(macaulay2("f = x\n + y\nI = ideal f") == "x");
  CHECK(macaulay2("I = ideal x\nI = I + ideal y") == "x, y");
  CHECK(macaulay2("x = 2\nI = ideal(x*y)") == "2*y");
  CHECK(macaulay2("use R\nprint(toString(ideal(x)))") == "x");
  CHECK(macaulay2("I = ideal x\nfor i to 3 do print i\ngb(I, Strategy => LongPolynomial)") == "x");
  CHECK_HAS(macaulay2("f = x + w\nI = ideal f"), "f:2:9: unknown variable 'w'");
  CHECK_HAS(macaulay2("S = R/ideal(y^2)\ngb ideal x"), "quotient ring");
  CHECK_HAS(macaulay2("use(R/(y^2))\nI = ideal x"), "quotient ring");
  CHECK_HAS(macaulay2("S = ((R))/(y^2)\nI = ideal x", "I"), "f:2:");
  CHECK_HAS(macaulay2("I = ideal x*y"), "write brackets");
  CHECK_HAS(macaulay2("I = ideal(matrix{{x}} + matrix{{y}})"), "of sums");
  for (const char* text :
       {"print((ideal(x))*y)", "print(y*ideal(x))", "print radical ideal(x^2)", "I = ideal(x,y)^2",
        "I = ideal(x,y)\ngens gb I^2", "I = ideal(x,y)\ngb(I)^2", "gb ideal((x-1)(x-2))",
        "gb ideal(x**2)", "I = ideal x\ngb(I, DegreeLimit => 1)",
        "I = ideal x\nscan({1}, i -> I = ideal y)\ngb I",
        "f_1 = x\nk = 1\nf_k = y\ngb ideal(f_1)"}) {
    CHECK_HAS(macaulay2(text), "error: f");
  }
}

}  // namespace gbcert::common::testing

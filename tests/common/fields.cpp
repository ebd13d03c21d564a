// Fields with a generator or with parameters, from scripts, options and printed bases.
#include "tests/common/expand.hpp"

namespace gbcert::common::testing {
namespace {

std::string over(const std::string& text, const std::string& parameters = "",
                 const std::string& minpoly = "", const std::string& variables = "") {
  return problem(text, {"", variables, "", "", parameters, minpoly, true});
}

std::string with_parameters(const std::string& text) { return basis(text, "x,y,u,v", "", {2}); }

std::string with_generator(const std::string& text) { return basis(text, "x,y,a", "", {0, true}); }

}  // namespace

TEST_CASE("Symbols from the options") {
  CHECK(over("u*x - y/v", "v,u") == "x,y | 0(v,u) | - | x*u-y/v");
  CHECK(over("x,y\n7\nx - a*y", "", "a^2+1") == "x,y | 7(a) mod a^2+1 | - | x-y*a");
  CHECK(over("u,x,y\n0\nu*x - y", "u") == "x,y | 0(u) | - | x*u-y");
  CHECK(over("u*x - y", "u", "", "y,u,x") == "y,x | 0(u) | - | -y+x*u");
  CHECK(over("[x**2 + I*y]", "", "I^2 = -1") == "x,y | 0(I) mod I^2+1 | - | x^2+y*I");
  CHECK_HAS(over("ring r = 0,(x,u,y),(a(1,2,3),lp); ideal I = u*x;", "u"), "[[1,3]]");
  CHECK(over("ring r = (0,v),(x,u),dp; ideal I = u*x-v;", "u") == "x | 0(v,u) | grevlex | x*u-v");
  CHECK_HAS(over("x - a", "u", "a^2+1"), "--minpoly: a tower");
  CHECK_HAS(over("x - a", "", "a^2+b"), "has one variable");
  CHECK_HAS(over("x - a", "", "a2+1"), "'a2' may be a name or a power");
  CHECK_HAS(over("x - a", "", "a4+a+1"), "'a4' may be a name or a power");
  CHECK(over("x - a2", "", "a2^2+1") == "x | 0(a2) mod a2^2+1 | - | x-a2");
  CHECK_HAS(over("x - a", "", "3"), "must not be a number");
  CHECK_HAS(over("x - a", "", "a+1/a"), "only numbers may divide");
  CHECK_HAS(over("x\n0\nx", "x"), "no variables");
  CHECK_HAS(over("x/y - u", "u"), "f:1:3: not a non-zero constant");
  CHECK_HAS(over("x/uv", "u,v", "", "x"), "how much of this word divides");
  CHECK_HAS(problem("x - u", {"", "", "", "", "u"}), "parameters are not supported here");
}

TEST_CASE("Symbols from a library's parts, and from JSON") {
  ReadOptions allowed;
  allowed.allows_field_symbols = true;
  const Problem parts = read_parts({{"x"}, {"u*x - v"}, "7", "lex", {"u", "v"}}, allowed);
  CHECK(parts.variables.joined() == "x, u, v");
  CHECK(parts.ordinary_count() == 1);
  CHECK(read_parts({{"x"}, {"x - a"}, "0", "lex", {}, "a^2+1"}, allowed).coefficients.minpoly);
  CHECK_THROWS_AS(read_parts({{"x"}, {"x"}, "0", "lex", {"x"}}, allowed), InputError);
  CHECK_THROWS_AS(read_parts({{"x"}, {"x"}, "0", "lex", {"u"}}), InputError);
  const std::string rest = R"(, "variables": ["x"], "basis": ["(a)*x-1"]})";
  CHECK(over(R"({"parameters": ["a"])" + rest) == "x | 0(a) | - | x*a-1");
  CHECK(over(R"({"minpoly": "a^2-2")" + rest) == "x | 0(a) mod a^2-2 | - | x*a-1");
  CHECK_HAS(over(R"({"parameters": ["u"], "minpoly": "a^2-2")" + rest), "tower");
  CHECK_HAS(over(R"({"parameters": ["x", "a"])" + rest), "cannot be a variable too");
}

TEST_CASE("Singular's fields") {
  CHECK(over("ring r = (0,u,v),(x,y),lp; ideal I = x/2u + 1/2v*y, x/u2v;") ==
        "x,y | 0(u,v) | lex | 1/2*x/u+1/2*y*v, x/u^2/v");
  CHECK(over("ring r = (7,t(1..2)),x,dp; number c = t(1)/t(2); std(c*x);") ==
        "x | 7(t_1,t_2) | grevlex | x*t_1/t_2");
  CHECK(over("ring r = (0,a),x,dp; minpoly = a2+1; ideal I = ax;") ==
        "x | 0(a) mod a^2+1 | grevlex | x*a");
  CHECK(over("ring r = (2^3,w),x,dp; ideal I = x+w;") == "x | 2(w) mod w^3+w+1 | grevlex | x+w");
  CHECK(over("ring r = (9,a),x,dp; ideal I = x;") == "x | 3(a) mod a^2-a-1 | grevlex | x");
  CHECK_HAS(over("ring r = (2^16,a),x,dp; ideal I = x+a;"), "modulus of GF(2^16) is left");
  const std::string ring = "ring r = (0,a),x,dp; ";
  CHECK_HAS(over(ring + "ideal I = x-a; minpoly = a2+1; std(I);"), "deletes all");
  CHECK_HAS(over(ring + "minpoly = a2+x; ideal I = x;"), "parameter alone");
  CHECK_HAS(over(ring + "minpoly = a2+1; minpoly = a2+2; ideal I = x;"), "tower");
  CHECK_HAS(over(ring + "if (1) { minpoly = a2+1; } ideal I = x;"), "error: f:1:");
  CHECK_HAS(over("ring r = (0,a,b),x,dp; minpoly = a2+1; ideal I = x;"), "tower");
  CHECK_HAS(over("ring r = (0,x),x,dp; ideal I = x;"), "error: f:1:");
}

TEST_CASE("Macaulay2's fields") {
  const std::string rest = "\nR = K[x]\ngb ideal(a*x - 1)";
  for (const std::string field : {"GF 9", "GF(3, 2)", "GF 3^2", "GF(ZZ/3[a]/(a^2-a-1))"}) {
    CHECK(over("K = " + field + rest) == "x | 3(a) mod a^2-a-1 | grevlex | x*a-1");
  }
  CHECK(over("A = QQ[a]\nK = toField(A/(a^3-2))" + rest) == "x | 0(a) mod a^3-2 | grevlex | x*a-1");
  CHECK(over("K = frac(ZZ[a,b])" + rest) == "x | 0(a,b) | grevlex | x*a-1");
  CHECK(over("R = GF(4, Variable => w)[x]\nI = ideal(x-w)") ==
        "x | 2(w) mod w^2+w+1 | grevlex | x-w");
  CHECK(over("A = ZZ/7[u]\nc = u^2\nR = (frac A)[x]\nI = ideal(1/c*x - u/2)") ==
        "x | 7(u) | grevlex | x/u^2-1/2*u");
  CHECK(over("R = (GF 9)[a,b]\nI = ideal(a-b)") == "a,b | 3 | grevlex | a-b");
  CHECK_HAS(over("K = GF(2, 20)" + rest), "--minpoly");
  CHECK_HAS(over("K = GF 7" + rest), "another field");
  CHECK_HAS(over("K = GF 9\nL = GF 27" + rest), "another field");
  CHECK_HAS(over("K = QQ[a]/(a^2+1)" + rest), "with toField");
  CHECK_HAS(over("K = frac((GF 4)[u])" + rest), "tower");
  CHECK_HAS(over("R = (GF 9)[x]\ngb ideal(a + 1)"), "elements of the field");
  for (const std::string quotient : {"x/a", "(x+1)*2/(2*a)", "f/a", "x/c"}) {
    CHECK_HAS(over("R = (GF 9)[x]\nf = x\nc = a\ngb ideal(" + quotient + ")"), "write (1/u)*x");
  }
}

TEST_CASE("Sage's fields") {
  const std::string rest = "\nR.<y> = K[]\nR.ideal(y/a - 1).groebner_basis()";
  const auto field = [&](const std::string& text) { return over(text + rest); };
  for (const char* text :
       {"K.<a> = GF(8)", "K = GF(2^3, 'a')\na = K.gen()", "K.<a> = GF(8, modulus=x^3+x+1)",
        "K.<a> = FiniteField(8, modulus=[1,1,0,1])",
        "P.<t> = GF(2)[]\nK.<a> = GF(2).extension(t^3+t+1)"}) {
    CHECK(field(text) == "y | 2(a) mod a^3+a+1 | grevlex | y/a-1");
  }
  for (const char* text : {"K.<a> = NumberField(x^2 + 5)", "K.<a> = QuadraticField(-5)",
                           "x = 2\nx = var('x')\nK.<a> = NumberField(x^2 + 5, embedding=1)",
                           "t = polygen(QQ)\nK.<a> = NumberField(t^2 + 5)"}) {
    CHECK(field(text) == "y | 0(a) mod a^2+5 | grevlex | y/a-1");
  }
  for (const char* text : {"A.<a> = QQ[]\nK = Frac(A)", "K.<a> = FunctionField(QQ)",
                           "K = QQ['a'].fraction_field()\nK.inject_variables()"}) {
    CHECK(field(text) == "y | 0(a) | grevlex | y/a-1");
  }
  CHECK_HAS(field("K.<a> = GF(8, modulus='random')"), "is left to the system");
  CHECK_HAS(field("K.<a> = GF(2^40)"), "is left to the system");
  CHECK_HAS(over("K.<a> = GF(2^17)" + rest, "", "a^17+a^3+1"), "2(a) mod a^17+a^3+1 |");
  CHECK_HAS(over("K.<a> = GF(2^17)" + rest, "", "a^2+a+1"), "needs the degree 17");
  CHECK_HAS(problem("K.<a> = GF(8)" + rest, {"", "", "5", "", "", "", true}), "--char does not go");
  CHECK(over("R.<y> = GF(2^40)[]\nI = R.ideal(y)") == "y | 2 | grevlex | y");
  CHECK_HAS(field("K.<a> = GF(8, modulus=x^2+x+1)"), "degree of this modulus");
  CHECK_HAS(field("P.<t> = GF(3)[]\nK.<a> = GF(4, modulus=t^2+t+1)"), "over another field");
  CHECK_HAS(field("K.<a> = CyclotomicField(5)"), "NumberField of its minimal polynomial");
  CHECK_HAS(field("K.<a> = QQ[]"), "Frac");
  CHECK_HAS(field("K.<a> = GF(8)\nL.<a> = GF(4)"), "another field");
}

TEST_CASE("Magma's fields") {
  const auto field = [](const std::string& text) {
    return over(text + ";\nP<x> := PolynomialRing(K, 1);\nGroebnerBasis([x/a - 1]);");
  };
  for (const char* text : {"K<a> := GF(8)", "K<a> := FiniteField(2, 3)",
                           "F := GF(2); Q<t> := PolynomialRing(F); K<a> := ext<F | t^3+t+1>"}) {
    CHECK(field(text) == "x | 2(a) mod a^3+a+1 | lex | x/a-1");
  }
  for (const char* text : {"K<a> := QuadraticField(-5)",
                           "Q<t> := PolynomialRing(Rationals()); K<a> := NumberField(t^2+5)"}) {
    CHECK(field(text) == "x | 0(a) mod a^2+5 | lex | x/a-1");
  }
  for (const char* text : {"K<a,b> := FunctionField(Rationals(), 2)",
                           "A<a,b> := PolynomialRing(Rationals(), 2); K := FieldOfFractions(A)"}) {
    CHECK(field(text) == "x | 0(a,b) | lex | x/a-1");
  }
  CHECK_HAS(field("K<a> := QuadraticField(12)"), "square-free");
  CHECK_HAS(field("K<a> := FunctionField(Rationals(), 2)"), "one name for each parameter");
}

TEST_CASE("Maple's and Mathematica's fields") {
  CHECK(over("Groebner[Basis]([b*x - 1/a], plex(x));") == "x | 0(b,a) | lex | x*b-1/a");
  const std::string request = "Groebner[Basis]([x - r], plex(x), characteristic = 7);";
  for (const std::string root : {"alias(r = RootOf(_Z^2+1)):", "r := RootOf(z^2+1, z):"}) {
    CHECK(over(root + request) == "x | 7(r) mod r^2+1 | lex | x-r");
  }
  CHECK(over("Groebner[Basis]([x - I], plex(x));") == "x | 0(I) mod I^2+1 | lex | x-I");
  CHECK(over("f := RootOf(_Z^2-2)*x: Groebner[Basis]([f - RootOf(_Z^2 - 2)^(-1)], plex(x));") ==
        "x | 0(alpha) mod alpha^2-2 | lex | x*alpha-1/alpha");
  CHECK_HAS(over("Groebner[Basis]([RootOf(_Z^2-2)*x - RootOf(_Z^2-2, index = 2)], plex(x));"),
            "tower");
  CHECK_HAS(over("n := 2: Groebner[Basis]([x - RootOf(_Z^2-n)], plex(x));"), "in _Z");
  CHECK_HAS(over("Groebner[Basis]([u*x - I], plex(x));"), "tower");
  CHECK_HAS(over("Groebner[Basis]([x - Pi], plex(x));"), "it is a constant");
  CHECK_HAS(over("divide(4, 2, 'r'):" + request), "may give it a value");
  CHECK_HAS(over("r := sqrt(2):" + request), "a function's value");
  CHECK(over("GroebnerBasis[{u x - 1}, {x}, CoefficientDomain -> RationalFunctions]") ==
        "x | 0(u) | lex | x*u-1");
  CHECK_HAS(over("GroebnerBasis[{u x - 1}, {x}]"), "would make it a last variable");
}

TEST_CASE("Julia's fields") {
  const auto field = [](const std::string& text) {
    return over("using Oscar\n" + text +
                "\nR, (x,) = polynomial_ring(K, [:x])\ngroebner([a*x - 1])");
  };
  CHECK(field("P, t = polynomial_ring(QQ, :t)\nK, a = number_field(t^2 + 5, \"a\")") ==
        "x | 0(a) mod a^2+5 | lex | x*a-1");
  CHECK(field("P, t = GF(2)[\"t\"]\nK, a = finite_field(t^2 + t + 1, :w)") ==
        "x | 2(w) mod w^2+w+1 | lex | x*w-1");
  CHECK(field("K, (a, b) = rational_function_field(QQ, [:a, :b])") == "x | 0(a,b) | lex | x*a-1");
  CHECK(field("A, (a, b) = polynomial_ring(QQ, [:a, :b])\nK = fraction_field(A)") ==
        "x | 0(a,b) | lex | x*a-1");
  CHECK_HAS(field("K, a = finite_field(2, 3, \"a\")"), "is left to the system");
}

TEST_CASE("In a script a symbol may have a negative exponent") {
  CHECK(polynomials(over("ring r = (0,u),x,dp; ideal I = 3*u^-2*x - u^(-1);")) == "3*x/u^2-1/u");
  CHECK(polynomials(over("R = (GF 9)[x]; I = ideal(x*a^-2 + 1)")) == "x/a^2+1");
  CHECK_HAS(over("ring r = (0,u),x,dp; ideal I = x^-1;"), "f:1:32: not a non-zero constant");
  CHECK_HAS(over("ring r = (0,u),x,dp; ideal I = x - u^-1^2;"), "a power of a power");
  CHECK_HAS(over("ring r = (0,u),x,dp; ideal I = x - 2^-1;"), "not negative");
}

TEST_CASE("Bases over a field with symbols, as systems print them") {
  CHECK(polynomials(with_parameters("G[1]=1/(2uv2)*x2+(u)/2*y+(u2)/(v)")) ==
        "1/2*x^2/u/v^2+1/2*y*u+u^2/v");
  CHECK(polynomials(with_parameters("(u2)*x2,(v)*y")) == "x^2*u^2, y*v");
  CHECK(polynomials(with_generator("G[1]=(1/2a)*x2+a5*y")) == "1/2*x^2*a+y*a^5");
  CHECK(polynomials(with_parameters("| 1/2uv2x+u/2y+u/v (-1)/uxy+3/2uy 1/2x-uvy |")) ==
        "1/2*x/u/v^2+1/2*y*u+u/v, -x*y/u+3/2*y/u, 1/2*x-y*u*v");
  CHECK(polynomials(with_generator("| 1/2ax2+(1/3a+1)y |")) == "1/2*x^2*a+1/3*y*a+y");
  CHECK(with_parameters("GroebnerBasis([x - u/v], x, y, domain='ZZ(u,v)', order='lex')") ==
        "x,y | 0(u,v) | lex | x-u/v");
  CHECK(with_generator("Ideal (x - a) of Multivariate Polynomial Ring in x, y over Number Field in "
                       "a with defining polynomial x^2 + 5") == "x,y | 0(a) mod a^2+5 | - | x-a");
  CHECK(with_generator("ring r = (0,a),(x,y),lp; minpoly = a2+1; ideal G = x-a;") ==
        "x,y | 0(a) mod a^2+1 | lex | x-a");
  CHECK(with_parameters("x,u,y\n0\nx-u*v") == "x,y | 0 | - | x-u*v");
  CHECK_HAS(with_generator("ring r = (0,b),(x,y),lp; ideal G = x;"), "the problem's lacks: b");
}

TEST_CASE("A basis file says whether it has stated its whole field") {
  const auto states_field = [](const std::string& text) {
    return read_basis(Source::from_text("f", text), Variables({"x", "u"}), {}, {1})
        .symbols.has_value();
  };
  CHECK(states_field("ring r = 0,x,lp; ideal G = x;"));
  CHECK(!states_field("ring r = 0,(x,u),lp; ideal G = x;"));
  CHECK(!states_field("x\n0\nx-1"));
  CHECK(!states_field("x-1"));
}

TEST_CASE("Macaulay2's gb takes an ideal of an earlier ring") {
  CHECK(problem("R = QQ[x,y]\nI = ideal(x-y)\nS = ZZ/7[y,x]\ngb I") == "x,y | 0 | grevlex | x-y");
  CHECK_HAS(problem("R = QQ[x,y]\nI = ideal(x-y)\nS = ZZ/7[y,x]\nI = sub(I, S)\ngb I"), "error");
}

}  // namespace gbcert::common::testing

// msolve's format, plain lists, encodings and the options that go with a problem.
#include "tests/common/expand.hpp"

namespace gbcert::common::testing {

TEST_CASE("msolve's format") {
  CHECK(problem("x,y\n007\nx^2-y,\n0,\nx") == "x,y | 7 | - | x^2-y, 0, x");
  CHECK(problem("# a\nx, y,\n0,\n\nx +\n y\n -1, # b\ny,\n") == "x,y | 0 | - | x+y-1, y");
  CHECK(problem("x\n5\n") == "x | 5 | - | ");
  CHECK(problem("ring,QQ\n0\nring-QQ") == "ring,QQ | 0 | - | ring-QQ");
  CHECK(problem("x,y\n0\nx-y", {"", "y,x", "3", ""}) == "y,x | 3 | - | -y+x");
  CHECK_HAS(problem("x,y\n0\nx+y\nx-y"), "f:4:1: a comma or an operator is missing");
  CHECK_HAS(problem("x,y\n0\nx,,y"), "f:3:3");
  CHECK_HAS(problem("x,x\n0\nx"), "f:1:3: the variable 'x' is listed twice");
}

TEST_CASE("a damaged header never passes for a list of polynomials") {
  for (const char* text : {"x,y\nx^2-y,\nx*y", "x,y\n2x+y", "x,y\n3-x", "x y\n0\nx", "x,y\n-7\nx",
                           "x;y\n0\nx", "My system\nx,y\n0\nx", "0\nx,y\nx+y", "x,y", ""}) {
    CHECK_HAS(problem(text), "error: f:");
  }
}

TEST_CASE("plain lists") {
  CHECK(problem("y+x = 1\n-x*y\n2z") == "y,x,z | 0 | - | y+x-1, -y*x, 2*z");
  CHECK(problem("x+1, y+\n2,\nx\n-y") == "x,y | 0 | - | x+1, y+2, x-y");
  CHECK(problem("x^2\n  - y\ny^2\n+ 1") == "x,y | 0 | - | x^2-y, y^2+1");
  CHECK(problem("F = [x^2 == 1,\n y\n -1];") == "x,y | 0 | - | x^2-1, y-1");
  CHECK(problem("ideal(x^2, y)") == "x,y | 0 | - | x^2, y");
  CHECK(problem("x[1] = x[2]^2\nx[2] = 3") == "x_1,x_2 | 0 | - | x_1-x_2^2, x_2-3");
  CHECK(problem("x\n2xy^2", {"", "y,x", "5", ""}) == "y,x | 5 | - | x, 2*y^2*x");
  CHECK(problem("x,y\n1", {"plain", "", "", ""}) == "x,y | 0 | - | x, y, 1");
  CHECK(problem("x//(2)+y // (a remark)") == "x,y | 0 | - | 1/2*x+y");
  CHECK(problem("# R = QQ[x]\n% b\n-- c\nx+1 // d") == "x | 0 | - | x+1");
  CHECK_HAS(read_problem(Source::from_text("f", "b+a")).notes.at(0), "appearance: b, a");
}

TEST_CASE("doubtful plain lists are refused") {
  CHECK_HAS(problem("x^2 + y\n- 3*x"), "f:2:1: this line may begin a polynomial or continue");
  CHECK_HAS(problem("x^2\n+y\n-x"), "f:3:1: this line may begin");
  CHECK_HAS(problem("x+y\nxy-1"), "f:2:1: 'xy' may be a variable or a monomial");
  CHECK_HAS(problem("x2+x"), "'x2' may be");
  CHECK_HAS(problem("sqrt(2)*x"), "looks like a function");
  CHECK_HAS(problem("f(x) = x^2"), "looks like a function");
  CHECK_HAS(problem("f1 = x^2\nf2 = y"), "label");
  CHECK_HAS(problem("2e3+e"), "ambiguous");
  CHECK_HAS(problem(" 2\nx  + y"), "f:1:2: exponents or fractions are drawn in two dimensions");
  CHECK_HAS(problem("x+1 > 0"), "found '>'");
  CHECK_HAS(problem("x+1", {"cobol", "", "", ""}), "unknown dialect");
  CHECK_HAS(problem("x+1", {"", "", "", "I"}), "--ideal");
}

TEST_CASE("two slashes are a comment or a fraction only where they cannot be the other") {
  CHECK(polynomials(problem("x-1//2\n(1 // 3)*y")) == "x-1/2, 1/3*y");
  CHECK(polynomials(problem("[ // 1\nx-1, // 2\ny-1 // 3 is last\n]")) == "x-1, y-1");
  CHECK(polynomials(problem("x-1// one\ny-1 // (2) the other\nz-1//")) == "x-1, y-1, z-1");
  for (const std::string end :
       {" // 2", " // (2)", "// 2", " //2", " // -2", " // 2*y", " // 2)"}) {
    CHECK_HAS(problem("x-1" + end + "\ny-1"), "may begin a comment or divide");
    CHECK_HAS(problem("x,y\n0\nx-1" + end), "may begin a comment or divide");
    CHECK_HAS(basis("x-1" + end), "may begin a comment or divide");
  }
}

TEST_CASE("lines that may not be polynomials are refused, with or without --vars") {
  for (const char* text :
       {"x,y;\nx^2-y",         "x,y; x^2-y",        "x, y,\nx^2-y",       "x y\nx^2-y",
        "x;y\nx^2-y",          "x,y\nx^2-y",        "x^2-y\nx,y",         "2\nx^2-y;\ny^2;",
        "1. x^2-y\n2. x*y",    "(1) x-y\n(2) -x*y", "1\tx-y\n2\tx*y",     "1,x-y\n2,x*y",
        "x-1 (1)\ny-1 (2)",    "x-1,5\ny-2",        "(a) x+y\n(b) x-y",   "x-1 (y)\ny",
        "x-1//1\ny-1//2",      "x^2-y\tx*y-1",      "x,y\n0\nx-y  x+1",   "x-0,5*y, y^2",
        "x-y\n%i*x+1",         "c x\nx*y+1",        "f = x^2\ng = y",     "Two curves\nx^2-y",
        "x,y\n0\nx-1 (2),\ny", "x,y\n0\nx-0,5",     "x,y\n0\n1. x,\n2. y"}) {
    INFO(std::string(text));
    CHECK_HAS(problem(text), "error: f:");
    CHECK_HAS(problem(text, {"", "x,y", "2", ""}), "error: f:");
  }
  CHECK_HAS(problem("p,q;\np^2-q"), "f:1:1: this line may name the variables");
  CHECK_HAS(problem("x1*x2\nc it's round 2\nx1"), "f:2:1: this line may be a comment");
  CHECK_HAS(problem("c\nx1*x2+1", {"plain", "", "", ""}), "remark");
  CHECK(polynomials(problem("x,y;\nx^2-y", {"plain", "", "", ""})) == "x, y, x^2-y");
  CHECK(polynomials(problem("x y,\n2 x - 1,3 y")) == "x*y, 2*x-1, 3*y");
  CHECK(polynomials(problem("1 - x\n2 - y")) == "-x+1, -y+2");
  CHECK(polynomials(problem("c - a\nc*a")) == "c-a, c*a");
}

TEST_CASE("names that may not be variables are refused until --vars lists them") {
  for (const std::string label : {"f", "g", "p1", "eq2", "F_3", "h[1]", "poly"}) {
    CHECK_HAS(problem("x-1, " + label + " = x^2"), "may be a variable or a label");
    CHECK(problem(label + " = x^2", {"", "x," + label, "", ""}).starts_with("x,"));
  }
  CHECK_HAS(problem("f = x^2\ng = y\nf\ng"), "label");
  for (const std::string constant : {"I", "i", "im", "Pi", "pi", "π", "E", "oo"}) {
    CHECK_HAS(problem("[x**2 + " + constant + "*x]"), "may be a variable or a constant");
    CHECK(problem("x+" + constant, {"", "x," + constant, "", ""}).starts_with("x,"));
  }
  CHECK_HAS(problem("0x10*y-1"), "part of a number");
  CHECK_HAS(problem("1_000*y-1"), "part of a number");
  CHECK_HAS(problem("x+2j"), "constant");
  for (const char* text : {"Mod(1,7)*x", "x-S(1)/2", "x-Complex[0,1]"}) {
    CHECK_HAS(problem(text), "function's value");
  }
  for (const char* text :
       {"x^2-1 circle", "x-1 or y", "cyclic-4\nx+y", "--title\nx+y", "x+1;\nend;"}) {
    CHECK_HAS(problem(text), "remark");
  }
  for (const char* text : {"x2+y2-1", "xy-1, yz-2", "x2y+3"}) CHECK_HAS(problem(text), "monomial");

  CHECK(problem("x = t^2, y = t^3") == "x,t,y | 0 | - | x-t^2, -t^3+y");
  CHECK(polynomials(problem("f = x^2, f*x = 1")) == "f-x^2, f*x-1");
  CHECK(polynomials(problem("h*i-1, D*E")) == "h*i-1, D*E");
  CHECK(polynomials(problem("{2 alpha beta x, rate - x}")) == "2*alpha*beta*x, -x+rate");
  CHECK(polynomials(problem("x1+y2, x2-1")) == "x1+y2, x2-1");
  CHECK(problem("[Poly(I*x, x, I)]") == "x,I | 0 | - | x*I");
}

TEST_CASE("every way of saving a file gives the same problem") {
  const std::string expected = "é,y | 0 | - | é^2-2*y";
  CHECK(problem("\xEF\xBB\xBFé,y\r\n0\r\né^2-2*y\r\n") == expected);
  CHECK(problem("é,\ty\r0\r\ré^2-2*y\x1A") == expected);
  CHECK(problem("\xE9,y\n0\n\xE9\xB2\xA0\x96 2\xB7y") == expected);
  for (const std::u16string mark : {u"\uFEFF", u""}) {
    std::string little;
    std::string big;
    for (const char16_t unit : mark + u"é,y\r\n0\r\né²−2*y") {
      little += {static_cast<char>(unit), static_cast<char>(unit >> 8U)};
      big += {static_cast<char>(unit >> 8U), static_cast<char>(unit)};
    }
    CHECK(problem(little) == expected);
    CHECK(problem(big) == expected);
  }
  CHECK_HAS(problem("\x1F\x8B..."), "compressed");
}

TEST_CASE("orders and elimination") {
  const Problem ring = read_problem(Source::from_text("f", "ring r=0,(a,b,c,d),lp; ideal I=a;"));
  const auto chosen = [&](const char* order, const std::vector<std::uint32_t>& eliminated = {}) {
    return to_string(choose_order(ring, order, eliminated));
  };
  CHECK(chosen("") == "lex");
  CHECK(chosen("grlex") == "deglex");
  CHECK(chosen("", {0, 1}) == "lex");
  CHECK(chosen("", {1}) == R"({"weights": [[0,1,0,0]], "ties": "lex"})");
  CHECK(chosen("dp", {0, 1}) == R"({"weights": [[1,1,0,0], [1,0,0,0]], "ties": "grevlex"})");
  CHECK(chosen("grevlex(2),grevlex(2)") == chosen("dp", {0, 1}));
  CHECK(chosen("lex", {0}) == "lex");
  CHECK(chosen("weights(1,2,3,4),lex") == R"({"weights": [[1,2,3,4]], "ties": "lex"})");
  CHECK(chosen(R"({"weights": [[1,2,3,4]], "ties": "lex"})") == chosen("weights(1,2,3,4),lex"));
  CHECK(parse_variable_subset("d,a", ring.variables) == std::vector<std::uint32_t>{0, 3});
  for (const char* bad : {"revlex", "lex(5)", "lex(2)", "weights(1,2)", "weights(1,1,1,-1)"}) {
    CHECK_THROWS_AS(chosen(bad), InputError);
  }
  CHECK_THROWS_AS(parse_variable_subset("a,q", ring.variables), InputError);
}

}  // namespace gbcert::common::testing

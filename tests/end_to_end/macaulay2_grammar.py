"""Macaulay2's scripts, and what the real Macaulay2 makes of them."""

import re

from grammar import Rule
from programs import run

SUFFIX = "m2"

# The system rejects these, but they can mean only one thing, and may be read.
TOLERATED = ["{1, GLex => 2}", "{Lex => 1, GLex => 2}", "{GLex => 2, Lex => 1}"]

SPELLINGS = Rule(
    [
        ("x,y,z", "x", "y", "z"),
        ("z, x, y", "x", "y", "z"),
        ("a..c", "a", "b", "c"),
        ("x_1..x_3", "x_1", "x_2", "x_3"),
        ("a1,b2,c3", "a1", "b2", "c3"),
    ],
    [
        ("x_(1,1)..x_(1,3)", "x_(1,1)", "x_(1,2)", "x_(1, 3)"),
        ("x_0..x_2", "x_0", "x_01", "x_(1+1)"),
        ("x_1..x_3", "x_1", "x_n", "x _ 3"),
        ("x_1,x_2,n", "x_1", "x_2", "n"),
        ("x_{1},x_1,x_2", "x_{1}", "x_1", "x_(2)"),
        ("x_3,x_2,x_1", "x_1", "x_2", "x_3"),
        ("x,y,xy", "x", "y", "xy"),
        ("x,x',y", "x", "x'", "y"),
        ("e,p,x", "e", "p", "x"),
        ("x,f,z", "x", "f", "z"),
        ("x,y,z", "R_0", "R_1", "R_2"),
        ("{x,y},z", "x", "y", "z"),
        ("vars(0..2)", "a", "b", "c"),
        ("symbol x, symbol y, symbol z", "x", "y", "z"),
        ("x,y,x", "x", "y", "x"),
    ],
)

# fmt: off
RULES = {
    "script": Rule(["@prelude@ring@end@named@end@aside@ideal@end@aside@request@end@after"]),
    "end": Rule(["\n", ";\n", " -- a remark\n"], ["; ", "\r\n", " -* a\nb *-\n", " -* a\nb *- "]),
    "prelude": Rule(
        ["n = 2\n", "-- a title\nn = 3;\n", 'needsPackage "Elimination"\nn = 1\n'],
        ["n = 5//2\n", "n = 4/2\n", "n = -2\n", "n := 2\n", "n = m = 2\n", "(m, n) = (1, 2)\n",
         "n = 2^2^0\n", "n = 8 % 3\n", "n = 1; n = 2\n", "n = 1\n+ 1\n", "n = 1 +\n1\n", "n = 2.\n",
         "n = 2; old = ZZ/7[@variables, MonomialOrder => Lex]; f = @x; I = ideal(@y)\n",
         "n = 2; bump = () -> n = n + 1; bump()\n", "n = 2; x = 5\n", "n = 2; x = n\n",
         "n = 2; x = y\n", "n = -1^2 + 3\n", "n <- 2\n", "n := 2; n := 3\n"]),
    "ring": Rule(
        ["R = @field[@variables]", "R = @field[@variables, MonomialOrder => @order]",
         "kk = @field\nR = kk[@variables,MonomialOrder=>@order]"],
        ["@field[@variables]", "R := @field[@variables]", "R = (@field)[@variables]",
         "R = @field [@variables, @option]", "R = QQ[@variables, @option, MonomialOrder => @order]",
         "R = QQ[@variables, MonomialOrder => @order, @option]", "R = QQ[@option, @variables]",
         "R = QQ[@variables]/(@x^2-1)", "R = QQ[@variables]\n/(@x^2-1)", "R = QQ[q][@variables]",
         "R = QQ[@variables][q]", "R = QQ(monoid[@variables])", "R = QQ monoid[@variables]",
         "R = QQ[@variables]; S = R/(@x^2-1)", "R = QQ[@variables]; R/(@x^2-1)",
         "R = ZZ/7[@variables]; S = QQ[@variables]", "R = ZZ/7[@variables]; QQ[@variables]",
         "R = ZZ/7[@variables]; S = QQ[@variables]; use R", "R = QQ[@variables]; S = ZZ/7[@x]",
         "R = QQ[@variables]; S = newRing(R, MonomialOrder => Lex)", "R = QQ{@variables}",
         "R = QQ[@variables]; print(ZZ/7[@variables])", "R = QQ[@variables]; S = frac R",
         "R = QQ[@variables]; dim(R/(@x^2-1))", "R = QQ[@variables]; S = R ** QQ[q]",
         "R = QQ[@variables]; T = ZZ/7; S = T[gens R]", "R = QQ\n[@variables]"]),
    "field": Rule(
        ["QQ", "QQ", "ZZ/7", "ZZ/32003"],
        ["ZZ", "RR", "ZZ/2", "ZZ/4", "ZZ/(7)", "ZZ/n", "GF 7", "GF(7)", "GF(9)", "GF(3,2)", "ZZ/0",
         "ZZ/(2^3-1)", "ZZ/2^2", "ZZ/2147483647", "frac(QQ[q])", "ZZ / 007", "ZZ/-7", "ZZ/7/7"]),
    "order": Rule(
        ["Lex", "GRevLex", "GLex", "Eliminate 1", "{1,2}",
         "{Weights => {@weight,@weight,@weight}}"],
        ["RevLex", "{Lex => 1, GRevLex => 2}", "{GRevLex => 2, Lex}", "{Lex => 2}", "Lex => 2",
         "{GLex => 2, Lex => 1}", "{Lex => 1, GLex}", "{Lex, GRevLex}", "{GRevLex, Lex}", "{2}",
         "{Weights => {@weight,@weight}, Lex}", "{Lex => 1, Weights => {@weight,@weight}}", "2",
         "{GRevLex => {@weight,@weight,@weight}}", "{GRevLex => {@weight,@weight}, Lex => 1}",
         "{Lex => 1, Eliminate 1}", "Eliminate 2", "Eliminate(2)", "Eliminate n", "Eliminate 1+1",
         "ProductOrder {2,1}", "{Position => Up, Lex}", "{Lex => 1, Position => Down, 2}", "{3:1}",
         "{Weights => {3:1}, Lex}", "{Weights => {1,1,1}, RevLex}", "{Lex => 4}", "(1,2)", "{}",
         "{Weights => {1,2,3,4}}", "{Weights => {1}, Weights => {0,1}}", "{Lex => 0, GRevLex}",
         "{MonomialSize => 8, Lex}", "Weights => {@weight,@weight,@weight}", "{GroupLex => 1}",
         "{1, GLex => 2}", "{Eliminate 2, Lex}", "{Lex => 1, GLex => 2}", "{1, Lex}"]),
    "option": Rule(
        ["Degrees => {@weight,@weight,@weight}"],
        ["Weights => {@weight,@weight,@weight}", "MonomialSize => 16", "Global => false",
         "Degrees => {{1,0},{0,1},{1,2}}", "Degrees => {3:2}", "SkewCommutative => true",
         "Degrees => {1,2,3}, Heft => {2}", "Degrees => {-1,-2,-1}", "WeylAlgebra => {@x => @y}",
         "MonomialOrder => Lex", "Inverses => true", "DegreeRank => 2", "Weights => {1,2}"]),
    "weight": Rule(["1", "2", "3"], ["0", "-1", "n", "1+1", "70000"]),
    "v": Rule(["@x", "@y", "@z"]),
    "c": Rule(
        ["2", "3", "5", "11", "n"],
        ["1/2", "(1/2)", "7/n", "n/2", "(7//2)", "7//2", "(7 % 4)", "2^3", "2**3", "2^2^3", "-2^2",
         "(-2)^2", "2^64", "2^-1", "2^-1*4", "2^(-1)", "1/2^2", "2/3/4", "6/2*3", "2^1/2", "0.5",
         "1.5e1", "2e1", "1.", ".5", "2p10", "010", "0x10", "0b11", "0o17", "0^0", "1/0", "1/7",
         "7/14", "3!", "(n-5)", "- -2", "1_R", "2_R", "1_QQ", "numgens R", "#{1,2}", "2 3", "ii",
         "pi", "1/-2", "1/-2*3", "2^-1^2", "(1;2)", "10000000000/4"]),
    "term": Rule(
        ["@c*@v", "@v*@v", "@v^2", "@c*@v*@v", "@v", "@c*(@v-@c)", "(@v+@c)^2"],
        ["2@v", "2 @v", "2@v^2", "3@v*@v", "1/2@v", "1/2 @v", "(1/2)@v", "2^2@v", "@v^2@v", "xy",
         "@v^2 @v", "@v @v", "2(@v+1)", "2(@v+1)^2", "(@v+1)(@v-1)", "@v(@v+1)", "(@v+1)2", "x2",
         "@v**2", "@v**@v", "@v^2^2", "@v^1^2", "@v^n", "@v^0", "@v^(1+1)", "@v^-1", "@v^(4/2)",
         "@v^2/3", "@v/2", "@v/@c", "@v/2/3", "@v/2*3", "@v*1/2", "@v*@v/@v", "@v//2", "@v^2//@v",
         "-@v^2", "@v*-@v", "@v*-@v^2", "@v*-2*@v", "-(@v+1)^2", "+@v", "@v^+2", "@v%2", "@v^ 2",
         "diff(@x,@v^2)", "sub(@v,@x=>2)", "[@v]", "{@v}", "(@v,@v)", "@v^n^2", "@v^2_R", "n @v",
         "(n = 4)", "@v/-2*@v", "@v^2^n", "@v^(2)^2", "@v_1", "@v^2!"]),
    "plus": Rule(
        ["+", "-", " + ", " - ", " +\n  "],
        ["\n  + ", "\n  - ", "+-", "--", "- -", "++", "-+", " -- + 1\n + ", " + -- \\\n 1 +\n ",
         " -* + 1 *- - ", " -* -- *- + ", " + -- -*\n 1 + -- *-\n ", " -* -* *- + ", "-*-1+*- +",
         " {* 1 *} + ", " // 1 + ", " /* 1 */ + ", " # 1\n + ", ' -* " *- + ', ' + -- "\n ',
         " + \\\n ", " -*\n*- + ", " + --*\n", " -**- + ", "*-", " +\n\n "]),
    "p": Rule(["@term@plus@term", "@term@plus@term@plus@c", "-@term@plus@c"]),
    "named": Rule(
        ["f = @p", "g = @p\nf = g + @v"],
        ["f := @p", "f = g = @p", "(f, g) = (@p, @p)", "f = @p, @p", "f = (@p, @p)", "f = {@p, @p}",
         "f = @p; f = f + 1", "f = @p; f = @p", "g = @p; f = g; g = @v", "f = g; g = @v",
         "g_1 = @p; f = g_1", "g_1 = @p; g_2 = @p; f = g_n", "@x = 5; f = @p", "f =\n@p",
         "g = @v+1; f = -g^2", "g = @v+1; f = 2g", "g = @v+1; f = g(@v)", "f = ideal(@p, @p)",
         "g = 1/2; f = g*@v - 1", "f = 0", "f = u -> @v", "f = (@p\n+ @v)", "f = (@p; @p)",
         'f = value "@v"', "f = @v; f += 1", "f = if n == 2 then @v else @p", "f = time @v + 1",
         "g = {@p, @p}; f = g_1", "g = {@p, @p}; f = g#0", "@x = @y; f = @p", "f = @p;; g = 1"]),
    "ideal": Rule(
        ["I = ideal(f, @p)", "I = ideal(@p,\n  f)", "I = ideal {@p, f*@v}"],
        ["I = ideal f", "I = ideal f + @v", "I = ideal @v^2", "I = ideal @v*@v", "I = ideal(f)^2",
         "I = ideal(f, @v)^2", "I = (ideal(f, @v))^2", "I = ideal(f) + ideal(@p)", "I = ideal 2@v",
         "I = ideal(f)\n+ ideal(@p)", "I = ideal(f) +\nideal(@p)", "I = ideal(f, @v)*ideal(@v)",
         "I = ideal(f) + @v - 1", "I = ideal(f) + @v + 1", "I = ideal(f, @v) : ideal(@v)",
         "I = ideal(f); I = I + ideal(@p)", "L = {f, @p}; I = ideal L", "L = (f, @p); I = ideal L",
         "L = {f}; I = ideal(L | {@p})", "I = ideal({f, @v} + {1, 2})", "I = ideal({f}, {@p})",
         "L = {f, @v}; M = {1, 2}; I = ideal(L + M)", "I = ideal matrix {{f, @p}}", "I = {f, @p}",
         "I = matrix {{f, @p}}", "I = matrix {{f}, {@p}}", "I = ideal matrix {{f}, {@p}}",
         "J = ideal f; I = ideal(J, @p)", "J = ideal(f, @p); I = J; J = ideal(@v)", "I := ideal(f)",
         "I = ideal(f, @p,)", "I = ideal()", "I = ideal(2, 3)", "I = ideal(0_R)", "I = ideal [f]",
         'I = ideal "x2-y,xz"', "I = ideal(f; @p)", "I = ideal\n(f, @p)", "I = ideal(2:f)",
         "I = monomialIdeal(@v^2+@v, @v*@v)", "I = ideal(f, @p); J = ideal(@p)",
         "I = ideal(f == 0)", "I = ideal(@x..@y)", "I = trim ideal(f, @p)", "I = ideal(f, @p)_0",
         "I = ideal(f), @p", "I = matrix {{f, @v}} + matrix {{1, 2}}", "I = ideal -f",
         "I = ideal((f, @p))"]),
    "aside": Rule(
        ["", "", "", "-- a remark\n", "-* two\n   lines *-\n", 'print "so far"\n',
         "twice = h -> 2*h;\n", '<< "n is " << n << endl;\n'],
        ["@change\n", "@change\n", "-- @change\n", "-* @change *-\n", "-- \\\n@change\n",
         '"@change"\n', 'print "\\"; @change --"\n', 'print "\\\\"; @change --"\n',
         'print "--"; @change\n', 'print "-*"; @change -- *-\n', 'u = "a\n@change\n"\n',
         "///\n@change\n///\n", '/// " ///; @change -- "\n', "/// a //// \n@change\n ///\n",
         "/// a /////; @change -- ///\n", 'value "@change"\n', "if n == 2 then (@change)\n",
         "if false then @change\n", "if false then\n@change\n", "if false then 1 else\n@change\n",
         "for k from 1 to 2 do (@change)\n", "for k from 1 to 2 do print k\n", "(@change)\n",
         "for n from 4 to 5 do print n\n", "while n < 3 do n = n + 1\n", "print(@change)\n",
         "act = () -> (@change)\n", "act = () -> (@change)\nact()\n", "act = () ->\n@change\n",
         "act = k -> (@change)\nprint act 1\n", "act = k -> (@change)\nu = act 1\n",
         "act = k -> (@change)\nscan({1}, act)\n", "act = k -> (@change)\n{1} / act\n",
         "act = k -> (@change)\nouter = k -> act k\nouter 1\n", "scan({1}, k -> @change)\n",
         "act = k -> (@change)\nalias = act\nalias 1\n", "(k -> @change) 1\n", "time @change\n",
         "act = method()\nact ZZ := k -> (@change)\nact 1\n", "act = B -> gens gb B\n",
         "if false then gb ideal(@v)\n", "if true then gb ideal(@v)\n", "-- gb ideal(@v)\n",
         '"gb I"\n', "end\n", "end--\n", "if true then end\n", 'error "no"\n', "try @change\n",
         "#! @change\n", "-* a *- @change -* b *-\n", '-* " *- @change -* " *-\n', "gbTrace = 0\n",
         "u = {1,\n@change}\n", "dim ideal(@v)\n", "print\n@change\n", "not\ntrue\n",
         "u = symbol n; u <- 4\n", "u = true or\n(@change)\n"]),
    "change": Rule(
        ["f = @v", "I = I + ideal(@v-1)", "@x = @y", "I = ideal(@v)"],
        ["n = 4", "n := 4", "f := @v", "n += 1",
         "(f, n) = (@v, 1)", "(symbol n) <- 4", "@x = 1", "S = ZZ/5[@variables]",
         "ZZ/5[@variables]", "use(ZZ/5[@variables])", "S = R/ideal(@x^2)", "I = sub(I, @x => 1)",
         "u0 = n = 4", "globalAssign(symbol n, 4)", "x_1 = 2", "S = R[@x]"]),
    "request": Rule(
        ["gens @call", "G = @call", "G = gens @call", "time G = gens @call", "print gens @call"],
        ["transpose gens @call", "I = ideal gens @call", "gens(@call)", "leadTerm @call",
         "f % @call", "(@call, gb ideal f)",
         "if n == 2 then @call else gb ideal f", "if false then @call\ngb ideal f",
         "for j from 1 to 2 do (I = I + ideal(@v); @call)", "G = @call; gb ideal f",
         "go = I -> gb I\ngo ideal f", "(I = ideal f; @call)", "elapsedTime @call",
         "go = () -> I = ideal f\n(go(), @call)", "<< gens @call << endl",
         "G = (I -> @call) ideal f", "flatten entries gens @call", "apply({ideal f}, I -> @call)",
         "for I in {ideal f} do @call", "true or @call\ngb ideal f", "G := @call"]),
    "call": Rule(
        ["gb I", "gb(I)", "gb I"],
        ["gb I^2", "gb(I^2)", "gb(I)^2", "gb(I*I)", "gb(I + @v)", "gb(I + ideal(@p))", "gb((I))",
         "gb ideal(@p, @p)", "gb ideal f", "gb ideal(f, @v)^2", "gb I_0", "gb gens I", "gb\nI",
         "gb(\nI)", "gb(I, DegreeLimit => 1)", "gb(I, BasisElementLimit => 1)", "gb(I : @v)",
         "gb(I, ChangeMatrix => true)", "gb(I, Strategy => LongPolynomial)", "gb I_*",
         "gb(I, PairLimit => 1)", "gb(I, StopBeforeComputation => true)", "gb sub(I, @x => 1)",
         "gb(I, SubringLimit => 1)", "gb(I -* , f *-)", "gb eliminate(@x, I)", "gb ideal I_0",
         "gb ideal groebnerBasis I", "gb ideal leadTerm gens I", "gb matrix {{f, @p}}",
         "gb matrix {{f}, {@p}}", "gb(ideal f + I)", "gb I ideal f"]),
    "after": Rule(
        ["", "dim I\n", "for k from 1 to 2 do print k\n", "S = QQ[u,v]\nK = ideal(u^2, v)\n",
         "end\nanything at all\n"],
        ["@change\n", "@aside", "I = I + ideal(@v)\ngb I\n"]),
}
# fmt: on

# `gb` is protected, so each request is renamed to a call of this.
DRIVER = """
needsPackage "Elimination";
reportRequest = asked -> (
    basis := gens gb asked;
    print "\\nREQUEST";
    R := ring basis;
    K := coefficientRing R;
    if numrows basis == 1 and isPolynomialRing R and isCommutative R and isField K
        and (K === QQ or char K > 0 and (not K.?order or K.order == char K))
        and all(gens R, v -> leadTerm(v + 1) == v)
    then print concatenate("\\nANSWER ", toString char R, "|", demark(",", toString \\ gens R), "|",
        demark(",", apply(first entries basis, g -> toString(g * (1 / leadCoefficient g)))));
    error "the rest does not matter");
runScripts = count -> for k to count - 1 do (
    print "\\nSCRIPT";
    try load("./" | toString k | ".run");
    for s in values User#"private dictionary" do
        if s =!= symbol reportRequest and mutable s then s <- s);
"""


def reports(folder, scripts):
    """For each script, `characteristic|variables|basis` at its first request. That is empty for a
    problem of another kind, and None if the script fails or ends before."""
    for k, script in enumerate(scripts):
        text = re.sub(r"\b(gb|groebnerBasis)\b", "reportRequest", script.text)
        (folder / f"{k}.run").write_text(text)
    (folder / "driver").write_text(f"printWidth = 0;{DRIVER}runScripts {len(scripts)};\n")
    output = run("M2", "--script", "driver", cwd=folder).stdout
    parts = output.split("\nSCRIPT\n")[1:]
    answers = [re.search(r"^REQUEST\s*(?:ANSWER (.*))?", part, re.M) for part in parts]
    return [answer and (answer[1] or "") for answer in answers]

"""Singular's scripts, and what the real Singular makes of them."""

import re

from grammar import Rule
from programs import run

SUFFIX = "sing"

# The system rejects these, but they can mean only one thing, and may be read.
TOLERATED = ["+@v", "-+", "2147483659"]

SPELLINGS = Rule(
    [
        ("x,y,z", "x", "y", "z"),
        ("z, x, y", "x", "y", "z"),
        ("x(1..3)", "x(1)", "x(2)", "x(3)"),
        ("a1,b2,c3", "a1", "b2", "c3"),
    ],
    [
        ("x(3..1)", "x(1)", "x(2)", "x(3)"),
        ("x(1)(1..3)", "x(1)(1)", "x(1)(2)", "x(1)(3)"),
        ("x(0..2)", "x(0)", "x(01)", "x(1+1)"),
        ("x(1),x_1,x1", "x(1)", "x_1", "x1"),
        ("x,y,xy", "x", "y", "xy"),
        ("x,x2,y", "x", "x2", "y"),
        ("e,x,y", "e", "x", "y"),
        ("r,s,t", "r", "s", "t"),
        ("x,y,n", "x", "y", "n"),
        ("x,f,z", "x", "f", "z"),
        ("x,y,z", "var(1)", "var(2)", "var(3)"),
        ("x,y,x", "x", "y", "x"),
    ],
)

# fmt: off
RULES = {
    "script": Rule(["@prelude@ring\n@named\n@aside@ideal\n@aside@request\n@after"]),
    "prelude": Rule(
        ["int n = 2;\n", "// a title\nint n = 3;\n", "option(redSB);\nint n = 2;\n",
         'LIB "inout.lib";\nint n = 1;\n', "int t0 = timer;\nint n = 2;\n"],
        ["int n = 5 div 2;\n", "int n = 7/2;\n", "int n = -2;\n", "int n;\n", "int n = 2; n++;\n",
         "int m, n = 1, 2;\n", "int n, m = 1, 2;\n", "bigint n = 2;\n", "def n = 2;\n",
         "int n = 2^2^0;\n", "int n = 8 % 3;\n", "int n = 2 > 1;\n", "int n = 1; int n = 2;\n",
         "int n = 2; ring old = 7,(@variables),lp; poly f = @x; ideal I = @y;\n",
         "int n = 2; proc bump { n = n + 1; } bump();\n", "int n = -1^2 + 1;\n"]),
    "ring": Rule(
        ["ring r = @field,(@variables),@order;", "ring R=@field, (@variables), @order;"],
        ["ring r = QQ[@variables];", "ring r = (ZZ/7)[@variables];", "ring r = ZZ/7[@variables];",
         "ring r;", "ring r = (0,q),(@variables),dp; minpoly = q2+1;",
         "ring s0 = 0,(@variables),dp; qring r = std(@x^2-1);",
         "ring r = 7,(@variables),lp; ring s0 = 0,(@variables),dp;",
         "ring r = 7,(@variables),lp; ring s0 = 0,(@variables),dp; setring r;",
         "ring r = 7,(@variables),lp; if (n == 2) { ring s0 = 0,(@variables),dp; }",






         "ring s0 = 0,(@variables),dp; list l = ringlist(s0); l[1] = 7; def r=ring(l);setring r;",
         "ring r = 0,(@variables),dp; def s0 = basering; ring s1 = 5,(@variables),lp; setring(s0);",
         "ring r = 0,(@variables),dp; def s0 = nc_algebra(-1,0); setring s0;",
         "intvec w = 3,1,2; ring r = 0,(@variables),wp(w);",
         "ring r = 0,(@variables),dp; r = 7,(@variables),lp;"]),
    "field": Rule(
        ["0", "0", "7", "32003"],
        ["2", "4", "9", "10", "32004", "1", "(0)", "(7)", "QQ", "integer", "real", "(integer,7)",
         "(integer,6)", "(0,q)", "(9,q)", "(7,q)", "2147483647", "2147483659", "n", "2+3", "2^3-1",
         "007", "-7", "ZZ/7", "(complex,j)", "536870923"]),
    "order": Rule(
        ["dp", "dp", "lp", "Dp", "(dp(1),dp(2))", "wp(@weight,@weight,@weight)", "(c,dp)"],
        ["rp", "ds", "ls", "Wp(@weight,@weight,@weight)", "(a(@weight,@weight),dp)", "(lp,dp)",
         "(a(@weight,@weight,@weight),lp)", "(dp(2),lp)", "(lp(1),Dp(2),C)", "dp(2)", "dp(4)",
         "(dp(1),lp(1))", "(rp(2),dp(1))", "(dp(1),a(@weight,@weight),lp(2))", "wp(2,1)",
         "(wp(@weight,@weight),lp)", "(dp(2),ds(1))", "M(1,1,1,0,0,-1,0,-1,0)", "(dp(n),lp)",
         "M(@weight,@weight,@weight,0,1,0,0,0,1)", "(M(1,2,1,0),dp)", "(lp(1),c,dp(2))", "(lp,C)",
         "(dp(0),lp)", "(dp,a(1,2,3))", "lp(1,2)", "dp(1,2,3)", "(dp(3),lp)", "(dp,L(3))", "ip",
         "(a(1,2,3,4),dp)", "(aa(3,1,1),dp)", "wp(1..3)", "wp(2:3)", "(Dp(1),wp(2,1))", "(dp,lp,c)",
         "(lp(2),dp,C)", "(a(1),a(0,1),dp)", "wp(1,2,3,4)", "(C,lp(1),dp)", "ws(-1,-2,-1)"]),
    "weight": Rule(["1", "2", "3"], ["0", "-1", "n", "1+1", "70000"]),
    "v": Rule(["@x", "@y", "@z"]),
    "c": Rule(
        ["2", "3", "5", "11", "n"],
        ["1/2", "1 / 2", "3/ 2", "(1/2)", "(7)/(2)", "7/n", "n/2", "(7 div 2)", "(7 mod 4)",
         "(7 % 4)", "2^3", "2**3", "2^2^3", "-2^2", "(-2)^2", "(-2^2)", "2^31", "2^32", "2^-1",
         "65536*65536", "(2147483647+1)", "2147483648", "4294967297", "2147483648/3", "1/2^2",
         "2/3/4", "6/2*3", "3*1/2", "3*5/2", "2^1/2", "0.5", "1.5e1", "2e1", "1.", "010", "0x10",
         "0^0", "1/0", "1/7", "7/14", "number(1)/2", "bigint(2)^40", "(n^31)", "(n-5)", "(2>1)",
         "(!0)", "--2", "- -2", "(1-3)^3", "nvars(basering)", "size(@x+1)", "10000000000/4"]),
    "term": Rule(
        ["@c*@v", "@v*@v", "@v^2", "@c*@v*@v", "@v", "@c*(@v-@c)", "(@v+@c)^2"],
        ["2x", "2xy", "x2", "3x2y", "2x^2", "xy^2", "x2^2", "1/2x", "1/2x^2", "x1/2", "2/3xy", "x0",
         "2 @v", "@v @v", "2(@v+1)", "(@v+1)(@v-1)", "@v(@v+1)", "@v**2", "@v^2^2", "@v^n", "@v^0",
         "@v^(1+1)", "@v^-1", "@v^(4/2)", "@v^4/2", "@v^2/3", "@v/2", "@v/@c", "@v/2/3", "@v/2*3",
         "@v*1/2", "@v*3/2^2", "@v*@v/@v", "(@v+1)/@v", "-@v^2", "(-@v^2)", "@v*-@v", "@v*-@v^2",
         "-(@v+1)^2", "+@v", "@v^+2", "@v%2", "@v div 2", "(@v==@v)", "2e", "2e2", "@v^ 2", "@v^02",
         "diff(@v^2,@x)", "subst(@v,@x,2)", "poly(2)", "(@v+1)[1]", "[@v]", "(@v,@v)", "@v^2x",
         "jet(@v^2+@v,1)", "@v^n^2", "@v^(n)", "@v^2*3", "@v*2^2", "@v^1^2", "2x*3y", "2x/3"]),
    "plus": Rule(
        ["+", "-", " + ", " - ", "\n  + ", " -\n  "],
        ["+-", "--", "- -", "++", "-+", " /* + 1 */ - ", " // + 1\n + ", " // \\\n + 1\n + ",
         " \\\n + ", " /* // */ + ", " // /*\n + 1 // */\n + ", " /* /* */ + ", " /*/ + 1 /* */ + ",
         " # 1\n + ", " /* \" */ + ", " // \"\n + ", " // \\ \n + 1\n + ", " /**/ + ", "\r\n + ",
         " // \\\r\n + 1\n + ", " // ;\n + ", " -- 1\n + ", " (* 1 *) + "]),
    "p": Rule(["@term@plus@term", "@term@plus@term@plus@c", "-@term@plus@c"]),
    "named": Rule(
        ["poly f = @p;", "poly g = @p;\npoly f = g + @v;"],
        ["poly f;", "poly f; f = @p;", "poly f, g = @p, @p;", "poly g, f = @p, @p;",
         "poly f = @p, @p;", "poly f = @p; f = f + 1;", "poly f = @p; poly f = @p;", "def f = @p;",
         "number q0 = 3; poly f = @v/q0 + 1/q0;", "number q0 = 3/2; poly f = q0^2*@v - 1;",
         "poly q0 = 7; poly f = q0/2*@v - 1;", "def q0 = 7; poly f = q0/2*@v - 1;",
         "int q0 = 7; poly f = q0/2*@v - 1;", "bigint q0 = 7; poly f = q0/2*@v - 1;",
         "poly g = @p; poly f = g; g = @v;", "poly g(1) = @p; poly f = g(1);",
         "poly g(1..2) = @p, @p; poly f = g(2);", "poly xy = 5; poly f = xy + @v;",
         "poly x2 = 5; poly f = x2 + @v;", "int @x = 5; poly f = @p;", "poly @x = 5; poly f = @p;",
         "poly g = @v+1; poly f = -g^2;", "poly g = @v+1; poly f = 2g;", "ideal f = @p, @p;",
         "vector f = [@p, @p];", "number f = 2;", "list f = @p, @p;", "@p; poly f = _;",
         "poly f = @p; poly g = f = @v;", "proc f { return(@v); }", "matrix f[1][2] = @p, @p;"]),
    "ideal": Rule(
        ["ideal I = f, @p;", "ideal I = @p,\n  f;", "ideal I = @p, f*@v;"],
        ["ideal I = (f, @p);", "ideal I = ideal(f, @p);", "ideal I = (f), (@p);", "ideal I;",
         "ideal I; I = f, @p;", "ideal I = f; I = I, @p;", "ideal I = f; I = I + (@p);",
         "ideal I = f; I = I + @v + 1;", "ideal I; I[1] = f; I[2] = @p;", "def I = ideal(f, @p);",
         "ideal J = f; ideal I = J, @p;", "ideal J = f; ideal I = J + ideal(@p);",
         "ideal J = f; ideal I = J + @v - 1;", "ideal J = f; ideal I = @v + 1 + J;",
         "ideal J = f, @v; ideal I = J*J;", "ideal J = f, @v; ideal I = J^2;", "def I = f, @p;",
         "ideal J = f, @v; ideal I = @v*J;", "ideal J = f, @p; ideal I = J[2];", "ideal I = 0;",
         "ideal J = f, @p; ideal I = J; J = @v;", "ideal I, J = f, @p;", "ideal I = f, @p,;",
         "ideal I = (f, @p)*@v;", "ideal I = (f, @v) + (1, 2);", "ideal I = f, @p; ideal I = f;",
         "ideal J = f, @p; ideal I = -J;", "ideal J = f, @p; ideal I = J - 1;", "poly I = f;",
         "module I = [f, 1], [@v, 2];", "ideal I = maxideal(2), f;", "ideal I = jacob(f);",
         "ideal I = f, @p; ideal J = @p;", "ideal I = x(1..2), f;", "ideal I = f = @v;",
         "ideal I(1) = f; ideal I = I(1), @p;", "ideal J = f; ideal I = (J + ideal(@v))^2;"]),
    "aside": Rule(
        ["", "", "", "// a remark\n", "/* two\n   lines */\n", 'print("so far");\n', "short = 0;\n",
         "proc twice(poly h) { return(2*h); }\n", "n;\n"],
        ["@change\n", "@change\n", "// @change\n", "/* @change */\n", "// \\\n@change\n",
         '"@change";\n', 'print("\\"; @change //");\n', 'print("\\\\"); @change //");\n',
         'print("//"); @change\n', 'print("/*"); @change // */\n', 'string u = "a\n@change\n";\n',
         'execute("@change");\n', "if (n == 2) { @change }\n", "if (0) { @change }\n",
         "if (0) { 1; } else { @change }\n", "for (int k = 1; k <= 2; k++) { @change }\n",
         "for (int k = 1; k <= 2; k++) { print(k); }\n", "for (n = 1; n < 3; n++) { n; }\n",
         "while (n < 3) { n++; }\n", "proc act { @change }\n", "proc act { @change }\nact();\n",
         "proc act() { @change return(1); }\nprint(act());\n", "{ @change }\n",
         "proc act() { @change return(1); }\nint u = act();\n", "proc act { @change }\nact;\n",
         "proc act() { @change return(1); }\nproc outer() { return(act()); }\nouter();\n",
         'proc act = "@change";\nact();\n', 'proc act() "help }" { @change }\n',
         'proc act() { "}"; @change }\n', "proc act() { // }\n @change }\n",
         "proc act() { /* } */ @change }\n", "proc act() { 1; }\nexample { @change }\n",
         "proc act(int k) { @change return(k); }\napply(1..2, act);\n",
         'proc act() { @change return(1); }\n`"act"`();\n',
         "proc act(ideal B) { return(std(B)); }\n",
         "proc act(alias ideal B) { B = @v; }\nact(I);\n", "if (0) { std(ideal(@v)); }\n",
         "if (1) { std(ideal(@v)); }\n", "// std(ideal(@v));\n", '"std(I)";\n', "degBound = 1;\n",
         "option(prot); option(noprot);\n", "option(notRegularity);\n", "multBound = 1;\n",
         "#! @change\n", "# @change\n", "quit;\n", "if (1) { exit; }\n", 'ERROR("no");\n', ";;\n",
         "/* a */ @change /* b */\n", "/* \" */ @change /* \" */\n", "dim(std(ideal(@v)));\n",
         "proc act() { ring s2 = 5,(@variables),lp; keepring s2; }\nact();\n"]),
    "change": Rule(
        ["f = @v;", "I = I, @v-1;", "f = f + 1;", "I = @v;"],
        ["n = 4;", "I[1] = @v;", "n++;", "n--;", "poly f = @v;",
         "ideal I = @v;", "f, n = @v, 1;", "(f) = @v;", "Top::n = 4;", "kill n; int n = 4;",
         "I = subst(I, @x, 1);", "ring s3 = 5,(@variables),lp;",
         "map m = basering,@y,@z,@x; f = m(f);", "int u0 = 1; n = u0;", "attrib(n, string(n), 1);",
         "degBound = 1;"]),
    "request": Rule(
        ["ideal G = @call;", "@call;", "def G = @call;", "print(@call);"],
        ["ideal G; G = @call;", "I = @call;", "dim(@call);", "ideal G = @call + ideal(@v);",
         "reduce(f, @call);", "list G = @call, std(ideal(f));",
         "if (n == 2) { @call; } else { std(ideal(f)); }", "if (0) { @call; }\nstd(ideal(f));",
         "for (int j = 1; j <= 2; j++) { I = I, @v; @call; }", "ideal G = @call; std(ideal(f));",
         "proc go(ideal I) { return(std(I)); }\ngo(ideal(f));", "ideal G = simplify(@call, 1);",
         "proc go() { I = I, @v; return(1); }\nlist G = go(), @call;", '"basis:", @call;',
         "ideal G = @call[1];", "ideal I = @call;"]),
    "call": Rule(
        ["std(I)", "groebner(I)", "slimgb(I)"],
        ["std(I^2)", "std(I*I)", "std(I + @v)", "std(I + @v - 1)", "std(I + ideal(@p))", "std((I))",
         "std(I, @v)", "std(ideal(I, @p))", "std(ideal(@p, @p))", "std(f)", "std(I[1])", "std (I)",
         "std(\nI)", 'groebner(I, "std")', "std(subst(I, @x, 1))", "std(lead(I))", "std(-I)",
         "std(I /* , f */)", "std(homog(I, @z))", "std(eliminate(I, @x))", "std(ideal(f) + I)",
         "std(module(I))", "sba(I)", "std(f, @p)", "std(I*@v)", "std(@v + I)"]),
    "after": Rule(
        ["", "quit;\n", "size(I);\n", "for (int i = 1; i <= 2; i++) { print(i); }\n",
         "ring later = 5,(u,v),lp;\nideal K = u2, v;\n", "eliminate(I, @x);\n"],
        ["@change\n", "@aside", "$\n", "I = I, @v;\nstd(I);\n"]),
}
# fmt: on

# Commands of the kernel cannot be redefined, so each request is renamed to a call of this.
REPORTER = """
proc reportRequest(def asked, list #)
{
  "REQUEST";
  if (size(#) > 0) { if (typeof(#[1]) != "string") { asked = std(asked, #[1]); } }
  if (typeof(asked) != "ideal" && typeof(asked) != "poly") { ERROR("no ideal"); }
  if (size(ringlist(basering)) > 4 || size(ideal(basering)) > 0) { ERROR("no polynomial ring"); }
  if (!attrib(basering, "global")) { ERROR("no global order"); }
  // With a negative weight Singular calls wp global, and std never ends.
  string spelled = ordstr(basering);
  if (find(spelled, "-") && find(spelled, "wp") + find(spelled, "Wp")) { ERROR("no well-order"); }
  option(redSB); option(redTail); short = 0;
  string basis = string(simplify(std(asked), 3));
  "ANSWER " + charstr(basering) + "|" + varstr(basering) + "|" + basis;
  ERROR("the rest does not matter");
}
option(noredefine); option(noloadLib);
LIB "inout.lib";
int leftName; list leftNames; int ownNames; ownNames = size(names(Top));
"""
FORGET = """
ring blank; kill blank;
degBound = 0; multBound = 0; option(none); leftNames = names(Top);
for (leftName = size(leftNames) - ownNames; leftName > 0; leftName--) {
  kill `leftNames[leftName]`;
}
"""


def reports(folder, scripts):
    """For each script, `characteristic|variables|basis` at its first request. That is empty for a
    problem of another kind, and None if the script fails or ends before."""
    driver = REPORTER
    for k, script in enumerate(scripts):
        text = re.sub(r"\b(std|groebner|slimgb|sba)(?= ?\()", "reportRequest", script.text)
        (folder / f"{k}.run").write_text(re.sub(r"quit;|exit;|\$", 'ERROR("the end");', text))
        driver += f'"SCRIPT";\n< "{k}.run";\n{FORGET}'
    output = run("Singular", "-q", "--no-rc", stdin=driver + "quit;\n", cwd=folder).stdout
    return [report(part) for part in output.split("SCRIPT\n")[1:]]


def report(output):
    before, asked, after = output.partition("REQUEST\n")
    if not asked or "   ? " in before:
        return None
    answer = after.partition("ANSWER ")[2]
    if not answer:
        return ""
    return re.sub(r"^ZZ/(bigint)?\(?(\d+)\)?", r"\2", answer.splitlines()[0].replace("QQ", "0"))

"""gbcert.lib in the real Singular, whose own bases are the second opinion."""

import os
import random

import pytest

from bridges import BREAKDOWNS, environment, random_inputs
from programs import BIN, ROOT, gbcheck, run
from random_ideals import SCALE

ORDERS = [
    *("dp", "Dp", "lp", "rp", "wp(2,3,1,5)", "Wp(2,3,1,5)", "(c,dp)", "(lp,L(255))"),
    *("(dp(2),dp(2))", "(lp(1),C,Dp(3))", "(Dp(2),lp(2))", "(wp(1,4),rp(2))", "(rp(2),Wp(3,1))"),
    *("(a(1,0,2),dp)", "(dp(1),a(0,3),lp(3))", "(a(1,1,1,1),a(0,-2,1),Dp)", "(aa(1,1,0,0),dp)"),
    *("M(1,1,1,1, 0,0,-1,2, 0,1,0,0, 0,0,0,-1)", "(M(1,2,0,-1),dp(2))", "(lp(2),M(0,1,1,0))"),
    *("(a(1,1,1,1),ls)", "(a(2,1,1,1),ds)", "(a(1,2,1,1),Ds(2),ws(2,1))"),
    *("(am(1,2,3,1,7),dp)", "Wp(0,1,2,0)"),
]
# Prints 1 if the library and Singular agree about I.
COMPARE = """
proc agrees(ideal I) {
  ideal ours = gbcertStd(I);
  ideal theirs = simplify(std(I), 1);
  int isMarked = attrib(ours, "isSB");
  if (npars(basering) > 0) { ours = simplify(ours, 1); }
  return(isMarked && matrix(ours) == matrix(theirs) && gbcertAudit(I, theirs, 1));
}
option(redSB); option(redTail); option(noredefine);
"""


def singular(script, variables):
    """The lines that it prints. No scratch file may be left."""
    variables = variables | {"SINGULARPATH": str(ROOT / "integrations" / "singular")}
    text = f'LIB "gbcert.lib";\n{COMPARE}{script}\nquit;\n'
    lines = run("Singular", "-q", "--no-rc", stdin=text, env=variables).stdout.splitlines()
    assert os.listdir(variables["TMPDIR"]) == []
    return lines


def test_every_global_ordering_gives_singulars_basis(folder):
    rng = random.Random(1)
    scripts = []
    for order in ORDERS * SCALE:
        for p in (0, rng.choice([2, 7, 32003, 2**31 - 1])):
            inputs = random_inputs(rng, ["w", "x", "y", "z"], p)
            scripts.append(f"ring R = {p}, (w,x,y,z), {order}; agrees(ideal({inputs}));")
        scripts.append("agrees(ideal((w+x+y+z+1)^3));")
    assert list(zip(scripts, singular("\n".join(scripts), environment(folder)))) == [
        (script, "1") for script in scripts
    ]


def test_corners_and_odd_names(folder):
    names = ["x(1..3)", "x(1)(1..3)", "x,x2,x2y", "I,G,e", "@R,@k,@I", "a',b,c", "x(1),x_1,y"]
    names += ["x(-1..1)", "first,rows,k", "program,fail,weights", "x3,x1,y'"]
    inputs = "ideal(var(1)^2 - var(2)/3, var(1)*var(3) - 2*var(2)^2, var(3)^2 - 5)"
    scripts = [f"ring S = 0, ({each}), dp; agrees({inputs});" for each in names]
    scripts.append("ring S = 0, (x,y), lp; agrees(ideal(0));")
    for inputs in ("0, x, 0", "2", "x, x+1", "x - y/number(10)^90, 7*y^30000 - 1"):
        scripts.append(f"agrees(ideal({inputs}));")
    scripts.append("ring S = 0, (x(1..6)), dp; matrix m[2][3] = maxideal(1); agrees(minor(m, 2));")
    scripts.append("ring S = (integer, 2305843009213693951), (x,y), lp;")
    scripts[-1] += "gbcertStd(ideal(2*x - 1, y))[2] == x - 1152921504606846976;"
    assert singular("\n".join(scripts), environment(folder)) == ["1"] * len(scripts)


def test_fields_with_parameters_or_a_generator(folder):
    rings = [f"({field}), (x,y), lp" for field in ("0,u", "7,u,v", "0,u(1..2)", "9,a", "2^8,a")]
    rings += ["(0,a), (x,y), dp; minpoly = 2a3-a+3"]
    rings += ["(2,a(1)), (x,y), wp(2,3); minpoly = a(1)^3+a(1)+1"]
    rings += ["(0,x1,k), (x',y), dp", "(0,u(1)), (u_1,y), dp", "(0,e,parts), (x,y), Dp"]
    inputs = "var(1)^2 - var(2)/(par(1)+1), par(npars(basering))*var(1)*var(2) - var(1) + 1/par(1)"
    scripts = [f"ring S = {ring}; agrees(ideal({inputs})); kill S;" for ring in rings]
    assert singular("\n".join(scripts), environment(folder)) == ["1"] * len(scripts)


def test_a_basis_with_parameters_has_its_exceptions(folder):
    script = "ring R = (0,u(1)), (x,y), dp; ideal G = gbcertStd(ideal(x + u(1)*y, x + 2y - 1));"
    script += 'attrib(G, "exceptions"); G = gbcertStd(x - u(1)); attrib(G, "exceptions");'
    assert singular(script, environment(folder)) == ["_[1]=(u(1)-2)", "_[1]=1"]


def test_a_wrong_basis_is_explained(folder):
    script = "ring R = 0, (x,y), dp; ideal I = x2-y, xy-1; gbcertAudit(I, I); printlevel = -1;"
    script += "gbcertAudit(I, x); ideal G = std(I), x3-1; gbcertAudit(I, G); gbcertAudit(I, G, 1);"
    lines = singular(script, environment(folder))
    assert "not-groebner" in lines[1] and "y^2" in lines[1]
    assert lines[2:] == ["0", "0", "1", "0"]


def test_the_certificate_is_about_the_users_problem(folder):
    problem = "ring R = 7, (x(1..2), y), (dp(2), lp(1)); ideal I = x(1)^2 - y, x(2)*y - 3;"
    variables = environment(folder) | {"PATH": f"{BIN}:{os.environ['PATH']}"}
    del variables["GBCERT_BIN_DIR"]
    assert singular(f'{problem} ideal G = gbcertStd(I, "my $proof");', variables) == []
    gbcheck("my $proof", "--input", "-", stdin=problem)


REFUSED = [
    ("ring R = 0, (x,y), ds;", "local"),
    ("ring R = 0, (x,y), (dp(1), ls(1));", "local"),
    ("ring R = 0, (x,y), (a(-1,1), dp);", "local"),
    ("ring S = 0, (x,y), dp; qring R = std(y2);", "quotient"),
    ("ring R = (0,t'), (x,y), dp;", "name of the parameter"),
    ("ring R = (0,t), (x,y), dp; minpoly = t2-1;", "reducible"),
    ("ring R = real, (x,y), dp;", "coefficients"),
    ("ring R = (complex,20,i), (x,y), dp;", "coefficients"),
    ("ring R = integer, (x,y), dp;", "coefficients"),
    ("ring R = (integer,2,3), (x,y), dp;", "coefficients"),
    ("ring R = (integer,15), (x,y), dp;", "prime"),
    ("ring S = 0, (x,y), dp; def R = nc_algebra(1,1); setring R;", "noncommutative"),
]


def test_other_rings_are_errors(folder):
    calls = '"returned", gbcertStd(x);\n"returned", gbcertAudit(x, x);\nkill R; "END";\n'
    lines = singular("".join(f"{ring}\n{calls}" for ring, _ in REFUSED), environment(folder))
    parts = "\n".join(lines).split("END")[:-1]
    for (ring, reason), printed in zip(REFUSED, parts, strict=True):
        errors = [line for line in printed.splitlines() if "? gbcert" in line and reason in line]
        assert len(errors) == 2 and "returned" not in printed, (ring, printed)


def test_exponents_that_the_ring_cannot_hold_are_an_error(folder):
    call = 'ring R = 0, (w,x,y,z), lp; "returned", gbcertStd(ideal(x - y^3000, y - z^3000));'
    printed = "\n".join(singular(call, environment(folder)))
    assert "too large" in printed and "returned" not in printed


@pytest.mark.parametrize("program, script, reason", [*BREAKDOWNS, ("gbcheck", None, "PATH")])
def test_a_failure_is_an_error(folder, program, script, reason):
    call = 'ring R = 0, (x,y), dp; "returned", gbcertStd(x2-y, "proof");'
    printed = "\n".join(singular(call, environment(folder, program, script)))
    assert "? gbcert" in printed and reason in printed and "returned" not in printed
    assert not (folder / "proof").exists()


@pytest.mark.parametrize("status", [0, 1, 3])
def test_an_audit_needs_a_verdict(folder, status):
    call = 'ring R = 0, (x,y), dp; "returned", gbcertAudit(x, x);'
    printed = "\n".join(singular(call, environment(folder, "gbcert", f"exit {status}")))
    assert "? gbcert" in printed and "returned" not in printed


def test_the_examples_run(folder):
    lines = singular("example gbcertStd; example gbcertAudit;", environment(folder))
    assert "8" in lines and "not-groebner" in "".join(lines) and "?" not in "".join(lines)

"""Real systems, awkward kinds of systems, and inputs built against the solver's primes."""

import csv
import json
import math
import random

import pytest
import sympy

from programs import DATA, gbcert, gbcheck
from random_ideals import System, random_polynomial

PAPER = DATA / "systems" / "paper"
TABLE = list(csv.DictReader((PAPER / "expected.tsv").read_text().splitlines(), delimiter="\t"))


def solve_and_check(problem, *options, stdin=""):
    outputs = ["-o", "basis", "-c", "cert", "--stats", "-"]
    statistics = json.loads(gbcert("solve", problem, *outputs, *options, stdin=stdin).stdout)
    gbcheck("cert", "--fast", "--input", problem, "--basis", "basis", "--reduced", stdin=stdin)
    return statistics


@pytest.mark.parametrize("row", TABLE, ids=lambda row: row["system"])
def test_the_default_engine_gives_a_rewrite_basis_on_the_classical_families(folder, row):
    found = solve_and_check(PAPER / f"{row['system']}.ms")
    assert (found["engine"], found["basis_size"]) == ("matrix", int(row["reduced basis size"]))


def test_it_changes_over_where_signatures_lose_and_says_so(folder):
    x = [f"x{k}" for k in range(6)]
    sums = ["".join(f"{'+-'[k % 2]}2*{v}^{d}" for k, v in enumerate(x)) for d in range(2, 8)]
    reimer = System(x, 32003, [text[1:] + "-1" for text in sums]).text()
    assert "f4 took over" in gbcert("solve", "-", "-c", "cert", "--check", stdin=reimer).stderr
    assert solve_and_check("-", stdin=reimer)["basis_size"] == 95


@pytest.mark.parametrize("characteristic", [0, 32003])
@pytest.mark.parametrize("row", TABLE, ids=lambda row: row["system"])
def test_f5c_has_the_counts_of_rb_under_pot(folder, row, characteristic):
    problem = [PAPER / f"{row['system']}.ms", "--char", characteristic]
    done = gbcert("solve", *problem, "--engine", "f5c", "-o", "basis", "-c", "cert", "--stats", "-")
    found = json.loads(done.stdout)
    assert found["engine"] == "f5c"
    assert found["rewrite_basis_size"] == int(row["rewrite basis size"])
    assert found["zero_reductions"] == int(row["zero reductions"])
    gbcheck("cert", "--fast", "--input", *problem, "--basis", "basis", "--reduced")


@pytest.mark.parametrize(
    "system, characteristic, module_order",
    [("cyclic-7", 32003, order) for order in ("schreyer", "pot", "top", "dpot")]
    + [("eco-10", 0, order) for order in ("schreyer", "top")],
)
def test_f4_finishes_what_signatures_began(folder, system, characteristic, module_order):
    problem = [PAPER / f"{system}.ms", "--char", characteristic]
    options = ["--module-order", module_order, "-o", "basis", "--stats", "-"]
    done = gbcert("solve", *problem, *options)
    assert json.loads(done.stdout)["engine"] == "f4" and "took over" not in done.stderr
    assert (folder / "basis").read_text() == gbcert("solve", *problem, "--engine", "matrix").stdout


def unusual_systems():
    rng = random.Random(5)
    x = [f"x{k}" for k in range(100)]
    quadrics = [random_polynomial(rng, x[:8], 2, 2, 20) for _ in range(14)]
    minors = [f"x{i}*x{j + 6}-x{j}*x{i + 6}" for i in range(6) for j in range(i)]
    return {
        "overdetermined": System(x[:8], 32003, quadrics),
        "field equations": System(x[:8], 2, quadrics[:4] + [f"{v}^2+{v}" for v in x[:8]]),
        "binomial, of positive dimension": System(x[:12], 0, minors),
        "100 variables": System(x, 0, [f"x{k}*x{k + 1}-x{k + 2}" for k in range(0, 98, 3)]),
        "large exponents": System(x[:3], 0, ["x0^70000*x1-x2", "x0*x1^70000-x2^2"]),
    }


@pytest.mark.parametrize("kind", unusual_systems())
def test_the_engines_agree_on_unusual_systems(folder, kind):
    text = unusual_systems()[kind].text()
    expected = gbcert("solve", "-", "--engine", "f4", stdin=text).stdout
    solve_and_check("-", stdin=text)
    assert (folder / "basis").read_text() == expected


@pytest.mark.parametrize("engine", ["auto", "matrix", "f4"])
def test_an_inconsistent_system_stops_at_1(folder, engine):
    text = (DATA / "systems/bench/katsura-11-p.ms").read_text()
    x = text.split(",")[0]
    solve_and_check("-", "--engine", engine, stdin=f"{text},{x}^2-1,{x}^2-2")
    certificate = json.loads((folder / "cert").read_text())
    assert (folder / "basis").read_text() == "1\n" and len(certificate["steps"]) < 50


def test_lex_goes_through_grevlex(folder):
    solve_and_check(PAPER / "katsura-6.ms", "--order", "lex")
    lines = (folder / "basis").read_text().split()
    assert len(lines) == len((PAPER / "katsura-6.ms").read_text().split()[0].split(","))


# The solver takes its primes downwards from 2^31.
UNLUCKY = math.prod(list(sympy.primerange(2**31 - 1500, 2**31))[-40:])


@pytest.mark.parametrize(
    "inputs",
    [
        [f"{UNLUCKY}*x^2-y", "x*y-z", "z^2-1"],
        [f"x^2-y/{UNLUCKY}", "x*y-z", "z^2-1"],
        ["x*y+z^2-1", f"x*y+{UNLUCKY + 1}*z^2-x", "y^2-2"],
        ["x-y^2", "y^2-z", f"x^3+{UNLUCKY - 1}*z^3-y*z-1"],
        ["x+y-1", f"x+{UNLUCKY + 1}*y-2", "z^2-x"],
        ["x*y-1", f"x*y-{UNLUCKY + 1}"],
    ],
    ids=["leading", "denominator", "cancelled", "deep", "false unit ideal", "hidden unit ideal"],
)
@pytest.mark.parametrize("order", ["grevlex", "lex"])
def test_unlucky_primes_are_survived(folder, inputs, order):
    text = System(["x", "y", "z"], 0, inputs).text()
    gens = sympy.symbols("x y z")
    expected = sympy.groebner(sympy.sympify(inputs), *gens, order=order, domain="QQ").exprs[::-1]
    for engine in ("auto", "rb", "matrix", "f4", "f5c"):
        for proof in ([], ["--check"]):
            done = gbcert("solve", "-", "--order", order, "--engine", engine, *proof, stdin=text)
            assert sympy.sympify(f"[{done.stdout}]") == expected

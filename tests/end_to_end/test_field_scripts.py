"""Scripts over fields with symbols are run in the real systems. The basis that a system prints must
be that of the problem as gbcert reads it."""

import json
import random

import pytest

from programs import gbcert, run
from random_ideals import SCALE, assert_singular_confirms, singular_answers

pytestmark = pytest.mark.usefixtures("folder")

PRIMES = [p for p in range(2, 256) if all(p % q for q in range(2, p))]
SMALL_FIELDS = [(p, n) for p in PRIMES for n in range(2, 17) if p**n <= 2**16]

SINGULAR_RINGS = [f"ring r = ({field}), (x,y), dp;" for field in ("0,a,b", "7,a", "9,a", "2^8,a")]
SINGULAR_RINGS += [
    "ring r = (0,a), (x,y), lp; minpoly = 2a3-a+1/3;",
    "ring r = (103,a), (x,y), Dp; number m = a^2; minpoly = m+1;",
]
SINGULAR_TERMS = "a*x a2y 5ax x/a x/a2 1/5a*y x/5a ax^2 x/(a+1) 1/a*y (a-1)^3 a/5 y/a^2*a".split()
SINGULAR_TERMS += "x*y/a/a a2^2 5a^2*x (x+y)/a 1/5/a -a^2*y a^-2*x y*a^(-1)".split()
MACAULAY2_FIELDS = ["frac(QQ[a,b])", "frac(ZZ/7[a])", "GF 9", "GF(2,8)", "GF(ZZ/103[a]/(a^2+1))"]
MACAULAY2_FIELDS += ["toField(QQ[a]/(a^3-a/2+1))"]
MACAULAY2_TERMS = "a*x a^2*y 1/a*x 1/(a+1)*y 1/(5*a^2)*x*y 5*a*y^2 (a-1)^3 a/(a+1) a^-2*y".split()


def random_generators(rng, terms):
    return ", ".join(lead + "+" + "+".join(rng.sample(terms, 3)) for lead in ("a*x^2", "x*y"))


def assert_is_basis(folder, script, printed):
    (folder / "basis").write_text(printed)
    done = gbcert("audit", "-", "basis", stdin=script, status=None)
    assert done.returncode == 0, (script, printed, done.stdout, done.stderr)


def macaulay2(folder, text):
    (folder / "script.m2").write_text(text)
    return run("M2", "--script", "script.m2").stdout.splitlines()


def test_singulars_scripts_and_bases(folder):
    rng = random.Random(1)
    scripts = [
        f"{ring} ideal I = {random_generators(rng, SINGULAR_TERMS)}; ideal G = std(I);"
        for ring in SINGULAR_RINGS * 2 * SCALE
    ]
    for shown in ("G;", "string(G);", "short = 0; print(G);"):
        for script, lines in zip(scripts, singular_answers([s + shown for s in scripts])):
            assert_is_basis(folder, script, "\n".join(lines))


def test_macaulay2s_scripts_and_bases(folder):
    rng = random.Random(2)
    scripts = [
        f"K = {field}; R = K[x,y]; G = gens gb ideal({random_generators(rng, MACAULAY2_TERMS)});"
        for field in MACAULAY2_FIELDS * 2 * SCALE
    ]
    shown = "print G; print toString G;\n"
    lines = macaulay2(folder, "printWidth = 0\n" + "".join(s + shown for s in scripts))
    for script, matrix, text in zip(scripts, lines[::2], lines[1::2], strict=True):
        assert_is_basis(folder, script, matrix)
        assert_is_basis(folder, script, text)


def test_an_unstated_modulus_is_the_systems_own(folder):
    def modulus(p, n):
        script = f"R = GF({p},{n})[x]; I = ideal(x - a)"
        return json.loads(gbcert("solve", "-", "--to", "json", stdin=script).stdout)["minpoly"]

    moduli = {(p, n): modulus(p, n) for p, n in SMALL_FIELDS}
    checks = "".join(f"GF({p},{n}); print({m} == 0)\n" for (p, n), m in moduli.items())
    assert macaulay2(folder, checks) == ["true"] * len(SMALL_FIELDS)
    assert_singular_confirms(
        [f"ring r = ({p}^{n},a), x, dp; {m} == 0;" for (p, n), m in moduli.items() if n < 16]
    )


@pytest.mark.parametrize(
    "script",
    [
        "int i, j; ring r = (0,i), (x,y), dp; ideal I = x-i*y;",
        "int j, i; ring r = (0,i), (x,y), dp; ideal I = x-i*y;",
        "for (int i=1; i<3; i++) { print(i); } ring r = (0,i), (x,y), dp; ideal I = x-i*y;",
        "int t = timer; ring r = 0, (x,t), dp; ideal I = x-t;",
        "ring r = (4,ab), (x,a,b), dp; ideal I = x-ab2;",
        "R = QQ[x,y]\nx = 2\nS = R\nI = ideal(x-y)",
        "K = GF 9\nR = K[x,y]\na = 2\nL = K\nI = ideal(x-a)",
        "A = QQ[u]\nu = 3\nR = (frac A)[x,y]\nI = ideal(x-u)",
        "A = QQ[i]/(i^2+1)\ni = 3\nR = (toField A)[x,y]\nI = ideal(x-i)",
    ],
)
def test_a_name_that_the_system_may_take_for_another_thing_is_refused(script):
    message = gbcert("solve", "-", stdin=script, status=2).stderr
    assert any(words in message for words in ("hides", "also a monomial", "give it back"))


def test_a_name_is_free_again_once_it_is_killed():
    script = "int t = timer; kill t; ring r = 0, (x,t), dp; ideal I = x-t;"
    assert gbcert("solve", "-", stdin=script).stdout == "x-t\n"


def test_a_fraction_before_a_parameter_is_ambiguous_in_a_matrix():
    options = ["solve", "-", "--vars=x", "--parameters=u"]
    assert "toString" in gbcert(*options, stdin="| x-1/2u |", status=2).stderr
    assert gbcert(*options, stdin="| 1/2x-u |").stdout == "x+(-2*u)\n"

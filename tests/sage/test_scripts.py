"""gbcert's reading of Sage scripts, against what the real Sage makes of them."""

import json
import random
from pathlib import Path

import pytest
import sage.all as sage
from sage.repl.preparse import preparse_file
from sage.rings.polynomial.multi_polynomial_ideal import MPolynomialIdeal

import gbcert as package
from programs import gbcert

ASK = "\nI.groebner_basis()\n"
IDEAL = "\nI = R.ideal(x^2 - 3*y*z + 1, x*y - z^3 + 9*y)"
RING = "R.<x,y,z> = QQ[]\n"

ORDINARY = [path.read_text() for path in sorted(Path(__file__).parent.glob("scripts/*.sage"))]
ORDINARY += [
    ring + IDEAL + ASK
    for ring in [
        "R.<x,y,z> = QQ[]",
        "R.<z,x,y> = GF(7)[]",
        "R.<x,y,z> = PolynomialRing(QQ)",
        "R.<x,y,z> = PolynomialRing(QQ, 3, order='lex')",
        "R.<x,y,z> = PolynomialRing(GF(32003), order='deglex')",
    ]
]

ODD_ORDERS = ["'invlex'", "'degneglex'", "'neglex'", "'negdegrevlex'", "'lp'", "'Dp'", "'revlex'"]
ODD_ORDERS += ["'lex(1),degrevlex(2)'", "'deglex(2), lex(1)'", "'degrevlex(1),neglex(2)'", "'Lex'"]
ODD_ORDERS += [f"TermOrder('{name}', (2,3,1))" for name in ("wdegrevlex", "wdeglex", "negwdeglex")]
ODD_ORDERS += ["TermOrder('lex')", "TermOrder('degrevlex', 2) + TermOrder('lex', 1)"]
ODD_ORDERS += ["'m(1,1,1,0,0,-1,0,1,0)'", "TermOrder(matrix(3, [1,1,1,0,0,1,0,1,0]))"]
ODD_FIELDS = ["ZZ", "RR", "QQbar", "GF(4)", "GF(2^3)", "GF(2^31-1)", "GF(2^^5)", "FiniteField(5)"]
ODD_FIELDS += ["Zmod(7)", "Integers(6)", "RationalField()", "GF(next_prime(10))", "QQ['t']"]
ODD_RINGS = [f"R.<x,y,z> = PolynomialRing(QQ, order={order})" for order in ODD_ORDERS]
ODD_RINGS += [f"R.<x,y,z> = PolynomialRing({field})" for field in ODD_FIELDS]
ODD_RINGS += [
    "R.<x,y,z> = PolynomialRing(QQ, 3, 'lex')",
    "R.<x,y,z> = PolynomialRing(QQ, 'z,y,x')",
    "R.<x,y,z> = QQ['z,y,x']",
    "R.<x,y,z> = QQ['a','b','c']",
    "R.<x,y,z> = BooleanPolynomialRing()",
    "R = PolynomialRing(QQ, 'x,y,z', order='lex')\nx, y, z = R.gens()",
    "R = PolynomialRing(QQ, 'x,y,z')\nz, y, x = R.gens()",
    "R = PolynomialRing(QQ, ['y','z','x'])\nR.inject_variables()",
    "R = PolynomialRing(QQ, 3, 'xyz')\n(x, y, z) = R.gens()",
    "R = PolynomialRing(QQ, 3, 'v')\nx, y, z = R.gens()",
    "R = PolynomialRing(QQ, names=('z','y','x'))\nx, y, z = R.gens()",
    "R = QQ['x,y,z']\nx, y, z = R.gens()",
    "R, (y, x, z) = QQ['x,y,z'].objgens()",
    "var('x y z')\nR = PolynomialRing(QQ, [z, y, x])",
    "p = 7\nK = GF(p)\nR.<x,y,z> = K[]",
    "p = 7\nK = GF(p)\np = 11\nR.<x,y,z> = K[]",
    "QQ = GF(5)\nR.<x,y,z> = QQ[]",
    "K.<t> = QQ[]\nR.<x,y,z> = K[]",
    "R.<x,y,z> = QQ[]\nS.<z,y,x> = GF(5)[]",
    "S.<z,y,x> = GF(5)[]\nR.<x,y,z> = QQ[]",
    "R.<x,y,z> = QQ[]\nR = R.change_ring(order='lex')",
    "R.<x,y,z> = QQ[]\nx, y = y, x",
    "R.<x,y,z> = QQ[]\nz = 2",
    "R.<x,y,z> = QQ[]\nfor z in range(3):\n    print(z)",
    "R.<x,y,z> = QQ[]\ndef f():\n    global z\n    z = 2\nf()",
    "R.<x,y,z> = QQ[]\nprint(z := 2)",
    "R.<x,y,z> = QQ[]\nif False:\n    R.<x,y,z> = GF(5)[]",
    "R.<x,y,z> = QQ[]\n'''\nR.<x,y,z> = GF(5)[]\n'''",
    "R.<x,y,z> = QQ[] # \\\nR.<x,y,z> = GF(5)[]",
    "R.<x,y,z> = QQ[]; print('#'); z = y",
    "R.<x,y,z> = QQ[]\nfrom sage.all import Integer as z\nz = 1",
]
ODD_IDEALS = [
    *("I = Ideal([x^2 - y, x*y - z])", "I = (x^2 - y, x*y - z)*R", "I = R*[x^2 - y, x*y - z]"),
    *("I = ideal(x^2 - y, z)^2", "I = ideal(x - y) + ideal(z)", "I = ideal(x - y)*ideal(z, y)"),
    *("I = ideal(x^2, y).radical()", "I = ideal(x, y)\nI += ideal(z)", "I = R.ideal(0)"),
    *("I = R.ideal([x - y] + [z])", "I = R.ideal([x - y]*2)", "I = R.ideal(x - y,)"),
    *("F = [x]\nF.append(y)\nI = ideal(F)", "F = [x, z]\nF[0] = y\nI = ideal(F)"),
    *("F = [x]\nG = F\nG += [y]\nI = ideal(F)", "F = [x, y]\nprint(F.pop())\nI = ideal(F)"),
    *("F = [x, y]\nI = ideal(*F)", "F = [x, y, z]\nI = ideal(F[1:])", "I = ideal(R.0 - R.2)"),
    *("f = x\nf += y\nI = ideal(f)", "f = x\nI = ideal(f)\nf = y", "f = x - y\nI = ideal(-f^2)"),
    *("f = x\n- y\nI = ideal(f)", "f = x \\\n - y\nI = ideal(f)", "f = (x\n - y)\nI = ideal(f)"),
    *("f = g = x - y\nI = ideal(f*g)", "f = x - y\nI = ideal(f(1, 2, z) + z)", "I = ideal(x == y)"),
    *("I = R.ideal('x - y', 'z')", "I = ideal(x)\nJ = ideal(y)", "I = ideal(x)\nI = ideal(y)"),
]
ATOMS = ["x", "y", "z"] * 6 + ["2", "3", "7", "1/2", "2/3", "(1/7)", "14/7", "0.5", "1e2", "010"]
ATOMS += ["3r", "0x1f", "1_0", "2^-1", "x^2^2", "2^3^2", "x**2", "I", "e", "R(2)", "2j"]
OPERATORS = ["+", "-", "*"] * 8 + ["/", "//", "%", "^^", " ", "--", "*-", "+-", "/2*", "/2/", "^2*"]


def random_expression(rng, depth):
    if depth == 0:
        return rng.choice(ATOMS)
    left, right = (random_expression(rng, rng.randrange(depth)) for _ in "lr")
    shape = rng.choice(["{}"] * 5 + ["({})", "-({})", "({})^2", "-{}"])
    return shape.format(left + rng.choice(OPERATORS) + right)


def sages_ideal(script, monkeypatch):
    """The first ideal whose basis the script asks for, or None if Sage does not get that far."""
    asked = []

    def stop(ideal, *arguments, **options):
        asked.append(ideal)
        raise StopIteration

    with monkeypatch.context() as patch:
        patch.setattr(MPolynomialIdeal, "groebner_basis", stop)
        try:
            exec(preparse_file(script), dict(vars(sage), x=sage.SR.var("x")))
        except Exception:
            return asked[0] if asked else None


def is_read(script, folder, monkeypatch):
    """Whether gbcert takes the script. If it does, and Sage runs it, both have the same problem."""
    (folder / "script.sage").write_text(script)
    done = gbcert("solve", "script.sage", "--to", "json", cwd=folder, status=None)
    assert done.returncode in (0, 2), (script, done.stderr)
    ideal = sages_ideal(script, monkeypatch) if done.returncode == 0 else None
    if ideal is None:
        return False
    ours, theirs = json.loads(done.stdout), package.groebner(ideal)
    ring = ideal.ring()
    assert ours["variables"] == list(ring.variable_names()), script
    assert ours["characteristic"] == str(ring.characteristic()), script
    names = {**ring.base_ring().gens_dict(), **ring.gens_dict()}
    basis = [ring(sage.sage_eval(g, names)) for g in ours["basis"] if g != "0"]
    assert basis == theirs.polynomials, script
    order = ours["order"] if isinstance(ours["order"], str) else json.dumps(ours["order"])
    assert package.check(theirs.certificate, order=order), script
    return True


FIELDS = ["K.<a> = GF(9)", "K.<a> = GF(2^16)", "K = GF(5^3, 'w')\na = K.gen()"]
FIELDS += ["K.<a> = GF(2^8, modulus=x^8+x^4+x^3+x+1)", "K.<a> = GF(9, modulus=[1,0,1])"]
FIELDS += ["P.<t> = GF(7)[]\nK.<a> = GF(7).extension(t^3-2)", "K.<a> = QuadraticField(12)"]
FIELDS += ["t = polygen(QQ)\nK.<a> = NumberField(2*t^3-t+3)", "A.<a,b> = QQ[]\nK = Frac(A)"]
FIELDS += ["K = GF(7)['a'].fraction_field()\nK.inject_variables()"]


@pytest.mark.parametrize("field", FIELDS)
def test_fields_with_symbols_are_read(field, tmp_path, monkeypatch):
    rest = "\nR.<x,y> = K[]\nI = R.ideal(x^2 - y/(a+1), a^9*x*y - x + 1/a)"
    assert is_read(field + rest + ASK, tmp_path, monkeypatch)


@pytest.mark.parametrize("script", ORDINARY, ids=range(len(ORDINARY)))
def test_ordinary_scripts_are_read(script, tmp_path, monkeypatch):
    assert is_read(script, tmp_path, monkeypatch)


@pytest.mark.parametrize(
    "script", [ring + IDEAL for ring in ODD_RINGS] + [RING + ideal for ideal in ODD_IDEALS]
)
def test_odd_scripts_are_read_as_sage_does_or_refused(script, tmp_path, monkeypatch):
    is_read(script + ASK, tmp_path, monkeypatch)


@pytest.mark.parametrize("field", ["QQ", "GF(7)"])
def test_random_expressions_are_read_as_sage_does_or_refused(field, tmp_path, monkeypatch):
    rng = random.Random(field)
    script = "R.<x,y,z,w> = {}[]\nI = R.ideal(w^9 + {})" + ASK
    scripts = [script.format(field, random_expression(rng, 3)) for _ in range(300)]
    assert sum(is_read(each, tmp_path, monkeypatch) for each in scripts) >= 20

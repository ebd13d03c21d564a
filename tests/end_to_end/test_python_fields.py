"""The Python package over fields with parameters or a generator, against the real SymPy."""

import sys

import pytest
import sympy
from sympy import GF, QQ, Poly
from sympy.abc import a, u, v, x, y

from programs import BIN, ROOT

sys.path.insert(0, str(ROOT / "python"))
import gbcert  # noqa: E402

CONICS = [x**2 + u * x * y - 1 / v, x * y / (u - 2) + y - sympy.Rational(1, 3)]


@pytest.fixture(autouse=True)
def programs(monkeypatch):
    monkeypatch.setenv("GBCERT_BIN_DIR", str(BIN))


def monic(polys, order, domain):
    over = [Poly(g, x, y, domain=domain) for g in polys]
    return [g.quo_ground(g.LC(order)) for g in over]


@pytest.mark.parametrize("order", ["lex", "grevlex"])
def test_parameters_agree_with_sympy(order):
    theirs = sympy.groebner(CONICS, x, y, order=order, domain="QQ(u,v)")
    ours = gbcert.groebner(CONICS, [x, y], order, parameters=[u, v])
    assert monic(ours, order, theirs.domain) == theirs.polys[::-1]
    assert {u - 2, v} <= set(ours.exceptions)
    assert ours.exceptions == sympy.sympify(list(ours.verdict.exceptions))
    assert gbcert.check(ours.certificate, CONICS, [x, y], order, parameters="u, v").exceptions
    assert gbcert.audit(CONICS, theirs, [x, y], order, reduced=True).exceptions
    with pytest.raises(gbcert.Rejected):
        gbcert.audit(CONICS, CONICS, [x, y], order, parameters=[u, v])
    with pytest.raises(gbcert.Rejected):
        gbcert.check(ours.certificate, CONICS[:1], [x, y], parameters=[u, v])


def test_an_extension_agrees_with_sympy():
    polys = [x**2 + a * y - 2, (1 + a) * x * y - 1 / a]
    theirs = sympy.groebner([f.subs(a, sympy.I) for f in polys], x, y, domain=sympy.QQ_I)
    for minpoly in (a**2 + 1, Poly(2 * a**2 + 2), "a^2 = -1"):
        ours = gbcert.groebner(polys, [x, y], "lex", minpoly=minpoly)
        assert monic([g.subs(a, sympy.I) for g in ours], "lex", sympy.QQ_I) == theirs.polys[::-1]
        assert ours.exceptions == []
    with pytest.raises(gbcert.InputError, match="reducible"):
        gbcert.groebner(polys, [x, y], modulus=5, minpoly=a**2 + 1)


def test_a_member_comes_with_its_conditions():
    yes = gbcert.member(x, [(u - 1) * x], [x], parameters=[u])
    no = gbcert.member(x + v, [x], [x], parameters=[v])
    assert (bool(yes), yes.cofactors, yes.exceptions) == (True, None, [u - 1])
    assert (bool(no), no.exceptions) == (False, [v])
    assert gbcert.member("x^4 - x", ["x - a"], "x", modulus=2, minpoly="a^2+a+1")


def test_results_are_of_the_kind_of_the_generators():
    basis = gbcert.groebner(["x/u - 1/(u+1)"], "x", parameters="u")
    assert (list(basis), set(basis.exceptions)) == (["(u+1)*x+(-u)"], {"u", "u+1"})
    for numbers in (QQ, GF(7)):
        ring, s = sympy.ring("s", numbers.frac_field(u))
        assert list(gbcert.groebner([s * ring(u + 8) - 1], [s])) == [s * ring(u + 8) - 1]
    ring, s, t = sympy.ring("s,t", QQ)
    assert list(gbcert.groebner([t * s - 1], [s], minpoly=t**2 - 2)) == [s - t / 2]
    odd = sympy.Symbol("u'", positive=True)
    assert gbcert.groebner([x / odd - 1], [x], parameters=[odd]).exceptions == [odd]


@pytest.mark.parametrize(
    "polys, gens, options",
    [
        ([x], [x], {"parameters": [x]}),
        (["x*y"], "x,y", {"parameters": "y"}),
        ([x], [x], {"parameters": [u], "minpoly": a**2 + 1}),
        ([x], [x], {"minpoly": a**2 + u}),
        ([x], [x], {"minpoly": "2"}),
        ([x], [x], {"minpoly": x**2 + 1}),
        ([x - v], [x], {"parameters": [u]}),
        ([u / x], [x], {"parameters": [u]}),
        ([x - sympy.sqrt(u)], [x], {"parameters": [u]}),
        ([x / (a**2 + 1)], [x], {"minpoly": a**2 + 1}),
        ([x], [x], {"minpoly": Poly(a**2 + 1, modulus=3), "modulus": 7}),
        (["x"], "x", {"parameters": "u v"}),
    ],
)
def test_doubtful_fields_are_refused(polys, gens, options):
    with pytest.raises(gbcert.InputError):
        gbcert.groebner(polys, gens, **options)


def test_a_question_about_the_prime_field_refuses_another():
    with pytest.raises(gbcert.InputError, match="only for Q and prime fields"):
        gbcert.decide([Poly(x**2 + 1, x, domain=GF(7).frac_field(u))], [x])

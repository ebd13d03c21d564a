"""The Python package, against the real SymPy."""

import random
import sys

import pytest
import sympy
from sympy import GF, QQ, ZZ, Poly
from sympy.abc import x, y

from programs import BIN, ROOT
from random_ideals import SCALE, random_system

sys.path.insert(0, str(ROOT / "python"))
import gbcert  # noqa: E402

CUBIC = [x**2 - y, x * y - 1]


@pytest.fixture(autouse=True)
def programs(monkeypatch):
    monkeypatch.setenv("GBCERT_BIN_DIR", str(BIN))


@pytest.mark.parametrize("modulus", [0, 2, 32003])
def test_bases_audits_and_cofactors_agree_with_sympy(modulus):
    rng = random.Random(modulus)
    field = {"modulus": modulus} if modulus else {"domain": "QQ"}
    for order in ["lex", "grlex", "grevlex"] * 2 * SCALE:
        system = random_system(rng, modulus, 3)
        gens, polys = sympy.symbols(system.variables), sympy.sympify(system.inputs)
        theirs = sympy.groebner(polys, *gens, order=order, **field)
        ours = gbcert.groebner(polys, gens, order=order, modulus=modulus)
        assert [sympy.Poly(g, *gens, **field) for g in ours] == theirs.polys[::-1]
        assert gbcert.check(ours.certificate, polys, gens, order, modulus)
        assert gbcert.audit(polys, theirs.polys, gens, order, modulus, reduced=True)
        for p in (gens[0] + 1, -sum(theirs.exprs, sympy.S.Zero) * gens[0]):
            answer = gbcert.member(p, polys, gens, order, modulus)
            assert bool(answer) == theirs.contains(p)
            if answer:
                total = sum(q * f for q, f in zip(answer.cofactors, polys, strict=True))
                assert sympy.Poly(total - p, *gens, **field).is_zero


def test_text_gives_text():
    assert list(gbcert.groebner(["x^2 = y", "x*y - 1"], "x, y", "lex")) == ["y^3-1", "x-y^2"]
    assert gbcert.member("-x^3", ["x^2"], ["x"]).cofactors == ["-x"]
    assert len(gbcert.groebner([], "x")) == 0 and gbcert.member(0, [], "x").cofactors == []


def test_compact_certificates():
    polys = ["x^2 - y", "x*y - 1"]
    basis = gbcert.groebner(polys, "x, y", compact=True)
    membership = gbcert.member("x^3 - 1", polys, "x, y", compact=True)
    assert (list(basis), membership.cofactors) == (["y^2-x", "x*y-1", "x^2-y"], ["x", "1"])
    for answer in basis, membership:
        assert '"version": 2' in answer.certificate
        assert gbcert.check(answer.certificate, polys, "x, y")


def test_any_sympy_generators_and_numbers_come_back_as_they_went():
    gens = [sympy.Symbol("a'"), sympy.Symbol("E", positive=True), sympy.sin(x)]
    polys = [gens[2] - sympy.Rational(1, 10**5000), gens[1] - 2, gens[0] + 3]
    assert gbcert.groebner(polys, gens).polynomials == polys
    assert gbcert.groebner([sympy.Eq(2 * x, 1)], [x])[0] == x - sympy.Rational(1, 2)


def element(domain):
    return sympy.ring("x,y", domain)[0](x + 8 * y)


@pytest.mark.parametrize(
    "polys",
    [
        [element(GF(7))],
        [element(GF(7)), x + y],
        [Poly(x + 8 * y, modulus=7)],
        [Poly(x + 8 * y, x, domain=GF(7)[y])],
        sympy.groebner([x + 8 * y], x, y, modulus=7),
    ],
)
def test_the_domain_is_the_field(polys):
    for modulus in (None, 7):
        basis = gbcert.groebner(polys, [x, y], modulus=modulus)
        assert list(basis) == [x + y]
    assert list(gbcert.groebner(polys, "x,y")) == ["x+y"]
    assert gbcert.member(x + 15 * y, polys, [x, y])
    assert gbcert.audit(polys, [x + 15 * y], [x, y])
    assert gbcert.check(basis.certificate, polys, [x, y])
    with pytest.raises(gbcert.Rejected):
        gbcert.check(gbcert.groebner([x + y], [x, y]).certificate, polys, [x, y])


def test_every_argument_has_a_say_in_the_field():
    assert gbcert.member(element(GF(7)), [x + y], [x, y])
    assert gbcert.audit([x + 15 * y], [element(GF(7))], [x, y])
    with pytest.raises(gbcert.InputError):
        gbcert.audit([element(QQ)], [element(GF(7))], [x, y])
    with pytest.raises(gbcert.InputError):
        gbcert.member(element(GF(5)), [element(GF(7))], [x, y])
    assert list(gbcert.groebner([element(ZZ), Poly(x + y, x)], [x, y], modulus=7)) == [x + y]


def test_ring_elements_give_ring_elements():
    ring, a, b = sympy.ring("a,b", GF(7))
    assert list(gbcert.groebner([2 * b - a], [b, a])) == [b + 3 * a]
    assert gbcert.groebner(["8*a"], [a, b])[0].ring == ring
    ring, a, b = sympy.ring("a,b", ZZ)
    assert gbcert.groebner([2 * a - b], [a, b])[0].to_dict() == {(1, 0): 1, (0, 1): QQ(-1, 2)}


@pytest.mark.parametrize(
    "polys, gens, options",
    [
        ([x * y], [x], {}),
        ([1 / x], [x], {}),
        ([x - 0.1], [x], {}),
        ([x - sympy.sqrt(2)], [x], {}),
        ([x - sympy.I], [x], {}),
        ([x - sympy.I], "x,I", {}),
        ([x - sympy.I], [x, sympy.I], {}),
        ([x], [x, sympy.sqrt(2)], {}),
        ([x], [x, sympy.sqrt(x)], {}),
        ([x], [x, 1 / x], {}),
        ([x], [x, x + 1], {}),
        ([x], [x, x], {}),
        ([x], [x, sympy.exp(y), sympy.exp(y / 2)], {}),
        ([x], [x, abs(sympy.Symbol("r", real=True))], {}),
        ([x], [x, sympy.Symbol("A", commutative=False)], {}),
        (["x0"], [sympy.sin(y), sympy.Symbol("x0")], {}),
        ([x > 0], [x], {}),
        ([sympy.Eq(x, x)], [x], {}),
        ([x], None, {}),
        ([x], [x], {"modulus": 7.5}),
        (Poly(x + 2), [x], {}),
        (element(QQ), [x, y], {}),
        ([Poly(x, modulus=7)], [x], {"modulus": 5}),
        ([Poly(x, modulus=7)], [x], {"modulus": 0}),
        ([Poly(x, modulus=7), Poly(x, modulus=5)], [x], {}),
        ([Poly(x, modulus=7), Poly(x / 2)], [x], {}),
        ([Poly(x, modulus=9)], [x], {}),
        ([Poly(x * y, x, domain="QQ(y)")], [x, y], {}),
        ([Poly(x * y, x)], [x], {}),
        ([element(GF(7))], [x, y], {"modulus": 5}),
        ([element(GF(7)), element(QQ)], "x,y", {}),
        ([element(sympy.RR)], [x, y], {}),
        ([element(sympy.CC)], [x, y], {}),
        ([element(sympy.QQ_I)], [x, y], {}),
        ([element(QQ.algebraic_field(sympy.sqrt(2)))], [x, y], {}),
        ([sympy.field("x", GF(7))[1]], [x], {}),
        ([x / 7], [x], {"modulus": 7}),
        ([x], [x], {"modulus": 6}),
        ([x], [x], {"order": "ilex"}),
        (["x, x+1"], "x", {}),
        (["x # note"], "x", {}),
        (["(x", "+1)"], "x", {}),
        ("xy", "x,y", {}),
        (["x"], ["x\n7"], {}),
        ([x], [], {}),
    ],
)
def test_doubtful_input_is_refused(polys, gens, options):
    with pytest.raises(gbcert.InputError):
        gbcert.groebner(polys, gens, **options)


def test_failures_carry_the_verdict(tmp_path):
    with pytest.raises(gbcert.Rejected) as failure:
        gbcert.audit(CUBIC, [y**3 - 1, x - y**2], [x, y])
    assert failure.value.verdict.faults[0].kind == "not-groebner" and "lex" in str(failure.value)
    certificate = gbcert.groebner(CUBIC, [x, y]).certificate
    with pytest.raises(gbcert.Rejected) as failure:
        gbcert.check(certificate.replace("y^2-x", "y^2+x"), fast=True)
    assert failure.value.verdict.rule == "identity"
    (tmp_path / "cert").write_text(certificate)
    assert gbcert.check(tmp_path / "cert").proved
    with pytest.raises(gbcert.Rejected):
        gbcert.check(tmp_path / "cert", CUBIC[:1], [x, y])
    with pytest.raises(gbcert.InputError) as failure:
        gbcert.check(certificate[:-5])
    assert failure.value.verdict.outcome == "malformed"
    with pytest.raises(gbcert.LimitError):
        gbcert.groebner(["(x+y+1)^900"], "x,y", timeout=0.02)


def test_false_cofactors_are_not_passed_on(monkeypatch, tmp_path):
    (tmp_path / "gbcheck").symlink_to(BIN / "gbcheck")
    (tmp_path / "gbcert").write_text(f'#!/bin/sh\n"{BIN}/gbcert" "$@" >/dev/null && echo 7, 7\n')
    (tmp_path / "gbcert").chmod(0o755)
    monkeypatch.setenv("GBCERT_BIN_DIR", str(tmp_path))
    with pytest.raises(gbcert.Error, match="cofactors"):
        gbcert.member("x^2-y^2", ["x-y", "y^3"], "x,y")


def test_missing_programs_are_named(monkeypatch, tmp_path):
    monkeypatch.setenv("GBCERT_BIN_DIR", str(tmp_path))
    with pytest.raises(gbcert.Error, match="gbcert is not found"):
        gbcert.groebner(CUBIC, [x, y])

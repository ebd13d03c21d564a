"""The Python package, against the real Sage."""

import random

import pytest
import sage.all as sage
from sage.all import GF, QQ, ZZ, PolynomialRing, TermOrder

import gbcert

ORDERS = [
    *("lex", "deglex", "degrevlex", "invlex", "degneglex"),
    *("degrevlex(2),degrevlex(2)", "lex(1),deglex(3)", "invlex(2),lex(2)"),
    TermOrder("wdegrevlex", (2, 3, 1, 5)),
    TermOrder("wdeglex", (2, 3, 1, 5)),
    TermOrder("wdegrevlex", (1, 4)) + TermOrder("deglex", 2),
    TermOrder(sage.matrix(4, [1, 1, 1, 1, 0, 0, -1, 2, 0, 1, 0, 0, 0, 0, 0, -1])),
    TermOrder("lex", 2) + TermOrder(sage.matrix(2, [1, 2, 0, -1])),
]


@pytest.mark.parametrize("field", [QQ, GF(2), GF(32003)], ids=str)
@pytest.mark.parametrize("order", ORDERS, ids=range(len(ORDERS)))
def test_bases_audits_and_cofactors_agree_with_sage(field, order):
    rng = random.Random(1)
    ring = PolynomialRing(field, 4, "w,x,y,z", order=order)
    monomials = ((1 + sum(PolynomialRing(QQ, 4, "v").gens())) ** 2).exponents()
    for size in (3, 4, 6):
        polys = [ring({m: rng.randint(1, 9) for m in rng.sample(monomials, size)}) for _ in "fg"]
        ideal = ring.ideal(polys)
        theirs, ours = ideal.groebner_basis(), gbcert.groebner(ideal)
        assert set(ours) == {g / g.lc() for g in theirs if g}
        assert all(g.parent() is ring for g in ours)
        assert gbcert.audit(ideal, theirs, reduced=True) and gbcert.check(ours.certificate, polys)
        member = theirs[0] * ring.gen(1)
        cofactors = gbcert.member(member, ideal).cofactors
        assert sum(q * f for q, f in zip(cofactors, ideal.gens(), strict=True)) == member
        assert bool(gbcert.member(member + 1, ideal)) == (1 in ideal)


FIELDS_WITH_SYMBOLS = [GF(9, "a"), GF(2**40, "a")]
FIELDS_WITH_SYMBOLS += [GF(2**8, "a", modulus=[1, 1, 0, 1, 1, 0, 0, 0, 1])]
FIELDS_WITH_SYMBOLS += [sage.QuadraticField(-1), sage.CyclotomicField(5)]
FIELDS_WITH_SYMBOLS += [sage.NumberField(QQ["t"]([3, -1, 0, 2]), "b")]
FIELDS_WITH_SYMBOLS += [A.fraction_field() for A in (QQ["u,v"], ZZ["u"], GF(7)["u"], GF(7)["u,v"])]


@pytest.mark.parametrize("field", FIELDS_WITH_SYMBOLS, ids=str)
def test_fields_with_parameters_or_a_generator(field):
    ring, (x, y) = PolynomialRing(field, "x,y").objgens()
    first, last = field.gens()[0], field.gens()[-1]
    ideal = ring.ideal(x**2 - 1 / (first + 1) * y, last * x * y - 5 * x + 1 / first)
    theirs, ours = ideal.groebner_basis(), gbcert.groebner(ideal)
    assert {g * (1 / g.lc()) for g in ours} == {g * (1 / g.lc()) for g in theirs}
    assert all(g.parent() is ring for g in [*ours, *ours.exceptions])
    assert gbcert.audit(ideal, theirs, reduced=True) and gbcert.check(ours.certificate, ideal)
    assert gbcert.member(theirs[0] * x, ideal) and not gbcert.member(x - first, ideal)
    assert (ring(first + 1) in ours.exceptions) == ("Fraction" in str(field))
    with pytest.raises(gbcert.InputError):
        gbcert.groebner(ideal, parameters="w")


def test_corners():
    ring, (x, y) = PolynomialRing(QQ, "I,e").objgens()
    assert list(gbcert.groebner(ring.ideal([]))) == list(gbcert.groebner([], [x, y])) == []
    assert list(gbcert.groebner([x, QQ(2) / 3])) == [ring.one()]
    assert list(gbcert.groebner([x - y / ZZ(10) ** 5000])) == [x - y / ZZ(10) ** 5000]
    for field in (QQ, GF(2), GF(7), sage.Zmod(7), GF(2**255 - 19)):
        t = PolynomialRing(field, "t").gen()
        assert list(gbcert.groebner([t**2 - 1, t**3 - 1])) == [t - 1]
    a, b = PolynomialRing(GF(2**255 - 19), "a,b").gens()
    assert list(gbcert.groebner([2 * a - b])) == [a - b / 2]


def test_what_is_stated_is_honoured():
    x, y = PolynomialRing(GF(7), "x,y").gens()
    cubic = [x**2 - y, x * y - 8]
    basis = gbcert.groebner(cubic, order="lex", modulus=7)
    assert list(basis) == [y**3 - 1, x - y**2]
    assert list(gbcert.groebner(cubic, [y, x], "lex")) == [x**3 - 1, y - x**2]
    assert list(gbcert.groebner(cubic, "x,y", "lex")) == ["y^3+6", "x+6*y^2"]
    with pytest.raises(gbcert.Rejected):
        gbcert.check(basis.certificate, cubic)
    with pytest.raises(gbcert.Rejected):
        gbcert.audit(cubic, basis)
    u, v = sage.SR.var("u,v")
    assert list(gbcert.groebner([2 * u == v], [u, v])) == ["u-1/2*v"]


def test_other_rings_are_refused():
    ring, (x, y) = PolynomialRing(QQ, "x,y").objgens()
    fields = [ZZ, sage.RR, sage.QQbar, sage.SR, sage.Zmod(6), QQ["t"], sage.Qp(5)]
    fields += [GF(9, "a")["t"].fraction_field()]
    fields += [sage.NumberField([QQ["t"]([-d, 0, 1]) for d in (2, 3)], "a,b")]
    local = ["neglex", "negdegrevlex", "lex(1),neglex(1)", TermOrder(sage.matrix(2, [1, -1, 0, 1]))]
    rings = [PolynomialRing(field, "x,y") for field in fields]
    rings += [PolynomialRing(QQ, 2, "x,y", order=order) for order in local]
    rings += [ring.quotient(y**2), sage.BooleanPolynomialRing(2, "x,y")]
    rings += [sage.LaurentPolynomialRing(QQ, "x,y"), sage.PowerSeriesRing(QQ, "x,y")]
    rings += [ring.fraction_field(), sage.FreeAlgebra(QQ, 2, "x,y")]
    calls = [([other.gen(0)], {}) for other in rings]
    calls += [([other.gen(0)], {"gens": "x,y"}) for other in rings[-6:]]
    calls += [(ring.quotient(y**2).ideal(x), {}), (x + y, {}), ([x], {"gens": [y, x]})]
    calls += [([x], {"modulus": 7}), ([x, QQ["y,x"].gen(0)], {}), ([x, GF(7)(1)], {})]
    calls += [([sage.SR.var("u") - c], {"gens": "u,I"}) for c in (0.1, sage.I)]
    for polys, options in calls:
        with pytest.raises(gbcert.InputError):
            gbcert.groebner(polys, **options)

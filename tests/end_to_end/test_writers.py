"""What `solve --to` writes is loaded by the real system, which must find in it the same
polynomials, and that they are a reduced Gröbner basis under the order that it was given."""

import decimal
import json

import pytest
import sympy

from programs import gbcert, run
from random_ideals import System, assert_singular_confirms

PLAIN = System(["x", "y", "z"], 0, ["x^2-y/3+z", "x*y-2*z^2+1", "y^2-5*x*z"])
# Words that one of the systems reserves, the names of its ring and ideal, and indexed names.
AWKWARD = "R G lambda α alpha size gamma ideal if x x_1 y_1 y_1_2 _u é Rational gens E".split()


def over(characteristic):
    return System(PLAIN.variables, characteristic, PLAIN.inputs)


CASES = [
    (PLAIN, []),
    (PLAIN, ["--order", "lex"]),
    (over(2), ["--order", "deglex"]),
    (over(32003), ["--order", "weights(1,3,2),lex"]),
    (over(2**31 - 1), ["--order", '{"weights": [[1,1,1],[0,-1,2]], "ties": "lex"}']),
    (PLAIN, ["--eliminate", "y"]),
    (System(["x"], 0, ["x", "x+1"]), []),
    (System(["x"], 7, ["0"]), []),
    (System(AWKWARD, 0, [f"{x}^2-{k}/7*E" for k, x in enumerate(AWKWARD[:-1])]), []),
]
LARGE = [
    (System(["x", "y"], 0, ["x^100000-y"]), []),
    (System(["x", "y", "z"], 0, ["(x+y+z+1)^27"]), []),
    (System(["x"], 0, ["3^9999*x-1"]), []),
]


def written(system, options, format):
    return gbcert("solve", "-", "--to", format, *options, stdin=system.text()).stdout


def terms_of(text, variables):
    """The terms of a polynomial in our syntax, as (numerator, denominator, exponents)."""
    for term in text.replace("-", "+-").lstrip("+").split("+"):
        number, exponents = ["1"], [0] * len(variables)
        for factor in term.lstrip("-").split("*"):
            if factor[0].isdigit():
                number = factor.split("/")
            else:
                name, _, exponent = factor.partition("^")
                exponents[variables.index(name)] = int(exponent or 1)
        yield "-" * term.startswith("-") + number[0], (number + ["1"])[1], exponents


def by_position(system, options, spell_term):
    """The basis, spelled with no variable's name: whatever they are called there, it must fit."""
    basis = json.loads(written(system, options, "json"))["basis"]
    return [[spell_term(*term) for term in terms_of(g, system.variables)] for g in basis]


def object_name(name, system):
    return name + "0" * (name in system.variables)


def test_singular_loads_the_basis():
    def spell(numerator, denominator, exponents):
        return f"number({numerator})/{denominator}*monomial(intvec({str(exponents)[1:-1]}))"

    scripts = []
    for system, options in CASES + LARGE + [(over(2**255 - 19), [])]:
        ideal = object_name("G", system)
        expected = ",".join("+".join(terms) for terms in by_position(system, options, spell))
        scripts.append(
            written(system, options, "singular")
            + f"matrix({ideal}) == matrix(ideal({expected or 0}));\n"
            + f"ideal S = simplify(std({ideal}), 1); if (size(S)) {{ S = S[sortvec(S)]; }}\n"
            + f"matrix(S) == matrix({ideal}); kill {object_name('R', system)};"
        )
    assert_singular_confirms(scripts)


def test_macaulay2_loads_the_basis(tmp_path):
    script = ""
    cases = CASES[:-1] + LARGE + CASES[-1:]
    for system, options in cases:
        ring, ideal = object_name("R", system), object_name("G", system)

        def spell(numerator, denominator, exponents):
            number = numerator if denominator == "1" else f"{numerator}/{denominator}"
            return f"({number})*{ring}_{{{str(exponents)[1:-1]}}}"

        expected = [f"sum {{{','.join(terms)}}}" for terms in by_position(system, options, spell)]
        script += written(system, options, "macaulay2") + (
            f"expected = {{{','.join(expected)}}};\n"
            f"print(select({ideal}_*, p -> p != 0) == expected and ring {ideal} === {ring} and "
            f"apply(first entries generators gb {ideal}, p -> p // leadCoefficient p)"
            " == expected)\n"
        )
    (tmp_path / "bases.m2").write_text(script, encoding="utf-8")
    assert run("M2", "--script", tmp_path / "bases.m2").stdout.split() == ["true"] * len(cases)


@pytest.mark.parametrize("system, options", CASES + LARGE + [(over(2**255 - 19), [])])
def test_sympy_loads_the_basis(system, options):
    def spell(numerator, denominator, exponents):
        # Python's `int` refuses more than 4,300 digits.
        top, bottom = (int(decimal.Decimal(n)) for n in (numerator, denominator))
        return sympy.Rational(top, bottom) * sympy.Mul(*(x**e for x, e in zip(gens, exponents)))

    module = {}
    exec(written(system, options, "sympy"), module)
    gens, basis = module["gens"], module[object_name("G", system)]
    assert [x.name for x in gens] == system.variables
    assert basis == [sympy.Add(*terms) for terms in by_position(system, options, spell)]
    if len(basis) > 1:
        field = {key: value for key, value in module["options"].items() if key != "order"}
        ours = [sympy.Poly(g, *gens, **field) for g in basis]
        assert sympy.groebner(basis, *gens, **module["options"]).polys == ours[::-1]


@pytest.mark.parametrize("system, options", CASES)
def test_msolve_format_and_json_hold_the_ring_and_the_basis(system, options):
    plain = written(system, options, "plain")
    header = f"{','.join(system.variables)}\n{system.characteristic}\n"
    assert written(system, options, "msolve") == header + plain
    assert gbcert("solve", "-", *options, stdin=header + plain).stdout == plain
    stored = json.loads(written(system, options, "json"))
    assert (",\n".join(stored["basis"]) or "0") + "\n" == plain
    assert stored["variables"] == system.variables
    assert stored["characteristic"] == str(system.characteristic)


@pytest.mark.parametrize(
    "system, options, message",
    [
        (over(2**255 - 19), ["--to", "macaulay2"], "no prime field above"),
        (over(2**31 + 11), ["--to", "msolve"], "no prime field above 2^31"),
        (System(["x"], 7, ["x^65536-1"]), ["--to", "msolve"], "degrees below 2^16"),
        (PLAIN, ["--to", "singular", "--order", f"weights(1,1,{2**31})"], "weights below"),
    ],
)
def test_a_ring_that_the_system_lacks_is_refused(system, options, message):
    assert message in gbcert("solve", "-", *options, stdin=system.text(), status=2).stderr

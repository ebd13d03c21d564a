"""Lex and elimination orders: each way to the basis against a direct search, and its proofs."""

import json
import random

import pytest

from programs import DATA, gbcert
from random_ideals import System, random_polynomial

PAPER = DATA / "systems" / "paper"
FIELDS = [0, 2, 32003, 2**31 - 1, 2**64 - 59, 2**255 - 19, 2**521 - 1]


def proved_basis(folder, problem, *options, stdin=""):
    """The basis, which is the same with no proof and with either, and the version 1 certificate."""
    basis = gbcert("solve", problem, *options, stdin=stdin).stdout
    for proof in (["--compact"], ["-c", "cert"]):
        assert gbcert("solve", problem, *options, "--check", *proof, stdin=stdin).stdout == basis
    certificate = json.loads((folder / "cert").read_text())
    assert certificate["version"] == 1
    return basis, certificate


@pytest.mark.parametrize("characteristic", FIELDS)
@pytest.mark.parametrize("system", ["katsura-6", "cyclic-5"], ids=["in shape position", "not so"])
def test_finitely_many_solutions(folder, system, characteristic):
    proved_basis(folder, PAPER / f"{system}.ms", "--order", "lex", "--char", str(characteristic))


def test_a_block_order_is_not_taken_for_lex(folder):
    first = (PAPER / "katsura-6.ms").read_text().split(",")[0]
    proved_basis(folder, PAPER / "katsura-6.ms", "--char", "32003", "--eliminate", first)


@pytest.mark.parametrize("characteristic", ["0", "32003"])
def test_a_compact_proof_has_no_cofactors_for_the_change(folder, characteristic):
    options = ["--order", "lex", "--char", characteristic, "--compact", "-c", "cert"]
    gbcert("solve", PAPER / "katsura-6.ms", *options)
    certificate = json.loads(gbcert("convert", "cert", "--unpack").stdout)
    assert [stated["id"] for stated in certificate["steps"][-1]["states"]] == certificate["basis"]


@pytest.mark.parametrize("characteristic", [0, 32003, 2**64 - 59])
@pytest.mark.parametrize("order", [["--order", "lex"], ["--eliminate", "x,y"]])
def test_a_curve_on_which_f4_alone_swells(folder, order, characteristic):
    inputs = ["x^2+y*z+t", "y^2+x*t+z+1", "z^3+x*y+t^2"]
    text = System(["x", "y", "z", "t"], characteristic, inputs).text()
    basis, _ = proved_basis(folder, "-", *order, "--engine", "f4", stdin=text)
    assert basis == gbcert("solve", "-", *order, "--engine", "matrix", stdin=text).stdout


@pytest.mark.parametrize("constraints", [[], ["w59-1"]], ids=["a basis", "nearly one"])
def test_a_circuit_is_solved_directly(folder, constraints):
    rng = random.Random(2)
    wires = [f"a{k}" for k in range(6)]
    inputs = [f"{bit}^2-{bit}" for bit in wires]
    for k in range(60):
        a, b = rng.sample(wires[-8:], 2)
        inputs.append(f"w{k}-({a}+{b}-2*{a}*{b})" if k % 4 else f"w{k}-{a}*{b}")
        wires.append(f"w{k}")
    text = System(wires[::-1], 0, inputs + constraints).text()
    _, certificate = proved_basis(folder, "-", "--order", "lex", stdin=text)
    assert len(certificate["steps"]) < 4 * len(inputs)


@pytest.mark.parametrize("order", ["lex", "deglex", "grevlex", "weights"])
def test_unused_variables_change_nothing(folder, order):
    """With so many, monomials are stored in another way."""
    rng = random.Random(3)
    x = [f"x{k}" for k in range(200)]
    used = [x[0], x[63], x[64], x[128]]
    for _ in range(3):
        inputs = [random_polynomial(rng, used, 32003, 2, 6) for _ in range(4)]
        bases = []
        for variables in (used, x):
            weights = ",".join(str(1 + int(v[1:]) % 3) for v in variables)
            spelled = f"weights({weights})" if order == "weights" else order
            text = System(variables, 32003, inputs).text()
            bases.append(gbcert("solve", "-", "--order", spelled, "--check", stdin=text).stdout)
        assert bases[0] == bases[1]

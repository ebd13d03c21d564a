"""The engine rb against the paper: its table, its two theorems and its example."""

import csv
import json
import random

import pytest
import sympy

from programs import DATA, gbcert, gbcheck
from random_ideals import SCALE, System, random_polynomial, random_system, singular_answers

PAPER = DATA / "systems" / "paper"
TABLE = list(csv.DictReader((PAPER / "expected.tsv").read_text().splitlines(), delimiter="\t"))
RB = ["--engine", "rb", "--module-order", "pot", "--rewrite-order", "rat"]


def statistics(*arguments, **options):
    done = gbcert("solve", *arguments, "-o", "/dev/null", "--stats", "-", **options)
    return json.loads(done.stdout)


def certificate(*arguments, **options):
    return json.loads(gbcert("solve", *arguments, "-o", "/dev/null", "-c", "-", **options).stdout)


@pytest.mark.parametrize("characteristic", [0, 32003])
@pytest.mark.parametrize("row", TABLE, ids=lambda row: row["system"])
def test_the_counts_are_the_published_ones(row, characteristic):
    found = statistics(PAPER / f"{row['system']}.ms", "--char", characteristic, *RB)
    assert found["engine"] == "rb"
    assert found["rewrite_basis_size"] == int(row["rewrite basis size"])
    assert found["zero_reductions"] == int(row["zero reductions"])
    assert found["basis_size"] == int(row["reduced basis size"])


def test_a_prime_beyond_machine_words_gives_the_same_counts():
    found = statistics(PAPER / "cyclic-6.ms", "--char", 2**127 - 1, *RB, "--check")
    assert (found["rewrite_basis_size"], found["zero_reductions"]) == (155, 8)


def test_just_the_regular_sequences_have_no_zero_reduction_under_pot():
    rng = random.Random(1)
    variables = ["w", "x", "y", "z"]
    systems = []
    for _ in range(40 * SCALE):
        inputs = [random_polynomial(rng, variables, 32003, 3, 5, True) for _ in range(3)]
        systems.append(System(variables, 32003, inputs))
    # Three forms in four variables are a regular sequence exactly if they leave dimension 1.
    dimensions = singular_answers([system.singular() + "dim(std(I));" for system in systems])
    assert ["1"] in dimensions and ["2"] in dimensions
    for system, dimension in zip(systems, dimensions):
        zero_reductions = statistics("-", *RB, stdin=system.text())["zero_reductions"]
        assert (zero_reductions == 0) == (dimension == ["1"]), system.text()


def test_the_signature_basis_is_minimal_under_rat():
    rng = random.Random(2)
    for _ in range(15 * SCALE):
        text = random_system(rng, 32003).text()
        module_order = rng.choice(["pot", "top", "dpot", "schreyer"])
        found = certificate("-", "--engine", "rb", "--module-order", module_order, stdin=text)
        assert found["rewrite_basis"]["minimal"] is True
        gbcheck("-", stdin=json.dumps(found))


def test_under_add_it_need_not_be_minimal():
    options = ["--char", 32003, *RB[:4], "--rewrite-order", "add"]
    found = certificate(PAPER / "cyclic-6.ms", *options)
    gbcheck("-", stdin=json.dumps(found))
    found["rewrite_basis"]["minimal"] = True
    verdict = gbcheck("-", "--json", stdin=json.dumps(found), status=1)
    assert json.loads(verdict.stdout)["rule"] == "minimal"


def test_the_example_of_the_paper():
    inputs = ["x^2*z^3+3*x^2*y", "x*y*z+2*y^2"]
    found = certificate("-", *RB, "--check", stdin=System(["z", "y", "x"], 0, inputs).text())
    steps = {step["id"]: step["polynomial"] for step in found["steps"]}
    elements = [steps[element["id"]] for element in found["rewrite_basis"]["elements"]]
    expected = inputs + ["4*y^3*z+3*x^2*y^2", "3*x^3*y^2-8*y^4"]
    assert len(elements) == len(expected)
    for ours, theirs in zip(elements, expected):
        assert sympy.cancel(sympy.sympify(ours) / sympy.sympify(theirs)).is_Rational

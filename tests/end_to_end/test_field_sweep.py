"""Seeded random systems over fields with symbols, against Singular and the ordinary solver."""

import itertools
import json
import random
import re
from fractions import Fraction

import pytest

from programs import gbcert, gbcheck
from random_ideals import SCALE, assert_singular_confirms

ORDERS = ["grevlex", "grevlex", "lex", "deglex", "weights(2,1,3)", "lex(1),grevlex(2)"]
FIELDS = [
    (0, "--parameters", "u"),
    (0, "--parameters", "u,v,w"),
    (2, "--parameters", "u,v"),
    (32003, "--parameters", "u,v"),
    (2**31 - 1, "--parameters", "u,v"),
    (2**61 - 1, "--parameters", "u"),
    (0, "--minpoly", "u^2+1"),
    (0, "--minpoly", "3*u^3-u+1/2"),
    (0, "--minpoly", "u^7-u-1"),
    (2, "--minpoly", "u^8+u^4+u^3+u+1"),
    (2, "--minpoly", "u^17+u^3+1"),
    (7, "--minpoly", "u^3-2"),
    (2**61 - 1, "--minpoly", "u^2+1"),
]


def random_inputs(rng, symbols):
    def term():
        scalar = rng.choice(["1", "3", "5", "{}", "{}", "({}-{})", "({}+2)", "({}*{}-1)"])
        factors = rng.choices("xyz", k=rng.choice([0, 1, 1, 2, 2]))
        return "*".join([scalar.format(*rng.choices(symbols, k=2)), *factors])

    def polynomial():
        return term() + "".join(rng.choice("+-") + term() for _ in range(rng.randint(1, 2)))

    return [polynomial() for _ in range(rng.choice([2, 3, 3]))]


@pytest.mark.parametrize("characteristic, option, value", FIELDS, ids=str)
def test_all_ways_to_solve_agree_with_the_checker_and_singular(characteristic, option, value):
    rng = random.Random(f"{characteristic} {value}")
    scripts = []
    for order in ORDERS * SCALE:
        inputs = ",".join(random_inputs(rng, sorted(set(re.findall("[uvw]", value)))))
        words = ["solve", "-", "--vars=x,y,z", f"--char={characteristic}", option, value]
        words += ["--order", order, "--to", "singular" if characteristic < 2**29 else "plain"]
        printed = gbcert(*words, stdin=inputs).stdout
        assert gbcert(*words, "--check", stdin=inputs).stdout == printed, inputs
        scripts.append(
            f"{printed} ideal S = std(ideal({inputs}));\n"
            "size(reduce(G, S)) == 0; size(reduce(lead(S), std(lead(G)))) == 0; size(S) == size(G);"
        )
    if characteristic < 2**29:
        assert_singular_confirms(scripts)


def at(text, point):
    return re.sub("[uv]", lambda name: f"({point[name[0]]})", text)


def vanishes(exception, point, characteristic):
    exact = re.sub(r"\d+", r"Fraction(\g<0>)", at(exception, point)).replace("^", "**")
    value = eval(exact, {"Fraction": Fraction})
    return value % characteristic == 0 if characteristic else value == 0


@pytest.mark.parametrize("characteristic", [0, 7])
def test_a_basis_specialises_unless_an_exception_vanishes(characteristic, folder):
    rng = random.Random(characteristic)
    grid = [dict(u=u, v=v) for u, v in itertools.product(range(-3, 4), repeat=2)]
    ring = ["--vars=x,y,z", f"--char={characteristic}"]
    seen = set()
    for _ in range(12 * SCALE):
        inputs = ",".join(random_inputs(rng, "uv"))
        (folder / "problem").write_text(inputs)
        options = ["problem", *ring, "--parameters=u,v"]
        basis = gbcert("solve", *options, "-c", "c.json").stdout
        listed = json.loads(gbcheck("c.json", "--json", "--input", *options).stdout)["exceptions"]
        rng.shuffle(grid)
        kinds = {False: [], True: []}
        for point in grid:
            kinds[any(vanishes(e, point, characteristic) for e in listed)].append(point)
        for is_exception, points in kinds.items():
            for point in points[:4]:
                (folder / "basis").write_text(at(basis, point))
                words = ["audit", "-", "basis", *ring, "--reduced"]
                audit = gbcert(*words, stdin=at(inputs, point), status=None)
                assert audit.returncode in (0, int(is_exception)), (inputs, point, audit)
                seen.add((is_exception, audit.returncode))
    assert {(False, 0), (True, 1)} <= seen

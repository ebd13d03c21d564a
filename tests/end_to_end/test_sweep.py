"""Random small systems over every kind of field, order and engine: gbcheck must verify each
result, and Singular must find the same reduced basis."""

import random

import pytest

from programs import gbcert
from random_ideals import FIELDS, SCALE, assert_singular_confirms, random_system

NAMED = {"grevlex": "dp", "deglex": "Dp", "lex": "lp"}


def commas(items):
    return ",".join(map(str, items))


def random_order(rng, variables):
    """Our options, and Singular's ordering, its variables and those that are eliminated."""
    n = len(variables)
    kind = rng.choice(["named"] * 3 + ["weights", "matrix"] + ["block", "eliminate"] * (n > 1))
    first, second = rng.choices(list(NAMED), k=2)
    cut = rng.randint(1, max(1, n - 1))
    if kind == "named":
        return ["--order", first], NAMED[first], variables, []
    if kind == "weights":
        row = commas(rng.choices(range(1, 5), k=n))
        return ["--order", f"weights({row}),{first}"], f"(a({row}),{NAMED[first]})", variables, []
    if kind == "matrix":
        rows = [commas(rng.choices(range(1, 3), k=n)), commas(rng.choices(range(-3, 4), k=n))]
        ours = f'{{"weights": [[{rows[0]}], [{rows[1]}]], "ties": "{first}"}}'
        return ["--order", ours], f"(a({rows[0]}),a({rows[1]}),{NAMED[first]})", variables, []
    if kind == "block":
        ours = f"{first}({cut}),{second}({n - cut})"
        return ["--order", ours], f"({NAMED[first]}({cut}),{NAMED[second]})", variables, []
    gone = sorted(rng.sample(variables, cut))
    kept = [x for x in variables if x not in gone]
    return ["--eliminate", commas(gone)], f"(dp({cut}),dp)", gone + kept, gone


def random_engine(rng, engine, order_options):
    graded = order_options[1] in ("grevlex", "deglex")
    module_order = rng.choice(["pot", "top", "schreyer"] + ["dpot"] * graded)
    rewrite_order = rng.choice(["rat", "add"])
    return ["--engine", engine, "--module-order", module_order, "--rewrite-order", rewrite_order]


def same_basis(system, ordering, variables, eliminated, basis):
    """The two lists must be equal, once Singular's is monic and by ascending leading monomial."""
    free = "S[i]"
    for x in eliminated:
        free = f"subst({free}, {x}, 0)"
    return system.singular(ordering, variables) + (
        f"ideal G = {basis}; ideal S = simplify(std(I), 1); int i;\n"
        f"for (i = 1; i <= ncols(S); i++) {{ if ({free} != S[i]) {{ S[i] = 0; }} }}\n"
        "S = simplify(S, 2); if (size(S)) { S = S[sortvec(S)]; }\n"
        "ncols(S) == ncols(G); matrix(S) == matrix(G);"
    )


@pytest.mark.parametrize("characteristic", FIELDS, ids=lambda p: f"{p.bit_length()}-bits-{p % 97}")
def test_random_systems_verify_and_agree_with_singular(characteristic):
    rng = random.Random(characteristic)
    scripts = []
    for _ in range(12 * SCALE):
        system = random_system(rng, characteristic)
        order, ordering, variables, eliminated = random_order(rng, system.variables)
        basis = gbcert("solve", "-", *order, stdin=system.text()).stdout
        for engine in ("auto", "rb", "matrix", "f4", "f5c"):
            options = order + random_engine(rng, engine, order)
            checked = gbcert("solve", "-", "--check", *options, stdin=system.text(), status=None)
            assert checked.stderr.count("VERIFIED") == 1, (system.text(), options, checked.stderr)
            assert (checked.returncode, checked.stdout) == (0, basis), (system.text(), options)
        scripts.append(same_basis(system, ordering, variables, eliminated, basis))
    assert_singular_confirms(scripts)

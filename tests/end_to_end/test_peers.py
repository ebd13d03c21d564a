"""The real systems solve seeded random problems, and we audit what they print. They also multiply
the inputs out, to show that we read the same polynomials as they do."""

import json
import random

import pytest
import sympy

from programs import gbcert, gbcheck, run
from random_ideals import SCALE, System, random_polynomial, singular_answers


def systems(seed):
    rng = random.Random(seed)
    for k in range(8 * SCALE):
        p = [0, 32003, 0, 7][k % 4]
        variables = rng.choice([["x", "y", "z"], ["a1", "b2", "c3"]])
        f, g, h, t = (random_polynomial(rng, variables, p, 2, 3) for _ in range(4))
        yield System(variables, p, [f"({f})^2-({t})", f"-({g})*({variables[0]}-2)+1", h])


def confirm(folder, system, problem, expanded, bases):
    """`problem` is the text that the system read, and the rest is what it printed."""
    (folder / "problem").write_text(problem)
    gbcert("solve", "problem", "-c", "cert")
    gbcheck("cert", "--input", "-", stdin=system.text())
    ring = ["--vars", ",".join(system.variables), "--char", system.characteristic]
    gbcheck("cert", "--input", "-", *ring, stdin=expanded)
    for basis in bases:
        done = gbcert("audit", "problem", "-", "--json", stdin=basis, status=None)
        assert done.returncode == 0, (problem, basis, done.stdout, done.stderr)
        assert json.loads(done.stdout)["verdict"] == "correct"


def test_singular(folder):
    cases = [(s, s.singular(["dp", "lp", "Dp"][k % 3])) for k, s in enumerate(systems(1))]
    prints = 'ideal G = std(I); G; "#"; print(G); "#"; string(G); "#"; short = 0; string(I);'
    for (system, script), lines in zip(cases, singular_answers([s + prints for _, s in cases])):
        *bases, expanded = "\n".join(lines).split("#")
        confirm(folder, system, script, expanded, bases)


def test_macaulay2(folder):
    cases = []
    for k, system in enumerate(systems(2)):
        field = f"ZZ/{system.characteristic}" if system.characteristic else "QQ"
        order = ["GRevLex", "Lex", "GLex"][k % 3]
        ring = f"R = {field}[{','.join(system.variables)}, MonomialOrder => {order}];\n"
        cases.append((system, f"{ring}I = ideal({','.join(system.inputs)});\n"))
    prints = "G = gens gb I; scan({G, toString G, toString ideal G, toString I_*}, "
    prints += 'p -> (print p; print "#"));\n'
    (folder / "all.m2").write_text("printWidth = 0;\n" + "".join(s + prints for _, s in cases))
    parts = run("M2", "--script", "all.m2").stdout.split("#\n")
    assert len(parts) == 4 * len(cases) + 1
    for k, (system, script) in enumerate(cases):
        confirm(folder, system, script, parts[4 * k + 3], parts[4 * k : 4 * k + 3])


def test_sympy(folder):
    for system in systems(3):
        inputs = [sympy.sympify(f) for f in system.inputs]
        field = {"modulus": system.characteristic} if system.characteristic else {}
        basis = sympy.groebner(inputs, *sympy.symbols(system.variables), order="grevlex", **field)
        expanded = str([sympy.expand(f) for f in inputs])
        confirm(
            folder, system, system.text(), expanded, map(str, [basis, basis.exprs, basis.polys])
        )


@pytest.mark.parametrize("system", systems(4))
def test_giac(folder, system):
    inputs = f"[{','.join(system.inputs)}]"
    field = f" % {system.characteristic}" if system.characteristic else ""
    basis = f"gbasis({inputs}{field}, [{','.join(system.variables)}], revlex)"
    (folder / "script").write_text(
        f'f := fopen("basis"); fprint(f, Unquoted, {basis}); fclose(f);\n'
        f'f := fopen("inputs"); fprint(f, Unquoted, normal({inputs})); fclose(f);\n'
    )
    run("giac", "script")
    printed = [(folder / name).read_text() for name in ("inputs", "basis")]
    confirm(folder, system, system.text(), printed[0], printed[1:])

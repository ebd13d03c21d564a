"""Proofs by lemma: each route is taken where it applies, verifies, and proves the same basis."""

import json
import random
import subprocess
from collections import Counter

import pytest

from programs import BIN, gbcert, gbcheck
from random_ideals import SCALE, random_system

# The partial derivatives of a polynomial with a singular point, and the polynomial itself.
SINGULAR_POINT = """x,y,z
0
2*x*y+7*x^3+3*x^2*y^2+5*y*z^2+11*x^10,
x^2+2*x^3*y+9*x*y^3+5*x*z^2+14*y^13,
10*x*y*z+17*z^16,
x^2*y+x^4+x^3*y^2+3*x*y^4+5*x*y*z^2+x^11+y^14+z^17
"""


def lemmas(folder, text, *options):
    """Solves with those options, has every mode verify the result, and returns its lemmas."""
    (folder / "problem.ms").write_text(text)
    basis = gbcert("solve", "problem.ms", *options, "-c", "proof.json").stdout
    (folder / "basis.txt").write_text(f"[{basis}]")
    for mode in [], ["--fast"], ["--skip-buchberger"]:
        gbcheck("proof.json", "--input", "problem.ms", "--basis", "basis.txt", "--reduced", *mode)
    steps = json.loads((folder / "proof.json").read_text())["steps"]
    return [step for step in steps if "route" in step]


@pytest.mark.parametrize(
    "inputs, route, keys",
    [
        ("x^2-y*z, x*y-3*z^2+1", "A", set()),
        ("x-y^2, z-3*y^2", "A", {"grading"}),
        ("x^2-y, y^2-z, z^2-1, x^2-z", "B", set()),
        ("x^2-y, 2*x*y-1", "H", set()),
        ("x*y-1, x*y-2", "H", set()),
    ],
)
def test_the_route_follows_the_falls_in_degree(folder, inputs, route, keys):
    (lemma,) = lemmas(folder, f"x,y,z\n0\n{inputs}", "--modular")
    assert lemma["route"] == route
    assert {"grading"} & set(lemma) == keys


def test_compact_avoids_a_tall_derivation(folder):
    assert [lemma["route"] for lemma in lemmas(folder, SINGULAR_POINT, "--compact")] == ["B"]


def test_compact_keeps_a_low_derivation(folder):
    assert lemmas(folder, "x,y\n0\nx^2-y,x*y-1", "--compact") == []
    assert "rewrite_basis" in json.loads((folder / "proof.json").read_text())


def test_a_dear_lift_names_compact(folder):
    (folder / "problem.ms").write_text(SINGULAR_POINT)
    command = [BIN / "gbcert", "solve", "problem.ms", "-c", "proof.json", "--timeout", "300"]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as solver:
        first_line = solver.stderr.readline()
        solver.terminate()
    assert b"--compact" in first_line


def test_the_choice_does_not_depend_on_threads(folder):
    certificates = {
        gbcert("solve", "-", "--compact", "-o", "basis", "-c", "-", "--threads", threads,
               stdin=SINGULAR_POINT).stdout
        for threads in (1, 3)
    }
    assert len(certificates) == 1


def test_random_systems_are_proved_by_every_route():
    rng = random.Random(11)
    routes = Counter()
    for _ in range(60 * SCALE):
        text = random_system(rng, 0).text()
        order = ["--order", rng.choice(["grevlex", "grevlex", "deglex", "lex", "lex(1),grevlex"])]
        if len(text.split()[0]) == 1:
            order = []
        basis = gbcert("solve", "-", *order, stdin=text).stdout
        done = gbcert("solve", "-", *order, "--modular", "--check", "-c", "-", "-o", "/dev/stderr",
                      stdin=text, status=None)
        assert done.returncode == 0 and done.stderr.endswith(basis), (text, order, done.stderr)
        routes.update(step.get("route") for step in json.loads(done.stdout)["steps"])
    assert all(routes[route] > 0 for route in "ABH"), routes

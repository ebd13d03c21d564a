"""`gbcert roots`, against solutions that are known beforehand, and gbcheck's tie of its answers."""

import itertools
import json
import random
import re
import sys
from fractions import Fraction

import pytest

from programs import BIN, ROOT, files, gbcert, gbcheck, run
from random_ideals import SCALE

sys.path[:0] = [str(ROOT / "python"), str(ROOT / "bench")]
import gbcert as package  # noqa: E402
from benchmark.agreement import difference  # noqa: E402

CIRCLE = ["x^2+y^2-4", "x*y-1"]
LAYOUTS = [[], ["--json"], ["--to", "msolve"]]


def write(folder, polynomials, p=0, variables="x,y"):
    (folder / "problem.ms").write_text(f"{variables}\n{p}\n" + ",\n".join(polynomials) + "\n")


def roots(folder, polynomials, *options, p=0, variables="x,y"):
    """The answer, which has been checked, and is the same without a certificate."""
    write(folder, polynomials, p, variables)
    command = ["roots", "problem.ms", "--json", *options]
    printed = gbcert(*command, "-c", "proof.json", "--check").stdout
    assert gbcert(*command, "--threads=1").stdout == printed
    return json.loads(printed)


def boxes(answer):
    return [[tuple(map(Fraction, side)) for side in box] for box in answer["solutions"]]


def counts(answer):
    return answer["dimension"], answer["degree"], answer["distinct"], len(answer["solutions"])


def assert_one_in_each(answer, points):
    def holds(box, point):
        return all(low <= x <= high for (low, high), x in zip(box, point))

    found = [[point for point in points if holds(box, point)] for box in boxes(answer)]
    assert sorted(found) == sorted([point] for point in points)


@pytest.mark.parametrize("bits", [1, 20, 300])
@pytest.mark.parametrize("square", [Fraction(2), Fraction(3, 10**80), Fraction(5 * 10**80)])
def test_a_box_is_as_narrow_as_asked_and_has_the_right_sign(folder, bits, square):
    answer = roots(folder, [f"x^2-{square}", "y^3-x^2*y"], f"--precision={bits}")
    assert counts(answer) == (0, 6, 6, 6)
    sides = [side for box in boxes(answer) for side in box if side != (0, 0)]
    text = gbcert("roots", "problem.ms", f"--precision={bits}", "--check").stdout
    decimals = [tuple(map(Fraction, side)) for side in re.findall(r"in \[(.*), (.*)\]", text)]
    assert len(sides) == len(decimals) == 10
    for low, high in sides + decimals:
        near, far = sorted([abs(low), abs(high)])
        assert low * high > 0 and near**2 < square < far**2
        assert high - low <= min(near, 1) / Fraction(2**bits)


@pytest.mark.parametrize(
    "polynomials, expected",
    [
        (["x^2+1", "y^2-x"], (0, 4, 4, 0)),
        (["x*y-1", "x"], (-1, 0, 0, 0)),
        (["x^3", "y-x"], (0, 3, 1, 1)),
        (["x^2", "x*y", "y^2"], (0, 3, 1, 1)),
        (["(x^2-2)^2*(x-5)", "(y^2-x)^3"], (0, 30, 6, 4)),
        (["(x^2+1)^2*(x^2-3)", "y^2*(y-x)"], (0, 18, 8, 4)),
        (["x*(x*y-1)", "y*(x*y-1)+x^2", "y^3*(x*y-1)"], (0, 1, 1, 1)),
        (["x^2*(x-1)", "y^2*(y-1)", "x*y*(x-y)"], (0, 7, 4, 4)),
        (["x^2-2", "y^2-2"], (0, 4, 4, 4)),
        (["x*y-1", "x^2*y+x-3"], (0, 1, 1, 1)),
        (["x^30-2*(1000*x-1)^2", "y-x"], (0, 30, 30, 4)),
        (["x^100-3", "y-x"], (0, 100, 100, 2)),
        (["2147483647*x^2-x", "y^2-2147483629*y"], (0, 4, 4, 4)),
        (["x", "(y-1)*(y-2147483648)"], (0, 2, 2, 2)),
    ],
)
def test_solutions_are_counted_with_and_without_multiplicity(folder, polynomials, expected):
    assert counts(roots(folder, polynomials, "--compact")) == expected
    if expected[1] < 100:
        gbcheck("proof.json", "--plain", "--input", "problem.ms")


@pytest.mark.parametrize("bits", [1, 64])
def test_solutions_that_nearly_meet_get_boxes_apart(folder, bits):
    near = [Fraction(1, 3), Fraction(1, 3) + Fraction(1, 10**30)]
    polynomials = [f"(x-{near[0]})*(x-{near[1]})", f"(y-{near[0]})*(y-{near[1]})"]
    answer = roots(folder, polynomials, f"--precision={bits}")
    assert_one_in_each(answer, list(itertools.product(near, near)))
    gbcert("roots", "problem.ms", f"--precision={bits}", "--check")


def test_simple_fractions_are_exact_even_on_the_cuts(folder):
    values = [Fraction(k, 4) for k in range(-9, 10)] + [Fraction(1, 3)]
    answer = roots(folder, ["*".join(f"(y-({v}))" for v in values), "7*x-y^2"])
    assert boxes(answer) == [[(v * v / 7,) * 2, (v, v)] for v in sorted(values)]
    tall = Fraction(3**200, 7**150)
    assert boxes(roots(folder, [f"x-{tall}", "y"])) == [[(tall, tall), (0, 0)]]


def test_grids_in_random_coordinates_are_found_again(folder):
    rng = random.Random(1)
    for _ in range(6 * SCALE):
        a, b = rng.randint(-3, 3), Fraction(rng.randint(-9, 9), rng.choice([1, 2, 10**12 + 1]))
        axes = ["x", f"(y-({a})*x)", f"(z-({b})*x*y)"]
        values = [rng.sample(range(-4, 5), rng.randint(1, 3)) for _ in axes]
        polynomials = [
            "*".join(f"({axis}-({v}))^{rng.choice([1, 1, 1, 2])}" for v in own)
            + rng.choice(["", "", f"*({axis}^2+1)"])
            for axis, own in zip(axes, values)
        ]
        grid = itertools.product(*values)
        points = [(x, u + a * x, w + b * x * (u + a * x)) for x, u, w in grid]
        assert_one_in_each(roots(folder, polynomials, variables="x,y,z"), points)


def random_polynomial(rng, p):
    monomials = ["1", "x", "y", "z", "x*y", "y*z", "x*z"]
    return "+".join(f"{rng.randrange(p)}*{m}" for m in rng.sample(monomials, 3))


@pytest.mark.parametrize("p", [2, 3, 5, 11])
def test_points_over_a_small_field_are_those_that_trial_finds(folder, p):
    rng = random.Random(p)
    for _ in range(8 * SCALE):
        kinds = [f"v^{min(p, 3)}-v", "v^2+v+1", f"v^3+{random_polynomial(rng, p)}"]
        polynomials = [rng.choice(kinds).replace("v", v) for v in "xyz"]
        polynomials = [f"({f})^{rng.choice([1, 1, 1, 2])}" for f in polynomials]
        polynomials += [random_polynomial(rng, p)] * (rng.random() < 0.2)
        values = eval(f"lambda x, y, z: [{','.join(polynomials).replace('^', '**')}]")
        space = itertools.product(range(p), repeat=3)
        points = [list(map(str, at)) for at in space if not any(y % p for y in values(*at))]
        assert roots(folder, polynomials, p=p, variables="x,y,z")["solutions"] == points


def test_a_field_may_have_fewer_values_than_there_are_solutions(folder):
    names = "abcdefg"
    answer = roots(folder, [f"{v}^2+{v}" for v in names], p=2, variables=",".join(names))
    assert counts(answer) == (0, 128, 128, 128)
    assert counts(roots(folder, ["x^4+x", "y^4+y"], "--representation", p=2)) == (0, 16, 16, 4)
    gbcert("roots", "problem.ms", "--representation", "--check")
    refusal = gbcert("roots", "problem.ms", "--to", "msolve", "-o", "out", status=2)
    assert "linear form" in refusal.stderr and "out" not in files(folder)


@pytest.mark.parametrize("p", [32003, 2**61 - 1, 2**255 - 19, 2**521 - 1])
def test_points_over_a_large_field(folder, p):
    answer = roots(folder, ["(x-3)^2*(x+1)", "(y^2-x^2)*y^2"], p=p)
    expected = [(x, y % p) for x in (3, p - 1) for y in (0, x, -x)]
    assert counts(answer) == (0, 12, 6, 6)
    assert [tuple(map(int, point)) for point in answer["solutions"]] == sorted(expected)


@pytest.mark.parametrize("p", [0, 7])
def test_a_positive_dimension_is_reported_and_proved(folder, p):
    answer = roots(folder, ["x*y", "x*z"], "--order=lex", p=p, variables="x,y,z")
    assert [answer[key] for key in ("dimension", "distinct", "solutions")] == [2, None, None]
    assert roots(folder, ["0"], p=p)["dimension"] == 2


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(
    "polynomials, p",
    [(CIRCLE, 0), (["x^2-2", "4*y^2-1"], 0), (["x^2-4", "y^2-1"], 101), (["x*y"], 0), (["1"], 0)],
)
def test_no_number_of_an_answer_can_be_changed(folder, polynomials, p, layout):
    write(folder, polynomials, p)
    options = ["--representation", "--precision=4", "-c", "proof.json"]
    printed = gbcert("roots", "problem.ms", *options, *layout).stdout
    tie = ["proof.json", "--input", "problem.ms", "--solutions", "answer"]
    (folder / "answer").write_text(printed)
    gbcheck(*tie)
    numbers = list(re.finditer(r"\d+", printed))
    for number in random.Random(p).sample(numbers, min(len(numbers), 12 * SCALE)):
        before, after = printed[: number.start()], printed[number.end():]
        (folder / "answer").write_text(f"{before}{int(number[0]) + 1}{after}")
        if gbcheck(*tie, status=None).returncode == 0:
            assert is_widened(printed, f"{before}{int(number[0]) + 1}{after}"), before


def is_widened(text, changed):
    def sides(answer):
        answer = re.sub(r" / 2\^(\d+)", lambda m: f"/{2 ** int(m[1])}", answer).replace('"', "")
        return [tuple(map(Fraction, s)) for s in re.findall(r"\[([-\d./]+), ([-\d./]+)\]", answer)]

    pairs = zip(sides(text), sides(changed))
    return any(b[0] <= a[0] and a[1] <= b[1] and a != b for a, b in pairs)


@pytest.mark.parametrize("p", [0, 101])
def test_a_solution_left_out_repeated_or_merged_is_rejected(folder, p):
    answer = roots(folder, ["x^2-4", "y^2-x^2"], p=p)
    first, second, *rest = answer["solutions"]
    wrong = [[second, *rest], [first, first, *rest], [first, second, *rest, first], []]
    wrong += [[[["-9", "9"]] * 2, second, *rest]] if p == 0 else [[["2", "103"], second, *rest]]
    for listed in [[*rest, second, first], *wrong]:
        (folder / "answer").write_text(json.dumps(answer | {"solutions": listed}))
        verdict = gbcheck("proof.json", "--solutions", "answer", status=int(listed in wrong))
        assert ("rule solutions" in verdict.stdout) == (listed in wrong)


def test_solutions_need_a_certificate_that_claims_them_for_that_problem(folder):
    write(folder, CIRCLE)
    gbcert("roots", "problem.ms", "-o", "answer", "-c", "roots.json")
    gbcert("solve", "problem.ms", "-o", "basis", "-c", "basis.json")
    assert "claims no solutions" in gbcheck("basis.json", "--solutions", "answer", status=1).stdout
    gbcheck("roots.json", "--input", "problem.ms", "--basis", "basis", status=1)
    write(folder, ["x^2+y^2-5", "x*y-1"])
    gbcheck("roots.json", "--input", "problem.ms", "--solutions", "answer", status=1)


def test_the_points_of_a_prime_field_are_not_those_of_its_extension(folder):
    (folder / "large.m2").write_text("R = GF(2^20)[x]\nI = ideal(x^2+x+1)")
    gbcert("roots", "-", "--char", 2, "-c", "none.json", stdin="x^2+x+1")
    assert "larger" in gbcheck("none.json", "--input", "large.m2", status=1).stdout


@pytest.mark.parametrize("p", [0, 101])
def test_a_certificate_that_is_written_again_keeps_its_solutions(folder, p):
    (folder / "p.ms").write_text(f"x,y\n{p}\nx^2-4, y^2-x*y-3")
    gbcert("roots", "p.ms", "-c", "roots.json", "-o", "answer")
    gbcert("info", "roots.json", "-c", "copy.json", "--check")
    if p != 0:  # Over Q it has a lemma, which cannot be expanded.
        gbcert("expand", "roots.json", "-o", "copy.json", "--check")
    gbcheck("copy.json", "--input", "p.ms", "--solutions", "answer")


def test_a_certificate_can_be_converted_and_asked_again(folder):
    answer = roots(folder, CIRCLE, "--compact")
    gbcert("convert", "proof.json", "--unpack", "-o", "unpacked.json")
    assert "the 4 listed are all that are real" in gbcheck("unpacked.json").stdout
    assert json.loads(gbcert("roots", "unpacked.json", "--json", "--check").stdout) == answer


@pytest.mark.parametrize(
    "polynomials, options, status, words",
    [
        (CIRCLE, ["--precision=0"], 2, "precision"),
        (CIRCLE, ["--precision=1e3"], 2, "precision"),
        (CIRCLE, ["--precision=99999999999999999999"], 2, "precision"),
        (CIRCLE, ["--json", "--to", "msolve"], 2, "choose"),
        (["x^1000-1", "y^1000-1"], [], 3, "1000000 solutions"),
    ],
)
def test_refusals_leave_no_file(folder, polynomials, options, status, words):
    write(folder, polynomials)
    done = gbcert("roots", "problem.ms", "-o", "out", "-c", "proof.json", *options, status=status)
    assert words in done.stderr and files(folder) == ["problem.ms"]


@pytest.mark.parametrize("ring", ["(0,a),x,dp;", "(7,a),x,dp; minpoly = a2+1;"])
def test_a_field_with_symbols_is_refused(folder, ring):
    (folder / "field.sing").write_text(f"ring r = {ring}\nideal i = x2-a;\n")
    assert "field.sing:1:" in gbcert("roots", "field.sing", status=2).stderr
    gbcert("solve", "field.sing", "-c", "proof.json")
    gbcert("roots", "proof.json", status=2)
    (folder / "answer").write_text("[1, 2, -1, []]:")  # as if the symbol were a variable
    gbcheck("proof.json", "--solutions", "answer", status=1)


def test_the_report_plots_by_the_chosen_variables(folder):
    roots(folder, ["x^2-2", "y^3-y", "z-x"], variables="x,y,z")
    assert gbcert("report", "proof.json").stdout.count("<circle") == 6
    page = gbcert("report", "proof.json", "--plot", "z,x").stdout
    dots = sorted(re.findall("<circle.*?<title>(.*?)<", page))
    assert dots == ["-1.4142136, -1.4142136", "1.4142136, 1.4142136"]
    assert "'w' is not a variable" in gbcert("report", "proof.json", "--plot=x,w", status=2).stderr
    roots(folder, ["x^2-2", "y-5"], p=7)
    assert "<td>4</td><td>5</td>" in gbcert("report", "proof.json").stdout


def test_the_python_package(monkeypatch):
    monkeypatch.setenv("GBCERT_BIN_DIR", str(BIN))
    found = package.roots(["x^2-2", "2*y-1"], "x,y", precision=100)
    assert (found.dimension, found.degree, found.distinct) == (0, 2, 2) and found.verdict
    for (low, high), y in found.solutions:
        assert (low**2 - 2) * (high**2 - 2) < 0 < high - low < Fraction(1, 2**100)
        assert y == (Fraction(1, 2),) * 2
    assert len(found.representation[0].eliminant) == 3
    assert package.check(found.certificate, ["x^2-2", "2*y-1"], "x,y")
    assert package.roots(["x^2-2"], "x", 7).solutions == [(3,), (4,)]
    assert package.roots(["x*y"], "x,y").solutions is None


def test_the_benchmark_compares_with_msolve_and_notices_a_difference(folder):
    names = ["cyclic-5-q", "katsura-5-q", "noon-3-q", "eco-6-p", "cyclic-5-p", "cyclic-4-q"]
    printed = run(ROOT / "bench" / "roots", "--bin", BIN, *names).stdout
    assert "| cyclic-5-q | 70, 70, 10 |" in printed and "cyclic-4-q" not in printed
    for p in (0, 101):
        ours = json.dumps(roots(folder, ["x^2-4", "y^2-x-7"], p=p))
        assert difference(ours, gbcert("roots", "problem.ms", "--to", "msolve").stdout) == ""
        write(folder, ["x^2-4", "y^2-x-14"], p)
        assert difference(ours, run("msolve", "-f", "problem.ms").stdout) != ""

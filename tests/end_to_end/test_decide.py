"""gbcert decide: its answers, their ties to the user's file, and its other interfaces."""

import json
import random
import shutil
import sys

import jsonschema
import pytest

from programs import BIN, DATA, ROOT, files, gbcert, gbcheck, run
from random_constraints import BLS, random_anf, random_polynomials, random_smtlib
from random_constraints import random_sums_of_bits
from random_ideals import SCALE

sys.path.insert(0, str(ROOT / "python"))
import gbcert as package  # noqa: E402

CASES = DATA / "decide"
EXPECTED = dict(line.split("\t") for line in (CASES / "expected.tsv").read_text().splitlines())
SCHEMA = json.loads((ROOT / "certificates" / "certificate.schema.json").read_text("utf-8"))


def decided(problem, *options, **how):
    """The answer and the model, both checked."""
    answer, *lines = gbcert("decide", problem, "--check", *options, **how).stdout.splitlines()
    return answer, {name: int(value) for name, value in (line.split(" = ") for line in lines)}


def hard_problem(folder):
    """Dense quadrics over a field that is too large to search."""
    rng = random.Random(1)
    names = [f"x{k}" for k in range(40)]
    products = [f"{x}*{y}" for x in names for y in names]
    rows = ["+".join(f"{rng.randrange(1, 9999)}*{each}" for each in products) for _ in names]
    (folder / "hard.ms").write_text(f"{','.join(names)}\n1000003\n" + "+1,\n".join(rows) + "+1")
    return "hard.ms"


@pytest.mark.parametrize("name", EXPECTED)
def test_known_answers(name, folder):
    assert decided(CASES / name, "-c", "cert.json")[0] == EXPECTED[name]
    jsonschema.validate(json.loads((folder / "cert.json").read_text()), SCHEMA)
    gbcert("convert", "cert.json", "--pack", "-o", "packed.json")
    gbcert("convert", "packed.json", "--unpack", "-o", "unpacked.json")
    for mode in "--plain", "--fast":
        done = gbcheck("packed.json", "unpacked.json", "--input", CASES / name, mode, "--json")
        answers = [json.loads(line)["decision"] for line in done.stdout.splitlines()]
        assert answers == [EXPECTED[name]] * 2


@pytest.mark.parametrize(
    "make, p",
    [(random_smtlib, p) for p in (2, 3, 7, 65521, 2**31 - 1, BLS)]
    + [(random_polynomials, p) for p in (2, 3, 5, 13, 67)]
    + [(random_sums_of_bits, p) for p in (7, 67, BLS)]
    + [(random_anf, 2)],
)
def test_answers_agree_with_brute_force(make, p, folder):
    rng = random.Random(p)
    seen = set()
    for _ in range(16 * SCALE):
        problem = make(rng, p)
        (folder / problem.file_name).write_text(problem.text)
        answer, model = decided(problem.file_name, *rng.choice([[], ["--compact"]]))
        assert answer == ("sat" if problem.have_a_solution() else "unsat"), problem.text
        assert answer == "unsat" or problem.holds(model), problem.text
        seen.add(answer)
    assert seen == {"sat", "unsat"}


@pytest.mark.parametrize(
    "text, answer",
    [
        ("x^2 = 7", "unsat"),
        ("x^2 + y^2 = 7, x != 0, y != 0", "sat"),
        ("x*y = 7, x = y", "unsat"),
        ("x^3 + y^3 + z^3 = 1, x*y*z = 2", "sat"),
        ("x^2 + y = 9, y^2 + z = 5, z^2 + x^2 = 8, x^2 != 7", None),
        ("x != x", "unsat"),
        ("x - x", "sat"),
    ],
)
def test_a_large_field_with_no_bounds_on_the_values(text, answer):
    # 7 is no square modulo this prime.
    assert answer in (None, decided("-", "--char", BLS, stdin=text)[0])


def bits(name, count, value, scale=1):
    weighted = "+".join(f"{scale * 2**k % BLS}*{name}{k}" for k in range(count))
    domains = "".join(f"{name}{k}^2 = {name}{k}," for k in range(count))
    return f"{weighted} = {scale}*({value}),{domains}"


@pytest.mark.parametrize(
    "text, answer",
    [
        (bits("a", 64, "v") + bits("b", 64, "v", 3**200) + "a9 != b9", "unsat"),
        (bits("a", 64, "v") + f"v = {2**64}", "unsat"),
        (bits("a", 64, "v") + f"v = {3**40}", "sat"),
        (bits("a", 40, "v") + bits("b", 40, "v + 1") + "a9 != b9", "sat"),
        (bits("a", 32, "x") + bits("b", 33, "2*x") + bits("c", 33, "x + x") + "b5 != c5", "unsat"),
    ],
    ids=range(5),
)
def test_long_sums_of_bits(text, answer, folder):
    assert decided("-", "--char", BLS, "-c", "cert.json", stdin=text)[0] == answer
    jsonschema.validate(json.loads((folder / "cert.json").read_text()), SCHEMA)


def test_a_long_descent():
    choices = ", ".join(f"x{k}^2 = 4, x{k}*x{k + 1}*y{k} = 1" for k in range(400))
    assert decided("-", "--char", 1000003, stdin=choices)[0] == "sat"


def test_a_model_is_evaluated_on_the_users_file(folder):
    (folder / "two.ms").write_text("x,y\n7\nx^2 = 2, x*y = 1,\nx != 3")
    gbcert("decide", "two.ms", "-c", "cert.json", "-o", "answer")
    assert (folder / "answer").read_text() == "sat\nx = 4\ny = 2\n"
    gbcheck("cert.json", "--input", "two.ms", "--decision", "sat", "--model", "answer")

    # It is a true certificate, of a model that fails one disequation.
    forged = json.loads((folder / "cert.json").read_text())
    forged |= {"inputs": forged["inputs"][:2], "decision": {"model": ["3", "5", "1"]}}
    (folder / "forged.json").write_text(json.dumps(forged))
    gbcheck("forged.json")
    said = gbcheck("forged.json", "--input", "two.ms", status=1).stdout
    assert "two.ms:4:1: the model fails this disequation" in said

    for text, words in [
        ("x,y\n7\nx^2 = 2, x*y = 2", "3:10: the model fails this equation"),
        ("y,x\n7\nx^2 = 4", "where the certificate has 'x'"),
        ("x,y\n11\nx = 4", "the characteristic is '11'"),
    ]:
        assert words in gbcheck("cert.json", "--input", "-", stdin=text, status=1).stdout
    for printed in "sat\nx = 3\ny = 5\n", "sat\nx = 4\n", "sat\nx = 4\ny = 2\nz = 0\n", "unsat\n":
        ties = ["--input", "two.ms", "--model", "-"]
        assert "model-file" in gbcheck("cert.json", *ties, stdin=printed, status=1).stdout


def test_a_refutation_is_of_the_users_file(folder):
    gbcert("decide", "-", "-c", "cert.json", stdin="x,y\n7\nx*y = 0, x != 0, y != 0")
    for text, words in [
        ("x,y\n7\nx*y = 1, x != 0, y != 0", "this is not the input f1"),
        ("x,y\n7\nx*y = 0, x != 0, y != 1", "this is not the input f3"),
        ("x,y\n7\nx != 0, y != 0", "comes to 2 equations"),
        ("x,y\n7\nx*y = 0, x != 0", "no variable"),
        ("x,y\n5\nx*y = 0, x != 0, y != 0", "the characteristic"),
    ]:
        assert words in gbcheck("cert.json", "--input", "-", stdin=text, status=1).stdout
    assert "proves unsat, not sat" in gbcheck("cert.json", "--decision", "sat", status=1).stdout
    gbcheck("cert.json", "--decision", "maybe", status=2)
    (folder / "manifest.json").write_text('[{"certificate": "cert.json", "decision": "sat"}]')
    gbcheck("--manifest", "manifest.json", status=1)


def test_decisions_and_claims_about_ideals_are_kept_apart(folder):
    (folder / "none.ms").write_text("x\n7\nx^2+1")
    (folder / "one").write_text("1")
    gbcert("decide", "none.ms", "-c", "decision.json")
    gbcert("solve", "none.ms", "-c", "basis.json")
    for demand in ["--member", "1"], ["--member", "x^2+1"], ["--basis", "one"], ["--reduced"]:
        gbcheck("decision.json", "--input", "none.ms", *demand, status=1)
    gbcheck("basis.json", "--decision", "unsat", status=1)
    gbcheck("basis.json", "--input-certificate", "decision.json", status=2)
    gbcheck("basis.json", "--input", "-", stdin="x\n7\nx^2+1, x != 1", status=2)
    gbcheck("basis.json", "--input", CASES / "no-root.smt2", status=2)
    for command in "info", "report", "expand":
        assert "decision" in gbcert(command, "decision.json", status=2).stderr

    (folder / "list.anf").write_text("x1*x2 + 1\nx1 + x2\n")
    gbcert("solve", "list.anf", "--char", 2, "--check")


def test_at_a_limit_the_answer_is_unknown_and_no_file_is_touched(folder):
    problem = hard_problem(folder)
    (folder / "cert.json").write_text("earlier")
    done = gbcert("decide", problem, "-c", "cert.json", "--timeout", 0.3, status=3)
    assert done.stdout == "unknown\n" and "time limit" in done.stderr
    assert files(folder) == ["cert.json", problem]
    assert (folder / "cert.json").read_text() == "earlier"


def test_failed_guesses_are_no_proof(folder):
    # Only x = y = 0 satisfies the equation, but no rule shows that over so large a field.
    done = gbcert("decide", "-", "--char", BLS, "-c", "c", stdin="x^2 = 7*y^2, y != 0", status=3)
    assert done.stdout == "unknown\n" and files(folder) == []


def test_the_python_package(folder, monkeypatch):
    monkeypatch.setenv("GBCERT_BIN_DIR", str(BIN))
    found = package.decide(["x^2 - 2", "x*y - 1"], "x,y", 7, nonzero=["x - 3"])
    assert found and found.model == {"x": 4, "y": 2} and package.check(found.certificate)
    refuted = package.decide([], ["x"], 2, nonzero=["x", "x + 1"])
    assert not refuted and refuted.model is None and refuted.verdict.proved[0].startswith("unsat")
    assert package.decide_file(CASES / "loose-quotient.smt2").model["top"] == 0
    with pytest.raises(package.InputError, match="over Q"):
        package.decide(["x"], "x")
    with pytest.raises(package.LimitError):
        package.decide_file(hard_problem(folder), timeout=0.2)


def test_the_benchmark_counts_each_kind_of_outcome(folder):
    shutil.copytree(CASES, "set")
    (folder / "set" / "or.smt2").write_text("(assert (or true true))")
    done = run(ROOT / "bench/decide", "set", "--bin", BIN, "--cap", 60, "--tsv", "results")
    assert "| all | 2 | 5 | 0 | 1 | 100.0% |" in done.stdout
    assert "or.smt2\trefused" in (folder / "results").read_text()
    done = run(ROOT / "bench/decide", hard_problem(folder), "--bin", BIN, "--cap", 1)
    assert "| all | 0 | 0 | 1 | 0 |" in done.stdout

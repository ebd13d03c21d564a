"""`gbcert audit` on stored files: known wrong answers, and what each system prints."""

import csv
import json

import pytest

from programs import DATA, gbcert, gbcheck

CASES = list(csv.reader((DATA / "audit/expected.tsv").read_text().splitlines(), delimiter="\t"))[1:]
DIALECTS = DATA / "dialects"
CUBIC = "x,y\n0\nx^2-y,\nx*y-1\n"


def audit(folder, problem, basis, *options, status):
    (folder / "problem").write_text(problem)
    (folder / "basis").write_text(basis)
    done = gbcert("audit", "problem", "basis", "--json", *options, status=status)
    return json.loads(done.stdout) if status < 2 else done.stderr


@pytest.mark.parametrize("name, order, eliminate, kinds", CASES, ids=[case[0] for case in CASES])
def test_known_wrong_answers_are_found_out(name, order, eliminate, kinds):
    case = DATA / "audit" / name
    options = ["--eliminate", eliminate] if eliminate else ["--order", order]
    assert gbcert("solve", case / "problem.ms", *options).stdout == (case / "right.txt").read_text()
    right = gbcert("audit", case / "problem.ms", case / "right.txt", "--reduced", *options)
    assert right.stdout.startswith("CORRECT")
    wrong = gbcert("audit", case / "problem.ms", case / "wrong.txt", "--json", *options, status=1)
    answer = json.loads(wrong.stdout)
    assert answer["verdict"] == "wrong"
    assert [fault["kind"] for fault in answer["faults"]] == kinds.split(",")


@pytest.mark.parametrize("file", sorted(DIALECTS.glob("*/problems/*")), ids=lambda file: file.name)
def test_every_way_to_type_a_problem_gives_its_basis(file):
    expected = (file.parents[1] / "reduced.txt").read_text()
    assert gbcert("solve", file, "--check").stdout == expected


@pytest.mark.parametrize("file", sorted(DIALECTS.glob("*/bases/*")), ids=lambda file: file.name)
def test_every_way_to_print_a_basis_is_read(file):
    assert gbcert("audit", file.parents[1] / "problems/msolve.ms", file).stdout.startswith(
        "CORRECT"
    )


@pytest.mark.parametrize(
    "basis, options, faults",
    [
        ("0, 3*x^2-3*y, x^3-1, 1-x*y, y^2-x, y^2-x", [], []),
        ("x^2-y+y^2-x, x*y-1, y^2-x", ["--reduced"], [("not-reduced", "x^2+y^2-x-y")]),
        ("x^2-y, x*y-1", [], [("not-groebner", "y^2")]),
        ("x^2-y", [], [("ideal-too-small", "x*y-1")]),
        ("0", [], [("ideal-too-small", "x^2-y")]),
        ("x-1, y-1", [], [("outside-ideal", "x-1")]),
        ("x^2, x^2-y", [], [("outside-ideal", "x^2"), ("ideal-too-small", "x*y-1")]),
        ("y^3-1", ["--eliminate", "x"], []),
        ("y^6-1", ["--eliminate", "x"], [("ideal-too-small", "y^3-1")]),
        ("y^3-1, x-y^2", ["--eliminate", "x"], [("outside-ideal", "x-y^2")]),
    ],
)
def test_each_fault_has_its_witness(folder, basis, options, faults):
    answer = audit(folder, CUBIC, basis, *options, status=1 if faults else 0)
    assert [(fault["kind"], fault["witness"]) for fault in answer["faults"]] == faults


@pytest.mark.parametrize(
    "basis, hint", [("y^3-1, x-y^2", "--order lex"), ("x^3-1, y-x^2", "--order lex --vars y,x")]
)
def test_a_basis_for_another_order_gets_a_hint_that_works(folder, basis, hint):
    assert any(text.endswith(hint) for text in audit(folder, CUBIC, basis, status=1)["hints"])
    audit(folder, CUBIC, basis, *hint.split(), status=0)


@pytest.mark.parametrize(
    "basis, cause",
    [
        ("x^2-y, x*y-1, ...", "basis:1:"),
        ("x^2-z", "basis:1:5"),
        ("GroebnerBasis([x - y**2, y**3 - 1], x, y, domain='ZZ', order='lex')", "order"),
        ("x,y\n7\nx^2-y,\nx*y-1,\ny^2-x\n", "characteristic"),
    ],
)
def test_a_basis_that_cannot_be_meant_gets_no_verdict(folder, basis, cause):
    assert cause in audit(folder, CUBIC, basis, status=2)


def test_the_certificate_is_kept_for_a_wrong_basis_too(folder):
    audit(folder, CUBIC, "x^2-y", "-c", "kept", status=1)
    gbcheck("kept", "--input", "problem")
    gbcheck("kept", "--input", "problem", "--basis", "basis", status=1)

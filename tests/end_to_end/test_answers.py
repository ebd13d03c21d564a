"""What --check lets through is tied to the user's own problem and arguments, by gbcheck.

A go-between stands where gbcert looks for gbcheck. It swaps the certificate for a valid one of
another question, or alters the answer, as a lying solver would; the real checker must object."""

import json
import shutil
import sys

import pytest

from programs import BIN, gbcert, gbcheck, run

CUBIC = "x,y\n0\nx^2-y,\nx*y-1\n"
GO_BETWEEN = f"""#!{sys.executable}
import os, sys
words = sys.argv[1:]
if os.environ["OPTION"] == "certificate":
    words[-1] = os.environ["NEW"]
for word in words:
    option, _, path = word.partition("=")
    if option == os.environ["OPTION"]:
        text = open(path).read().replace(os.environ["OLD"], os.environ["NEW"])
        open(path, "w").write(text)
os.execv({str(BIN / "gbcheck")!r}, ["gbcheck", *words])
"""


@pytest.fixture
def lie(folder):
    """Runs gbcert --check with a lie, and returns the rule that the checker names."""
    (folder / "p.ms").write_text(CUBIC)
    (folder / "other.ms").write_text(CUBIC.replace("-1", "-2"))
    (folder / "gbcheck").write_text(GO_BETWEEN)
    (folder / "gbcheck").chmod(0o755)
    shutil.copy(BIN / "gbcert", folder)
    gbcert("solve", "p.ms", "-c", "p.json")
    gbcert("solve", "other.ms", "-c", "other.json")

    def rule_broken(words, option, old, new):
        environment = {"OPTION": option, "OLD": old, "NEW": new, "TMPDIR": str(folder)}
        done = run("./gbcert", *words, "--check", env=environment, status=4)
        assert done.stdout == ""
        return done.stderr.split(": rule ")[1].split(":")[0]

    return rule_broken


@pytest.mark.parametrize(
    "asked, answered, rule",
    [
        ("solve p.ms", "solve other.ms", "input"),
        ("solve p.ms", "solve p.ms --order lex", "order"),
        ("solve p.ms --eliminate x", "solve p.ms", "eliminate"),
        ("member p.ms x^3-1", "member p.ms y^3-1", "member"),
        ("member p.ms x --radical", "member other.ms x --radical", "input"),
        ("member p.ms x --radical", "member p.ms y --radical", "outside-radical"),
        ("member p.ms x --radical", "member p.ms x", "input"),
        ("member p.json x", "member other.ms x", "input"),
        ("member p.json x --radical", "member other.ms x --radical", "input"),
        ("reduce p.json x", "reduce other.ms x", "input"),
        ("reduce p.json y", "reduce p.ms y --order lex", "input"),
        ("syzygies p.ms", "syzygies p.ms --module-order pot", "module-order"),
        ("syzygies p.ms", "solve p.ms", "syzygies"),
        ("info p.json", "info other.ms", "input"),
        ("expand p.json", "expand other.json", "input"),
    ],
)
def test_the_certificate_of_another_question_does_not_pass(lie, asked, answered, rule):
    gbcert(*answered.split(), "-c", "swapped.json", status=None)
    gbcheck("swapped.json")
    assert lie(asked.split(), "certificate", "", "swapped.json") == rule


@pytest.mark.parametrize(
    "asked, option, old, new",
    [
        ("solve p.ms", "--basis", "y^2-x", "y^2+x"),
        ("solve p.ms --eliminate x", "--basis", "y^3-1", "y^6-1"),
        ("member p.ms x^3-1 --cofactors", "--cofactors", "x", "y"),
        ("member p.ms x^3-1 --cofactors", "--cofactors", ",\n1", ""),
        ("reduce p.ms x^5", "--normal-forms", "y", "x^2"),
        ("reduce p.ms x^5 x", "--normal-forms", ",\nx", ""),
        ("syzygies p.ms", "--syzygies", "x^2", "x^3"),
        ("syzygies p.ms", "--syzygies", "[-x*y+1, x^2-y]", "0"),
        ("info p.ms", "--invariants", "size: 3", "size: 2"),
        ("info p.ms", "--invariants", "dimension: 0", "dimension: -1"),
        ("info p.ms", "--invariants", "degree: 3", "degree: 4"),
        ("info p.ms --json", "--invariants", "solutions: 3", "solutions: infinitely many"),
        ("info p.ms", "--invariants", "1+2*t", "1+t+t^2"),
        ("info p.ms --order lex", "--invariants", "1+2*t", "1+t+t^2"),
    ],
)
def test_an_altered_answer_does_not_pass(lie, asked, option, old, new):
    rule = "basis-file" if option == "--basis" else option[2:]
    assert lie(asked.split(), option, old, new) == rule


def rule_of(*arguments):
    return json.loads(gbcheck(*arguments, "--json", status=1).stdout)["rule"]


def test_no_power_is_in_the_ideal_only_if_one_is_shown_to_lie_outside(folder):
    (folder / "p.ms").write_text("x\n0\nx^2")
    (folder / "larger.ms").write_text("x,t\n0\nx^2,1-t*x")
    tie = ["cert", "--input", "p.ms", "--outside-radical"]
    for making in (["solve", "larger.ms"], ["member", "larger.ms", "1"]):
        gbcert(*making, "-c", "cert")
        assert rule_of(*tie, "x") == "outside-radical"
    gbcert("member", "p.ms", "x+1", "--radical", "-c", "cert", status=1)
    assert "x+1, no power of which" in gbcheck(*tie, "x+1").stdout
    assert "unknown variable 't'" in gbcheck(*tie, "t", status=2).stdout
    gbcheck(*tie, "x+1", "--member", "x^2", status=2)
    gbcheck("cert", "--outside-radical", "x+1", status=2)


def test_a_basis_is_not_reduced_for_being_the_certificates_own(folder):
    certificate = json.loads(gbcert("member", "-", "0", "-c", "-", stdin="x,y\n0\ny,x+y").stdout)
    (folder / "cert").write_text(json.dumps({**certificate, "basis": ["f1", "f2"]}))
    (folder / "basis").write_text("y, x+y")
    gbcheck("cert", "--basis", "basis")
    assert rule_of("cert", "--basis", "basis", "--reduced") == "basis-file"


def test_a_power_is_that_of_the_polynomial_as_typed(folder):
    gbcert("member", "-", "x=y", "--radical", "-c", "cert", stdin="x,y\n0\nx^2,y^2")
    gbcheck("cert", "--member", "x=y", "--power", 3)
    assert rule_of("cert", "--member", "x=y", "--power", 2) == "member"
    gbcheck("cert", "--member", "x=y", "--power", -3, status=2)


def test_figures_need_a_basis_that_shows_them(folder):
    gbcert("solve", "-", "--order", "lex", "-c", "lex", stdin="x,y\n0\nx-y^2")
    gbcert("solve", "-", "-c", "graded", stdin="x,y\n0\nx-y^2")
    for certificate, line, status in [
        ("lex", "dimension: 1", 0),
        ("lex", "degree: 1", 1),
        ("lex", "Hilbert series: 1/(1-t)", 1),
        ("graded", "degree: 2\nHilbert series: (1-t^2)/(1-t)^2", 0),
        ("graded", "Hilbert series: 1+t/(1-t)", 1),
        ("graded", "Hilbert series: (1-t^2)/(1-t)^3", 1),
        ("graded", "genus: 0", 2),
        ("graded", "", 2),
    ]:
        gbcheck(certificate, "--invariants", "-", stdin=line, status=status)


def test_syzygies_are_minimal_and_of_the_inputs(folder):
    (folder / "answer").write_text(gbcert("syzygies", "-", "-c", "cert", stdin=CUBIC).stdout)
    gbcheck("cert", "--syzygies", "answer")
    doubled = json.loads((folder / "cert").read_text())
    doubled["rewrite_basis"]["syzygies"] *= 2
    (folder / "cert").write_text(json.dumps(doubled))
    (folder / "answer").write_text(",".join([(folder / "answer").read_text()] * 2))
    assert "redundant" in gbcheck("cert", "--syzygies", "answer", status=1).stdout
    gbcert("member", "-", "x^3-1", "-c", "cert", stdin=CUBIC)
    assert "no rewrite basis" in gbcheck("cert", "--syzygies", "answer", status=1).stdout


def test_awkward_names_and_wide_ideals_are_checked_too():
    gbcert("solve", "-", "--check", stdin="ideal,c,I,e,e3,f\n0\nideal,c-2*e3,I*f-e")
    path = ",".join(f"x{k}*x{k + 1}" for k in range(99))
    assert "degree: 51" in gbcert("info", "-", "--check", stdin=path).stdout
    assert "dimension: -1" in gbcert("info", "-", "--check", stdin="x,y\n0\n1").stdout
    gbcert("info", "-", "--check", stdin="x,y\n7\nx^16000000,y^16000000")

"""`gbcheck` as a user meets it: ties to files, and many certificates in CI."""

import hashlib
import json
import shutil
from xml.etree import ElementTree

import pytest

from programs import DATA, files, gbcert, gbcheck

PROBLEM = "x,y\n0\nx^2-y,\nx*y-1\n"


@pytest.fixture(autouse=True)
def solved(folder):
    (folder / "p.ms").write_text(PROBLEM)
    gbcert("solve", "p.ms", "-o", "basis", "-c", "good.json")


def rule_broken(*arguments, **options):
    return json.loads(gbcheck(*arguments, "--json", status=1, **options).stdout)["rule"]


def test_a_verdict_says_what_was_proved(folder):
    text = gbcheck("good.json", "--input", "p.ms", "--show").stdout
    digest = hashlib.sha256((folder / "good.json").read_bytes()).hexdigest()
    for part in ["reduced Gröbner basis", "Q[x, y]", "grevlex", "buchberger", "p.ms", digest]:
        assert part in text
    assert text.startswith("VERIFIED") and "f2 = x*y-1" in text and "randomised" not in text
    assert "no problem of yours" in gbcheck("good.json").stdout
    assert "buchberger" not in gbcheck("good.json", "--skip-buchberger").stdout
    text = gbcheck("good.json", "--fast").stdout
    assert "randomised" in text and "2^-64" in text


@pytest.mark.parametrize(
    "problem",
    [
        "y,x\n0\nx^2-y,\nx*y-1",
        "x,y,z\n0\nx^2-y,\nx*y-1",
        "x,y\n7\nx^2-y,\nx*y-1",
        "x,y\n0\nx^2-y",
        "x,y\n0\nx^2-y,\nx*y-1,\nx",
        "x,y\n0\nx^2-y,\nx*y-2",
        "ring R = 0, (x,y), lp; ideal I = x2-y, xy-1;",
    ],
)
def test_another_problem_is_rejected(problem):
    assert rule_broken("good.json", "--input", "-", stdin=problem) == "input"


@pytest.mark.parametrize(
    "option, met, unmet, rule",
    [
        ("--order", "matrix([1,1],[0,-1])", "lex", "order"),
        ("--order", "deglex", "weights(2,1)", "order"),
        ("--member", "x^3-1", "x^3", "member"),
        ("--nonmember", "x^3", "x^3-1", "nonmember"),
        ("--basis", "basis", "p.ms", "basis-file"),
    ],
)
def test_a_demand_is_met_or_rejected(option, met, unmet, rule):
    gbcheck("good.json", option, met)
    assert rule_broken("good.json", option, unmet) == rule
    gbcheck("good.json", option, "", status=2)


def test_a_certificate_meets_no_demand_that_it_does_not_prove():
    assert rule_broken("good.json", "--eliminate", "x") == "eliminate"
    gbcert("member", "p.ms", "x^3-1", "-c", "member.json")
    gbcheck("member.json", "--member", "(x-1)*(x^2+x+1)")
    assert rule_broken("member.json", "--member", "y^3-1") == "member"
    assert rule_broken("member.json", "--nonmember", "1") == "nonmember"
    assert rule_broken("member.json", "--basis", "basis") == "basis-file"
    assert rule_broken("member.json", "--reduced") == "reduced"


def test_elimination_does_not_let_the_certificate_choose_a_stated_order(folder):
    (folder / "p.sing").write_text("ring R = 0, (t,x,y), lp; ideal I = t-x, y-x2, x3;")
    tie = ["--input", "p.sing", "--eliminate", "t"]
    for order, status in [("lex", 0), ("grevlex", 0), ("weights(1,1,3)", 1)]:
        gbcert("solve", "p.sing", "--eliminate", "t", "--order", order, "-c", "cert")
        gbcheck("cert", *tie, status=status)
        gbcheck("cert", *tie, "--order", order)


def test_elimination_keeps_a_stated_order_and_says_when_a_certificate_does_not(folder):
    (folder / "p.sing").write_text("ring R = 0, (t,x,y), lp; ideal I = t-x, x-y2;")
    tie = ["--input", "p.sing", "--eliminate", "t"]
    assert gbcert("solve", *tie[1:], "-c", "cert", "--check").stdout == "x-y^2\n"
    assert "tied to: the order of p.sing" in gbcheck("cert", *tie).stdout
    gbcert("solve", *tie[1:], "--order", "grevlex", "-c", "cert")
    assert "which is not the order of p.sing" in gbcheck("cert", *tie).stdout
    gbcert("audit", "p.sing", "-", "--eliminate", "t", "--reduced", stdin="x-y^2")


def test_an_option_that_overrides_the_file_is_named():
    gbcert("solve", "p.ms", "--char", 2, "-c", "cert")
    assert "p.ms, with --char 2" in gbcheck("cert", "--input", "p.ms", "--char", 2).stdout


def test_no_file_name_passes_for_a_request_for_help():
    for names in (["-h.json"], ["-h.json", "p.ms"], ["p.ms", "--version"]):
        gbcheck(*names, status=2)


def test_a_folder_is_checked_to_the_end_and_names_stay_text(folder):
    (folder / "all/inner").mkdir(parents=True)
    awkward = '<b a="&">\x1b[2J\n.json'
    for outcome, name in [("rejected", awkward), ("malformed", "inner/b.json")]:
        shutil.copy(min((DATA / "conformance" / outcome).iterdir()), folder / "all" / name)
    shutil.copy("good.json", "all/z.json")
    text = gbcheck("all", "--junit", "report.xml", status=2).stdout
    assert text.endswith("3 certificates: 1 verified, 1 rejected, 1 malformed, 0 at a limit\n")
    assert "\x1b" not in text
    cases = ElementTree.parse("report.xml").findall("testsuite/testcase")
    assert [case[0].tag for case in cases] == ["failure", "error", "system-out"]
    assert cases[0].get("name").startswith('all/<b a="&">')
    lines = [json.loads(line) for line in gbcheck("all", "--json", status=2).stdout.splitlines()]
    assert [line["outcome"] for line in lines] == ["rejected", "malformed", "verified"]
    assert lines[0]["file"] == "all/" + awkward


def test_nothing_to_check_is_an_error(folder):
    (folder / "empty").mkdir()
    assert "no certificate" in gbcheck("good.json", "empty", status=2).stdout
    gbcheck("missing.json", status=2)
    gbcheck("-", status=2)
    gbcheck(status=2)
    gbcheck("good.json", "--junit", "good.json", status=2)
    gbcheck("good.json")


@pytest.mark.parametrize(
    "option", "input input-certificate basis syzygies invariants exceptions solutions".split()
)
def test_the_report_replaces_no_file_that_is_read(folder, option):
    (folder / "mine").write_text("x")
    gbcheck("good.json", f"--{option}", "mine", "--junit", "mine", status=2)
    assert (folder / "mine").read_text() == "x"


ENTRY = {"certificate": "../good.json", "input": "../p.ms", "basis": "../basis", "reduced": True}


@pytest.mark.parametrize(
    "manifest, status",
    [
        (json.dumps([ENTRY, ENTRY | {"member": "x^3-1", "nonmember": "x"}]), 0),
        (json.dumps([ENTRY | {"basis": "../p.ms"}, ENTRY]), 1),
        (json.dumps([ENTRY | {"order": "lex"}]), 1),
        (json.dumps([ENTRY | {"nonmember": "0"}]), 1),
        (json.dumps([ENTRY | {"input": "p.ms"}]), 2),
        (json.dumps([ENTRY | {"inptu": "../p.ms"}]), 2),
        (json.dumps([ENTRY | {"input": ""}]), 2),
        (json.dumps([ENTRY]).replace("{", '{"basis": "../p.ms", '), 2),
        ("[]", 2),
    ],
)
def test_a_manifest_ties_each_certificate(folder, manifest, status):
    (folder / "ci").mkdir()
    (folder / "ci/manifest.json").write_text(manifest)
    gbcheck("--manifest", "ci/manifest.json", status=status)
    assert files(folder) == ["basis", "ci", "good.json", "p.ms"]


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
def test_a_certificate_in_utf_16_is_called_that(folder, encoding):
    (folder / "wide.json").write_text('\ufeff{"format": "gbcert"}', encoding=encoding)
    assert "must be saved as UTF-8" in gbcheck(folder / "wide.json", status=2).stdout

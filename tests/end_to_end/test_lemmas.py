"""What gbcheck says of lemmas, and its ties to a certificate that has them, also with --plain."""

import json
import re

import pytest

from programs import ROOT, gbcheck

PAGE = (ROOT / "docs" / "certificate-format-2.md").read_text("utf-8")
EXAMPLE = json.loads(re.search(r"```json\n(.*?)```", PAGE, re.DOTALL)[1])
FILES = {
    "proof.json": json.dumps(EXAMPLE | {"members": ["g1"]}),
    "problem.ms": "x,y\n0\nx^2-y,\n2*x*y-1\n",
    "other.ms": "x,y\n0\nx^2-y,\n2*x*y+100\n",
    "basis": "2*y^2-x, 2*x*y-1, x^2-y",
    "residues": "y^2+50*x, x*y+50, x^2-y",
    "half": "1/2",
    "zeros": "0, 0",
    "three": "solutions: 3",
    "four": "solutions: 4",
}
MODES = [[], ["--plain"], ["--fast"], ["--skip-buchberger"]]


@pytest.fixture(name="folder")
def folder_with_files(tmp_path):
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)
    return tmp_path


def test_the_verdict_names_routes_prime_and_mode(folder):
    text = gbcheck("proof.json", "--plain", cwd=folder).stdout
    assert "lemmas:  1 by route H; derived modulo 101" in text
    assert "the plain kernel" in text
    verdict = json.loads(gbcheck("proof.json", "--json", "--plain", cwd=folder).stdout)
    assert (verdict["routes"], verdict["prime"], verdict["plain"]) == (["H"], "101", True)
    assert verdict["mode"] == "exact"


def test_a_proof_without_lemmas_has_none_of_those_keys():
    cubic = ROOT / "certificates" / "examples" / "cubic.cert.json"
    assert not {"routes", "prime", "plain"} & set(json.loads(gbcheck(cubic, "--json").stdout))


def test_plain_is_refused_with_fast(folder):
    assert "--plain" in gbcheck("proof.json", "--plain", "--fast", status=2, cwd=folder).stderr


@pytest.mark.parametrize("mode", MODES)
def test_true_ties_hold(folder, mode):
    ties = "--input problem.ms --order grevlex --basis basis --reduced --invariants three"
    ties += " --member 2*x^3-1 --nonmember y^2+50*x --reduce x^3 --normal-forms half"
    gbcheck("proof.json", *mode, *ties.split(), cwd=folder)
    gbcheck("proof.json", *mode, "--input-certificate", "proof.json", cwd=folder)


@pytest.mark.parametrize("mode", MODES[:2])
@pytest.mark.parametrize(
    "ties, rule",
    [
        ("--input other.ms", "input"),
        ("--basis residues", "basis-file"),
        ("--member y^2+50*x", "member"),
        ("--nonmember y^2-1/2*x", "nonmember"),
        ("--member y^2-1/2*x --cofactors zeros", "cofactors"),
        ("--invariants four", "invariants"),
    ],
)
def test_what_holds_only_modulo_the_prime_or_not_at_all_is_rejected(folder, mode, ties, rule):
    done = gbcheck("proof.json", "--json", *mode, *ties.split(), status=1, cwd=folder)
    assert json.loads(done.stdout)["rule"] == rule

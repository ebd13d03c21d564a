"""The checker that is extracted from Coq: its axioms, and its agreement with gbcheck."""

import csv
import json
import os
import re
import subprocess

import pytest

from programs import BIN, DATA, ROOT, gbcert, gbcheck, run

PROOFS = ROOT / "checker" / "verified"
CONFORMANCE = DATA / "conformance"
CODES = {"verified": 0, "rejected": 1, "malformed": 2, "limit": 3}
AXIOMS = {"classic", "constructive_definite_description"}
ESCAPES = r"\b(Admitted|admit|give_up|Axioms?|Parameters?|Conjecture|bypass_check|Unset)\b"
EXAMPLE = (ROOT / "certificates" / "examples" / "cubic.cert.json").read_text()
CASES = list(csv.reader((CONFORMANCE / "expected.tsv").open(), delimiter="\t"))[1:]
MODES = [[], ["--skip-buchberger"]]


def verified(*arguments, **options):
    return run(BIN / "gbcheck-verified", *arguments, **options)


def assumptions(printed):
    """The first word of each line of Print Assumptions that is not a continuation."""
    return set(re.findall(r"^\S+", printed, re.M)) - {"Axioms:"}


def as_gbcheck_prints(text):
    return text.replace("  checker: extracted from its proof in Coq\n", "")


def test_the_proofs_rest_on_classical_logic_alone():
    printed = (BIN.parent / "checker" / "verified" / "assumptions.out").read_text()
    assert assumptions(printed) == AXIOMS
    assert all(f"`{axiom}`" in (ROOT / "docs" / "trust.md").read_text() for axiom in AXIOMS)


def test_an_admitted_lemma_would_be_noticed(tmp_path):
    source = "Lemma gap : False. Admitted.\nDefinition all := gap.\nPrint Assumptions all.\n"
    (tmp_path / "Gap.v").write_text(source)
    assert assumptions(run("coqc", "Gap.v", cwd=tmp_path).stdout) == {"gap"}
    assert re.search(ESCAPES, source)


def test_every_proof_is_whole_and_built():
    listed = (PROOFS / "CMakeLists.txt").read_text().replace(")", " ").split()
    sources = list(PROOFS.rglob("*.v"))
    assert len(sources) > 30
    for source in sources:
        assert not re.search(ESCAPES, source.read_text()), source
        assert str(source.relative_to(PROOFS).with_suffix("")) in listed


def test_neither_proof_of_the_basis_uses_the_other():
    def needs(name):
        (source,) = PROOFS.rglob(f"{name}.v")
        lines = re.findall(r"From Gbcert Require \w+ ([\w ]+)\.", source.read_text())
        return {name}.union(*(needs(other) for line in lines for other in line.split()))

    assert "Buchberger" in needs("PairRule") and "Signatures" not in needs("PairRule")
    assert "Signatures" in needs("SignatureRules") and "Buchberger" not in needs("SignatureRules")


@pytest.mark.parametrize("mode", MODES, ids=str)
@pytest.mark.parametrize("file, outcome, rules", [case[:3] for case in CASES])
def test_conformance(file, outcome, rules, mode):
    arguments = [CONFORMANCE / file, "--show", *mode]
    printed = verified(*arguments, status=CODES[outcome]).stdout
    assert printed.startswith(f"{outcome.upper()} {CONFORMANCE / file}")
    if outcome == "verified":
        assert as_gbcheck_prints(printed) == gbcheck(*arguments).stdout
    elif outcome == "rejected":
        assert re.search(r": rule (\w+):", printed)[1] in rules.split(",")
    else:
        assert re.search(r": line \d+, column \d+: ", printed)


@pytest.mark.parametrize("mode", MODES, ids=str)
def test_what_the_first_release_wrote(tmp_path, mode):
    lines = (DATA / "released" / "0.1.0.jsonl").read_text().splitlines()
    for number, line in enumerate(lines):
        (tmp_path / f"{number}.json").write_text(line)
    printed = verified(*tmp_path.iterdir(), *mode).stdout
    assert f"{len(lines)} certificates: {len(lines)} verified" in printed


@pytest.mark.parametrize("engine", ["rb", "matrix", "f4", "f5c"])
@pytest.mark.parametrize("characteristic", [0, 32003, 2**127 - 1])
def test_each_engines_certificate(tmp_path, engine, characteristic):
    problem = DATA / "systems" / "paper" / "cyclic-5.ms"
    certificate = tmp_path / "proof.json"
    gbcert("solve", problem, f"--char={characteristic}", f"--engine={engine}", "-c", certificate)
    assert "the basis of 20 polynomials is the reduced" in verified(certificate).stdout


def test_version_2_is_named_as_beyond_it(tmp_path):
    (tmp_path / "plain.json").write_text(EXAMPLE)
    packed = gbcert("convert", tmp_path / "plain.json", "--pack").stdout
    gbcheck("-", stdin=packed)
    assert "version 2 is beyond this checker" in verified("-", stdin=packed, status=2).stdout


def test_a_certificate_cut_anywhere_is_malformed(tmp_path):
    whole = EXAMPLE.rstrip().encode()
    for size in range(len(whole)):
        (tmp_path / f"{size}.json").write_bytes(whole[:size])
    printed = verified(*tmp_path.iterdir(), status=2).stdout
    assert f"0 verified, 0 rejected, {len(whole)} malformed" in printed


@pytest.mark.parametrize(
    "note, status",
    [
        (rb'"\ud83d\ude00\u00e9\/\b\f"', 0),
        ('"é€😀"'.encode(), 0),
        (b"[-0, 1.5e-3, 1E+2, null, true, {}]", 0),
        (b"[" * 30 + b"]" * 30, 0),
        (b"[" * 31 + b"]" * 31, 3),
        *((text, 2) for text in rb'"\ud83d" "\ude00" "\ud83d\u0041" "\x" "\u12g4"'.split()),
        *((text, 2) for text in b'"\xc0\xaf" "\xed\xa0\x80" "\xf4\x90\x80\x80" "\x80"'.split()),
        *((text, 2) for text in b'01 1. .5 +1 - 1e 1e999 0x1 NaN 1_0 [1,] {"a":1,}'.split()),
        (b'"a\tb"', 2),
        (b'{"a": 1, "\\u0061": 2}', 2),
        (b"1 /* comment */", 2),
    ],
)
def test_json_is_as_strict_as_gbchecks(tmp_path, note, status):
    document = json.dumps({**json.loads(EXAMPLE), "meta": {"note": "NOTE"}}).encode()
    (tmp_path / "proof.json").write_bytes(document.replace(b'"NOTE"', note))
    verified(tmp_path / "proof.json", status=status)
    gbcheck(tmp_path / "proof.json", status=status)


def test_only_verified_certificates_exit_with_0(tmp_path):
    (tmp_path / "good.json").write_text(EXAMPLE)
    (tmp_path / "bad.json").write_text(EXAMPLE.replace("y^2-x", "y^2+x"))
    printed = verified("bad.json", "good.json", cwd=tmp_path, status=1).stdout
    assert printed.startswith("REJECTED bad.json: rule identity: it fails at g3\nVERIFIED good")
    for arguments in [[], ["--fast", "good.json"], ["good.json", "absent.json"], ["."]]:
        verified(*arguments, cwd=tmp_path, status=2)


def test_a_files_name_forges_no_verdict(tmp_path):
    name = "a\nVERIFIED b"
    (tmp_path / name).write_text("{}")
    assert verified(name, cwd=tmp_path, status=2).stdout.count("\n") == 1


@pytest.mark.parametrize(
    "name", ["é€😀 Ж", "a\x1b\x7f", "a\x9b\u061c\u202e\ufeff", "a\udc9b\udcff", "a\udce2\udc80"]
)
def test_a_files_name_is_spelled_as_gbcheck_spells_it(tmp_path, name):
    (tmp_path / name).write_text(EXAMPLE)
    printed = verified(name, cwd=tmp_path).stdout
    assert as_gbcheck_prints(printed) == gbcheck(name, cwd=tmp_path).stdout


@pytest.mark.parametrize("option", ["-h", "--help", "--version"])
def test_help_and_version_stand_alone(tmp_path, option):
    assert "gbcheck-verified" in verified(option).stdout
    assert "stand alone" in verified("absent.json", option, cwd=tmp_path, status=2).stderr
    (tmp_path / option).write_text(EXAMPLE)
    assert verified("--", option, cwd=tmp_path).stdout.startswith(f"VERIFIED {option}\n")


@pytest.mark.parametrize("redirection", ["", ">/dev/full", ">&-"])
def test_a_verdict_that_cannot_be_written_is_an_error(redirection):
    reader, writer = os.pipe()
    os.close(reader)
    command = ["sh", "-c", f'exec "$0" - {redirection}', BIN / "gbcheck-verified"]
    done = subprocess.run(command, input=EXAMPLE, stdout=writer, stderr=subprocess.PIPE, text=True)
    os.close(writer)
    assert done.returncode == 2
    assert re.fullmatch("gbcheck-verified: cannot write the verdict: .*\n", done.stderr)


def test_a_full_stack_is_a_limit_and_checking_goes_on(tmp_path):
    long = "+".join(f"x^{power}" for power in range(100_000))
    (tmp_path / "long.json").write_text(EXAMPLE.replace("x^2-y", long, 1))
    (tmp_path / "good.json").write_text(EXAMPLE)
    script = 'ulimit -s 1024; exec "$0" long.json good.json'
    printed = run("sh", "-c", script, BIN / "gbcheck-verified", cwd=tmp_path, status=3).stdout
    assert re.match("LIMIT long.json: out of stack.*\nVERIFIED good.json", printed)

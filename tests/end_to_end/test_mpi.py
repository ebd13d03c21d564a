"""gbcert-mpi and gbcheck-mpi, with all ranks on this machine."""

import json
import os
import random
import signal
import subprocess
import time
from pathlib import Path

import pytest

from programs import BIN, DATA, files, gbcert, gbcheck, run

SOLVER, CHECKER = BIN / "gbcert-mpi", BIN / "gbcheck-mpi"
PAPER = DATA / "systems" / "paper"
SLOW = DATA / "systems" / "bench" / "katsura-9-q.ms"
# Open MPI needs these to run as root, and with more ranks than cores. MPICH ignores them.
OPEN_MPI = "ALLOW_RUN_AS_ROOT ALLOW_RUN_AS_ROOT_CONFIRM MCA_rmaps_base_oversubscribe".split()
os.environ.update({f"OMPI_{name}": "1" for name in OPEN_MPI})


def launch(*ranks):
    """One rank for each command."""
    words = [word for rank in ranks for word in [":", "-n", "1", *rank]]
    return ["mpirun", *map(str, words[1:])]


def on_ranks(count, *command, **options):
    return run("mpirun", "-n", count, *command, **options)


def ranks_of(program):
    found = []
    for entry in Path("/proc").glob("[0-9]*"):
        try:
            if (entry / "exe").resolve() == program and (entry / "cwd").resolve() == Path.cwd():
                found.append(int(entry.name))
        except OSError:
            continue
    return sorted(found)


def processor_ticks(pid):
    return int(Path(f"/proc/{pid}/stat").read_text().rsplit(")")[-1].split()[11])


def kill_a_rank(which, *command):
    """Once it has done some work. Returns what the run printed."""
    with subprocess.Popen(launch(command, command), stdout=subprocess.PIPE, text=True) as launcher:
        while len(ranks := ranks_of(command[0])) < 2 or processor_ticks(ranks[which]) < 5:
            assert launcher.poll() is None
            time.sleep(0.002)
        os.kill(ranks[which], signal.SIGKILL)
        printed = launcher.communicate(timeout=60)[0]
    assert launcher.returncode != 0
    return printed


@pytest.fixture(scope="module")
def proof(tmp_path_factory):
    path = tmp_path_factory.mktemp("proof") / "katsura.json"
    gbcert("solve", PAPER / "katsura-7.ms", "-c", path)
    return path


@pytest.fixture(scope="module")
def long_proof(tmp_path_factory):
    path = tmp_path_factory.mktemp("proof") / "katsura.json"
    gbcert("solve", SLOW, "-c", path)
    return path


@pytest.mark.parametrize(
    "problem, options",
    [
        ("katsura-8.ms", []),
        ("katsura-6.ms", ["--order=lex"]),
        ("cyclic-6.ms", ["--compact"]),
        ("eco-9.ms", ["--engine=f4", "--check"]),
        ("noon-5.ms", ["--char=32003"]),
    ],
)
def test_the_solvers_bytes_do_not_depend_on_the_ranks(folder, problem, options):
    basis = gbcert("solve", PAPER / problem, "-c", "alone", *options).stdout
    for ranks, threads in [(1, 1), (2, 1), (3, 2)]:
        arguments = [PAPER / problem, "-c", "shared", f"--threads={threads}", *options]
        assert on_ranks(ranks, SOLVER, "solve", *arguments).stdout == basis
        assert (folder / "shared").read_bytes() == (folder / "alone").read_bytes()


def test_primes_that_are_unlucky_for_a_helper(folder):
    """A leading coefficient on the way is a product of some of the first primes that are tried."""
    primes = [n for n in range(2**31 - 1, 2**31 - 2000, -2) if pow(2, n - 1, n) == 1]
    product = 1
    for prime in primes[8:64:5]:
        product *= prime
    (folder / "p.ms").write_text(f"x,y\n0\nx+y+{7**300},\nx+{product + 1}*y+{11**300}")
    alone = gbcert("solve", "p.ms", "-c", "-", "-o", "basis").stdout
    assert on_ranks(3, SOLVER, "solve", "p.ms", "-c", "-", "-o", "basis").stdout == alone


def test_other_commands_and_errors_are_said_once(folder):
    (folder / "p.ms").write_text("x,y\n0\nx^2-y,\nx*y-1")
    for arguments, status in [(["member", "p.ms", "x"], 1), (["roots", "p.ms"], 0), (["-h"], 0)]:
        alone = gbcert(*arguments, status=status).stdout
        assert on_ranks(2, SOLVER, *arguments, status=status).stdout == alone
    assert on_ranks(2, SOLVER, "solve", "absent", status=2).stderr.count("absent") == 1
    assert on_ranks(2, CHECKER, "--nonsense", status=2).stderr.count("see gbcheck --help") == 1


@pytest.mark.parametrize("mode", [[], ["--skip-buchberger"], ["--fast"], ["--plain"]], ids=str)
def test_conformance_gives_gbchecks_bytes(mode):
    folders = [DATA / "conformance" / name for name in ("verified", "rejected", "malformed")]
    alone = gbcheck(*folders, "--show", *mode, status=2).stdout
    assert on_ranks(3, CHECKER, *folders, "--show", *mode, status=2).stdout == alone


def test_every_kind_of_released_certificate(folder):
    for release in (DATA / "released").iterdir():
        for number, line in enumerate(release.read_text().splitlines()):
            (folder / f"{release.stem}-{number}.json").write_text(line)
    assert on_ranks(2, CHECKER, folder).stdout == gbcheck(folder).stdout


def test_a_false_step_is_found_wherever_it_is(folder, proof):
    honest = json.loads(proof.read_text())
    count = len(honest["steps"])
    for place in [0, 15, 16, count // 2, count - 17, count - 1]:
        forged = json.loads(proof.read_text())
        forged["steps"][place]["cofactors"]["f1"] = "x0^9"
        (folder / f"{place}.json").write_text(json.dumps(forged))
    alone = gbcheck(folder, status=1).stdout
    assert "0 verified, 6 rejected" in alone
    for ranks in (1, 3):
        assert on_ranks(ranks, CHECKER, folder, "--threads=1", status=1).stdout == alone


def test_a_false_pair_is_found_wherever_it_is(folder):
    """All pairs but one reduce to zero, and its place among them moves with its degree."""
    for degree in range(2, 40, 5):
        staircase = [f"x^{k}*y^{2 * (60 - k)}" for k in range(1, 60)]
        inputs = [*staircase, f"a^{60 + degree}*b-1", f"a*b^{2 * degree // 3 + 1}-1"]
        ring = {"variables": list("xyab"), "characteristic": "0", "order": "grevlex"}
        claim = {"inputs": inputs, "steps": [], "basis": [f"f{k + 1}" for k in range(len(inputs))]}
        text = json.dumps({"format": "gbcert", "version": 1} | ring | claim)
        (folder / f"{degree}.json").write_text(text)
    alone = gbcheck(folder, status=1).stdout
    assert alone.count("rule buchberger") == 8
    assert on_ranks(3, CHECKER, folder, "--threads=1", status=1).stdout == alone


def test_ties_see_whole_polynomials_and_no_outline(folder, proof):
    document = json.loads(proof.read_text())
    step = next(s for s in document["steps"] if s["id"] not in document["basis"])
    gbcert("solve", PAPER / "katsura-7.ms", "-o", "basis")
    ties = ["--input", PAPER / "katsura-7.ms", "--basis", "basis", "--member", step["polynomial"]]
    assert on_ranks(2, CHECKER, proof, *ties).stdout == gbcheck(proof, *ties).stdout
    leading_term = step["polynomial"].replace("-", "+").split("+")[0]
    assert "rule member" in on_ranks(2, CHECKER, proof, "--member", leading_term, status=1).stdout


def test_a_certificate_larger_than_a_ranks_memory(folder):
    dice = random.Random(1)
    base = [f"*x^{k}" for k in range(400)]
    with open("large.json", "w") as file:
        ring = {"variables": ["x"], "characteristic": "0", "order": "lex", "inputs": ["1"]}
        file.write(json.dumps({"format": "gbcert", "version": 1} | ring)[:-1] + ', "steps": [')
        for k in range(3000):
            text = str(dice.getrandbits(100)).join(["", *(term + "+" for term in base)])[:-1]
            step = {"id": f"g{k}", "polynomial": text, "cofactors": {"f1": text}}
            file.write(("," if k else "") + json.dumps(step))
        file.write('], "members": ["g2999"]}')
    options = ["large.json", "--threads=1", "--max-memory=100M"]
    assert "memory limit" in gbcheck(*options, status=3).stdout
    assert on_ranks(2, CHECKER, *options).stdout.startswith("VERIFIED")
    assert files(folder) == ["large.json"]


@pytest.mark.parametrize("change", ["a byte", "a step", "absent", "mode", "fewer files"])
@pytest.mark.parametrize("has_steps", [True, False])
def test_a_rank_with_another_file_gives_no_verdict(folder, proof, change, has_steps):
    text = (proof if has_steps else DATA / "conformance/verified/no-inputs.json").read_text()
    (folder / "own.json").write_text(text)
    (folder / "a byte").write_text(text + " ")
    (folder / "a step").write_text(text.replace('"f1"', '"f2"', 1).replace("[]", '["1"]', 1))
    other = {"mode": ["own.json", "--fast"], "fewer files": ["own.json"]}.get(change, [change] * 2)
    if change == "mode":
        other.append("own.json")
    leader = [CHECKER, "own.json", "own.json"]
    printed = run(*launch(leader, leader, [CHECKER, *other]), status=3).stdout
    assert "LIMIT own.json: rank 2: " in printed
    assert printed.count("VERIFIED") == (change == "fewer files")


def test_a_stream_is_refused():
    assert "must be a file" in on_ranks(2, CHECKER, "-", status=2).stdout
    manifest = json.dumps([{"certificate": str(DATA / "conformance/verified/no-inputs.json")}])
    done = on_ranks(2, CHECKER, "--manifest", "-", stdin=manifest, status=3)
    assert "the manifest must be a file" in done.stdout


@pytest.mark.parametrize("mode", ["--plain", "--fast"])
@pytest.mark.parametrize("later", ["x^16777216", "z^16777216"], ids=["endless", "limit"])
def test_what_follows_a_failure_does_not_hide_it(folder, mode, later):
    """Dividing the later inputs takes hours, or an exponent beyond the limit."""
    inputs = ["z-y^16777216", "x-y-1", "y", *["0"] * 13, *[later] * 48]
    steps = [{"id": "g", "polynomial": "1", "cofactors": {}}] * (mode == "--fast")
    ring = {"variables": list("zxy"), "characteristic": "32003", "order": "lex"}
    claim = {"inputs": inputs, "steps": steps, "basis": ["f1", "f2"]}
    (folder / "c.json").write_text(json.dumps({"format": "gbcert", "version": 1} | ring | claim))
    options = ["c.json", mode, "--threads=1", "--timeout=100"]
    assert on_ranks(3, CHECKER, *options, status=1).stdout == gbcheck(*options, status=1).stdout


@pytest.mark.parametrize("limit", ["--timeout=0.02", "--max-memory=1M"])
@pytest.mark.parametrize("limited", [0, 1])
def test_a_limit_on_any_rank_leaves_no_result(folder, long_proof, limited, limit):
    def run_limited(*command):
        ranks = [[*command, *[limit] * (rank == limited)] for rank in range(2)]
        return run(*launch(*ranks), status=3)

    printed = run_limited(CHECKER, long_proof, "--threads=1").stdout
    assert printed.startswith("LIMIT") and ("rank 1: " in printed) == (limited == 1)
    (folder / "basis").write_text("earlier")
    done = run_limited(SOLVER, "solve", SLOW, "-o", "basis", "-c", "proof", "--check")
    assert "limit" in done.stderr and done.stdout == ""
    assert files(folder) == ["basis"] and (folder / "basis").read_text() == "earlier"


@pytest.mark.parametrize("which", [0, 1])
def test_a_killed_rank_leaves_no_result(folder, long_proof, which):
    assert "VERIFIED" not in kill_a_rank(which, CHECKER, long_proof, "--plain")
    (folder / "basis").write_text("earlier")
    kill_a_rank(which, SOLVER, "solve", SLOW, "--order=lex", "-o", "basis", "-c", "proof")
    assert [name for name in files(folder) if name.startswith(("basis", "proof"))] == ["basis"]
    assert (folder / "basis").read_text() == "earlier"


def test_ranks_resume_from_what_one_process_kept(folder):
    solve = ["solve", PAPER / "katsura-8.ms", "--checkpoint", "kept", "-c", "proof"]
    basis = gbcert(*solve).stdout
    alone = (folder / "proof").read_bytes()
    sorted((folder / "kept").glob("pass-*"))[0].unlink()
    resumed = on_ranks(2, SOLVER, *solve)
    assert "resuming" in resumed.stderr
    assert resumed.stdout == basis and (folder / "proof").read_bytes() == alone

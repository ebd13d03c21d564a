"""--checkpoint: a lift resumes where it was stopped, and believes no file that is not its own."""

import shutil
import signal
import subprocess
import time
from pathlib import Path

import pytest

from programs import BIN, DATA, files, gbcert

KATSURA = DATA / "systems" / "paper" / "katsura-6.ms"
SOLVE = ["solve", KATSURA, "--order=lex", "--checkpoint", "kept"]


def passes(folder="kept"):
    return sorted(Path(folder).glob("pass-*"))


def identities(paths):
    return {path: path.stat().st_ino for path in paths}


@pytest.mark.parametrize("how", [signal.SIGTERM, signal.SIGKILL])
def test_a_stopped_lift_resumes_and_repeats_nothing(folder, how):
    solve = ["solve", DATA / "systems/paper/katsura-7.ms", "--order=lex"]
    whole = gbcert(*solve).stdout
    solve += ["--checkpoint", "kept"]
    with subprocess.Popen([BIN / "gbcert", *solve, "-o", "basis"]) as process:
        while len(passes()) < 3:
            assert process.poll() is None
            time.sleep(0.001)
        process.send_signal(how)
    assert process.returncode == -how and not (folder / "basis").exists()
    before = identities(passes())

    resumed = gbcert(*solve)
    assert f"resuming with {8 * len(before)} primes" in resumed.stderr
    assert resumed.stdout == whole
    assert identities(before) == before and len(passes()) > len(before)


@pytest.mark.parametrize("first, second", [([], ["-c", "proof"]), (["-c", "proof"], [])])
def test_passes_kept_under_other_options_change_no_byte(folder, first, second):
    solve = ["solve", KATSURA]
    basis = gbcert(*solve, "-c", "expected").stdout
    assert gbcert(*solve, *first, "--checkpoint", "kept").stdout == basis
    assert gbcert(*solve, *second, "--checkpoint", "kept").stdout == basis
    assert (folder / "proof").read_bytes() == (folder / "expected").read_bytes()


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: data[:-1],
        lambda data: b"",
        lambda data: data + b"0",
        lambda data: data[:20] + bytes([data[20] ^ 1]) + data[21:],
    ],
)
@pytest.mark.parametrize("name", ["problem", "pass-"])
def test_a_damaged_file_is_refused(folder, name, damage):
    gbcert(*SOLVE)
    file = min((folder / "kept").glob(name + "*"))
    file.write_bytes(damage(file.read_bytes()))
    done = gbcert(*SOLVE, "-o", "basis", status=2)
    assert f"kept/{file.name}: this file of the checkpoint is damaged" in done.stderr
    assert files(folder) == ["kept"]


def test_a_pass_under_another_name_is_refused(folder):
    gbcert(*SOLVE)
    shutil.copy(*passes()[:2])
    assert "damaged" in gbcert(*SOLVE, status=2).stderr


def test_another_problems_checkpoint_is_refused(folder):
    gbcert(*SOLVE)
    before = identities(passes())
    (folder / "other.ms").write_text(KATSURA.read_text().rstrip() + "+1")
    for problem in [["other.ms", "--order=lex"], [KATSURA]]:
        done = gbcert("solve", *problem, "--checkpoint", "kept", status=2)
        assert "belongs to another problem" in done.stderr
    assert identities(passes()) == before

    gbcert("solve", "other.ms", "--checkpoint", "other")
    shutil.copy(passes("other")[0], "kept")
    assert "belongs to another" in gbcert(*SOLVE, status=2).stderr


def test_what_is_no_checkpoint_is_left_alone(folder):
    (folder / "kept").mkdir()
    (folder / "kept" / "thesis.tex").write_text("mine")
    assert "neither a checkpoint nor" in gbcert(*SOLVE, status=2).stderr
    assert files(folder / "kept") == ["thesis.tex"]
    gbcert("solve", KATSURA, "--checkpoint", "kept/thesis.tex", status=2)
    assert "not Q" in gbcert("solve", KATSURA, "--char=7", "--checkpoint", "new", status=2).stderr

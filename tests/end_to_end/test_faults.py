"""Limits and accidents: a clear message, a non-zero exit, and every earlier file whole."""

import json
import os
import re
import resource
import signal
import subprocess
import time
from pathlib import Path

import pytest

from programs import BIN, DATA, files, gbcert, gbcheck, run

LARGE = DATA / "systems/bench/katsura-11-p.ms"
MEDIUM = DATA / "systems/paper/katsura-7.ms"
SANITIZED = b"__asan_init" in (BIN / "gbcert").read_bytes()
needs_a_memory_cap = pytest.mark.skipif(SANITIZED, reason="ASan reserves more address space")


def capped(kind, size):
    return lambda: resource.setrlimit(kind, (size, size))


@pytest.fixture
def earlier(folder):
    """Options that name two existing files, which must be all that is there afterwards."""
    for name in ("basis", "cert"):
        (folder / name).write_text("earlier")
    yield ["-o", "basis", "-c", "cert"]
    assert files(folder) == ["basis", "cert"]
    assert {(folder / name).read_text() for name in files(folder)} == {"earlier"}


def certificate(inputs, **more):
    ring = {"variables": ["x", "y"], "characteristic": "0", "order": "lex"}
    claims = {"inputs": inputs, "steps": [], "basis": ["f1"]}
    return json.dumps({"format": "gbcert", "version": 1} | ring | claims | more)


BEYOND = {
    "brackets": "x\n0\n" + "(" * 100_000 + "x" + ")" * 100_000,
    "power of a sum": "a,b,c,d\n0\n(a+b+c+d)^100000",
    "power of a number": "x\n0\n((9^9999)^9999)^9999",
    "characteristic": "x\n" + "7" * 10**6 + "\nx",
    "exponent": f"x\n0\nx^{2**24 + 1}",
    "variables": ",".join(f"x{k}" for k in range(4097)) + "\n0\nx0",
}


@pytest.mark.parametrize("limit", BEYOND)
def test_both_programs_refuse_a_problem_beyond_a_limit(folder, limit):
    cap = {} if SANITIZED else {"preexec_fn": capped(resource.RLIMIT_AS, 400 << 20)}
    (folder / "p.ms").write_text(BEYOND[limit])
    options = ["--threads", 1, "--timeout", 100]
    refusals = [gbcert("solve", "p.ms", *options, status=3, **cap).stderr]
    own = certificate(["1"], variables=BEYOND[limit].split()[0].split(",")[:4096])
    refusals.append(gbcheck("-", "--input", "p.ms", *options, stdin=own, status=3, **cap).stdout)
    for message in refusals:
        assert "p.ms:" in message and len(message) < 300
        assert "out of memory" not in message and "time limit" not in message


def test_the_limits_themselves_are_allowed():
    names = [f"x{k}" for k in range(4096)]
    text = f"{','.join(names)}\n0\n{'(' * 9000}x0{')' * 9000}^{2**24}-x4095"
    assert gbcert("solve", "-", "--check", stdin=text).stdout == f"x0^{2**24}-x4095\n"


@pytest.mark.parametrize("limit", [["--timeout", 0.05], ["--max-memory", "20M"]])
def test_a_limit_stops_the_solver(earlier, limit):
    assert "limit" in gbcert("solve", LARGE, *earlier, *limit, status=3).stderr


GROWING = certificate(["x-y-1", f"x^{2**24}"])


@pytest.mark.parametrize("limit", [["--timeout", 0.2], ["--max-memory", "30M"]])
def test_a_limit_stops_the_checker_and_still_gives_a_report(folder, limit):
    done = gbcheck("-", "--junit", "report.xml", *limit, stdin=GROWING, status=3)
    assert done.stdout.startswith("LIMIT") and 'errors="1"' in (folder / "report.xml").read_text()


@pytest.mark.parametrize("quiet", [False, True])
def test_a_long_run_shows_progress_on_a_terminal(folder, quiet):
    (folder / "cert").write_text(GROWING)
    for command in (["gbcert", "solve", LARGE, "--engine", "rb"], ["gbcheck", "cert"]):
        screen, terminal = os.openpty()
        words = [BIN / command[0], *command[1:], "--timeout", "1.6"] + ["--quiet"] * quiet
        done = subprocess.run(words, stdout=terminal, stderr=terminal, env={"TERM": "xterm"})
        shown = os.read(screen, 1 << 16).decode()
        os.close(screen)
        os.close(terminal)
        assert done.returncode == 3
        assert any(word in shown for word in ("S-pairs queued", "inputs")) != quiet, shown


def test_the_time_limit_holds_while_input_is_awaited():
    for command in (["gbcert", "solve"], ["gbcheck"]):
        words = [BIN / command[0], *command[1:], "-", "--timeout", "0.1"]
        with subprocess.Popen(words, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
            assert process.wait(100) == 3


@needs_a_memory_cap
@pytest.mark.parametrize("text", ["x\n0\n(x+1)^60000", "a,b,c,d\n32003\n(a+b+c+d)^250"])
def test_the_solver_runs_out_of_memory_safely(earlier, text):
    cap = capped(resource.RLIMIT_AS, 150 << 20)
    done = gbcert("solve", "-", "--threads", 1, *earlier, stdin=text, preexec_fn=cap, status=3)
    assert "out of memory" in done.stderr


@needs_a_memory_cap
@pytest.mark.parametrize("threads", [1, 2])
def test_the_checker_runs_out_of_memory_safely(threads):
    text = certificate([f"x-{'9' * 3000}*y-1", f"x^{2**24}"])
    cap = capped(resource.RLIMIT_AS, 60 << 20)
    done = gbcheck("-", "--threads", threads, stdin=text, preexec_fn=cap, status=3)
    assert done.stdout.startswith("LIMIT") and "out of memory" in done.stdout


def bytes_written(process):
    return int(re.search(r"wchar: (\d+)", Path(f"/proc/{process.pid}/io").read_text())[1])


def stop_while_writing(options, how):
    with subprocess.Popen([BIN / "gbcert", "solve", LARGE, "--check", *options]) as process:
        while bytes_written(process) < 1000:
            assert process.poll() is None
            time.sleep(0.005)
        process.send_signal(how)
        assert process.wait() == -how


@pytest.mark.parametrize("how", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_an_interrupt_leaves_nothing_behind(folder, earlier, how):
    stop_while_writing(earlier, how)


def test_a_kill_leaves_only_hidden_files(folder, earlier):
    stop_while_writing(earlier, signal.SIGKILL)
    for hidden in folder.glob(".gbcert-*.tmp"):
        hidden.unlink()


def test_a_full_disk_is_reported(earlier):
    cap = capped(resource.RLIMIT_FSIZE, 10_000)
    done = gbcert("solve", MEDIUM, *earlier, preexec_fn=cap, status=2)
    assert "cert: cannot write" in done.stderr


def test_a_verdict_that_cannot_be_written_is_no_success():
    run("sh", "-c", '"$0" - > /dev/full', BIN / "gbcheck", stdin=certificate(["x"]), status=2)


def test_a_closed_pipe_is_reported(earlier):
    reader, writer = os.pipe()
    os.close(reader)
    command = [BIN / "gbcert", "solve", MEDIUM, *earlier[2:]]
    done = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert done.returncode == 2 and b"closed the pipe" in done.stderr


def test_an_unwritable_folder_is_reported(earlier):
    # Not even root can make a file there.
    done = gbcert("solve", MEDIUM, *earlier, "--stats", "/proc/self/stats", status=2)
    assert "/proc/self/stats: cannot write" in done.stderr


def test_an_input_is_not_overwritten_under_another_name(folder):
    (folder / "p.ms").write_text("x\n0\nx")
    os.link("p.ms", "hard")
    os.symlink("p.ms", "soft")
    for name in ("hard", "soft"):
        assert "also an input" in gbcert("solve", "p.ms", "-c", name, status=2).stderr
    assert (folder / "p.ms").read_text() == "x\n0\nx"


def test_a_compressed_certificate_travels_through_pipes(folder):
    script = '"$0" solve "$2" -o basis -c - | zstd | zstd -d | "$1" - --input "$2"'
    done = run("bash", "-o", "pipefail", "-c", script, BIN / "gbcert", BIN / "gbcheck", MEDIUM)
    assert done.stdout.startswith("VERIFIED")

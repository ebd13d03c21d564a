"""`gbcert solve` as a user meets it: what it reads, what it prints, and how it fails."""

import json
import os
import shutil

import pytest

from programs import BIN, files, gbcert, gbcheck, run

PROBLEM = "x,y\n0\nx^2-y,\nx*y-1\n"
BASIS = "y^2-x,\nx*y-1,\nx^2-y\n"


@pytest.fixture(autouse=True)
def problem(folder):
    (folder / "p.ms").write_text(PROBLEM)


@pytest.mark.parametrize(
    "characteristic, polynomials, basis",
    [
        (0, "(x+y)^2-x*x-y^2+x*y", "x*y"),
        (0, "x/2+0.25*y-1/3", "x+1/2*y-2/3"),
        (0, "-(2*x-y)^3+8*x^3", "x^2*y-1/2*x*y^2+1/12*y^3"),
        (0, f"x-{2**63}+{2**63 - 1}*y", f"x+{2**63 - 1}*y-{2**63}"),
        (0, "x-(x-x)^0", "x-1"),
        (0, "0,x-x,", "0"),
        (0, "", "0"),
        (0, "x,x+3", "1"),
        (7, "x/2-1+14*y", "x+5"),
        (2, "(x+y+1)^1048576", "x^1048576+y^1048576+1"),
        (3, "(x+y)^4", "x^4+x^3*y+x*y^3+y^4"),
        (7, "x-((9^9999)^9999)^9999", f"x+{7 - pow(9, 9999**3, 7)}"),
    ],
)
def test_input_is_read_as_mathematics(characteristic, polynomials, basis):
    text = f"x,y\n{characteristic}\n{polynomials}"
    assert gbcert("solve", "-", stdin=text).stdout == basis + "\n"


@pytest.mark.parametrize(
    "text, status, place, cause",
    [
        ("x\n6\nx", 2, "2:1", "not a prime"),
        ("x\n1\nx", 2, "2:1", "not a prime"),
        ("x\n3215031751\nx", 2, "2:1", "not a prime"),
        ("x\n7\nx,\nx/14", 2, "4:", "divides a denominator"),
        ("x\n0\nx/(2-2)", 2, "3:", "division by zero"),
        ("x\n0\n1/(x+1)", 2, "3:", "division by"),
        (f"x\n{2**4096 + 1}\nx", 3, "2:1", "2^4096"),
        ("a,b,c,d\n0\n(a+b+c+d)^100000", 3, "3:", "too large"),
        ("a,b,c,d\n32003\n(a+b+c+d)^100000", 3, "3:", "too large"),
        ("x\n0\n((9^9999)^9999)^9999", 3, "3:", "digits"),
        ("x\n0\n(x^4097)^4096", 3, "3:", "2^24"),
        ("x\n0\nx^16777216*x", 3, "3:", "2^24"),
        ("x\n0\n(x^16777216+1)*(x+1)", 3, "3:", "2^24"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_fault_in_the_input_is_located(folder, text, status, place, cause):
    (folder / "p.ms").write_text(text)
    done = gbcert("solve", "p.ms", "-o", "basis", "-c", "cert", status=status)
    assert f"p.ms:{place}" in done.stderr and cause in done.stderr
    assert files(folder) == ["p.ms"]


@pytest.mark.parametrize(
    "arguments",
    [
        [],
        ["solve"],
        ["solve", "missing.ms"],
        ["solve", "p.ms", "--engine", "f5"],
        ["solve", "p.ms", "--threads", "0"],
        ["solve", "p.ms", "--timeout", "nan"],
        ["solve", "p.ms", "--max-memory", "much"],
        ["solve", "p.ms", "-c", ""],
        ["solve", "p.ms", "-c", "-"],
        ["solve", "p.ms", "-o", "./p.ms"],
        ["solve", "p.ms", "-o", "same", "--stats", "same"],
        ["solve", "p.ms", "-o", "basis", "-c", "no/folder"],
        ["solve", "p.ms", "-o", "/dev/full", "-c", "cert"],
        ["solve", "p.ms", "--order", "lex", "--module-order", "dpot"],
        ["member", "p.ms", "x", "-c", "p.ms"],
    ],
    ids=" ".join,
)
def test_bad_usage_leaves_nothing_behind(folder, arguments):
    done = gbcert(*arguments, status=2)
    assert done.stdout == "" and done.stderr.startswith("gbcert: ")
    assert files(folder) == ["p.ms"] and (folder / "p.ms").read_text() == PROBLEM


def test_every_output_is_written(folder):
    done = gbcert("solve", "p.ms", "-o", "basis", "-c", "cert", "--stats", "stats", "--check")
    assert done.stdout == "" and done.stderr.startswith("VERIFIED") and ".tmp" not in done.stderr
    assert files(folder) == ["basis", "cert", "p.ms", "stats"]
    assert (folder / "basis").read_text() == BASIS
    statistics = json.loads((folder / "stats").read_text())
    assert (statistics["basis_size"], statistics["checked"]) == (3, True)
    gbcheck("cert", "--input", "p.ms", "--basis", "basis")


def test_a_check_works_between_pipes(folder):
    done = gbcert("solve", "-", "-o", "basis", "-c", "-", "--check", "--quiet", stdin=PROBLEM)
    assert done.stderr == "" and files(folder) == ["basis", "p.ms"]
    gbcheck("-", "--input", "p.ms", stdin=done.stdout)


def test_elimination_prints_a_part_and_certifies_the_whole(folder):
    assert gbcert("solve", "p.ms", "--eliminate", "y", "-c", "cert").stdout == "x^3-1\n"
    assert len(json.loads((folder / "cert").read_text())["basis"]) == 2


@pytest.fixture
def with_checker(tmp_path_factory):
    """Makes a copy of the solver, beside which a shell script stands for the checker."""

    def install(script):
        programs = tmp_path_factory.mktemp("programs")
        shutil.copy(BIN / "gbcert", programs)
        if script:
            (programs / "gbcheck").write_text(f"#!/bin/sh\n{script}\n")
            (programs / "gbcheck").chmod(0o755)
        return programs / "gbcert"

    return install


@pytest.mark.parametrize(
    "script, status",
    [("exit 1", 4), ("exit 2", 4), ("exit 3", 3), ("kill -9 $$", 3), ("kill -SEGV $$", 4)],
)
def test_nothing_is_delivered_unless_the_checker_agrees(folder, with_checker, script, status):
    program = with_checker(script)
    (folder / "cert").write_text("earlier")
    for outputs in (["-c", "cert"], ["-c", "-", "-o", "basis"]):
        assert run(program, "solve", "p.ms", "--check", *outputs, status=status).stdout == ""
        assert files(folder) == ["cert", "p.ms"] and (folder / "cert").read_text() == "earlier"


def test_the_checker_is_given_the_input_and_the_limits(with_checker):
    options = ["--char=7", "--order=lex", "--threads=2"]
    limits = ["--timeout", 500, "--max-memory", "1G"]
    words = run(with_checker('echo "$@"'), "solve", "p.ms", "--check", *options, *limits).stderr
    assert {"--input=p.ms", f"--max-memory={2**30}", *options} <= set(words.split())
    assert "--timeout=" in words


def test_the_time_limit_stops_the_checker_too(folder, with_checker):
    program = with_checker("exec sleep 1000")
    done = run(program, "solve", "p.ms", "--check", "-c", "cert", "--timeout", 0.3, status=3)
    assert "time limit" in done.stderr and files(folder) == ["p.ms"]


def test_the_checker_is_looked_for_on_the_path(folder, with_checker):
    command = [with_checker(None), "solve", "p.ms", "--check"]
    assert "PATH" in run(*command, env={**os.environ, "PATH": ""}, status=2).stderr
    assert run(*command, env={**os.environ, "PATH": str(BIN)}).stdout == BASIS

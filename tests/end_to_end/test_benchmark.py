"""The benchmark runs, and measures the right systems. Nothing here looks at a time."""

import json
import sys

import pytest

from programs import BIN, DATA, ROOT, gbcert, run

sys.path.insert(0, str(ROOT / "bench"))
from benchmark import report, results, systems  # noqa: E402
from benchmark.process import Run  # noqa: E402


def bench(*arguments, programs=BIN, **options):
    common = ["--bin", programs, "--runs", 1, "--json", "out.json"]
    return run(ROOT / "bench/run", *arguments, *common, **options)


def stand_ins(folder, gbcert_script):
    """Programs that log their calls."""
    for name, script in ("gbcert", gbcert_script), ("gbcheck", ""):
        (folder / name).write_text(f"#!/bin/sh\necho {name} >> '{folder}/calls'\n{script}\n")
        (folder / name).chmod(0o755)
    return folder


def test_it_reports_every_job(folder):
    jobs = "solve compact compact-fast compact-skip compact-exact fast exact-64 lex giac verifyGB"
    problems = ["cyclic-4-p", ROOT / "certificates/examples/katsura-3.ms"]
    assert "| katsura-3 |" in bench(*problems, "--jobs", jobs.replace(" ", ",")).stdout
    saved = json.loads((folder / "out.json").read_text())
    assert [list(result["medians"]) for result in saved] == [jobs.split()] * 2


def test_it_takes_a_folder_and_resumes(folder):
    (folder / "a.ms").write_text("x,y\n0\nx*y+x*y-1")
    (folder / "notes.txt").write_text("no system")
    assert "| finished | 1 of 1 |" in bench(folder, "--jobs", "std").stdout
    (folder / "b.ms").write_text("x\n7\nx^2")
    done = bench(folder, "--jobs", "std", "--resume")
    assert "| finished | 2 of 2 |" in done.stdout and done.stderr == "2 of 2: b\n"


def test_no_job_follows_one_that_was_stopped(folder):
    jobs = "solve,compact,compact-fast,compact-exact,solve2"
    programs = stand_ins(folder, "exec sleep 600")
    done = bench("cyclic-3-p", "--jobs", jobs, "--cap", 1, programs=programs)
    assert "| cyclic-3-p | > 1 | > 1 | > 1 | > 1 |\n" in done.stdout
    assert (folder / "calls").read_text() == "gbcert\n"


def test_a_failure_is_reported_after_the_other_systems(folder):
    programs = stand_ins(folder, "exit 4")
    done = bench("cyclic-3-p", "cyclic-4-p", "--jobs", "solve", programs=programs, status=1)
    assert "| cyclic-4-p | failed |" in done.stdout and "exited with 4" in done.stderr


def test_the_means_and_the_systems_without_a_proof():
    def result(name, *seconds):
        jobs = ["msolve", "solve", "compact", "compact-fast"]
        return results.Result(name, True, {}, {j: Run(s, 1, s == 5) for j, s in zip(jobs, seconds)})

    measured = [
        result("tiny", 0.09, 1, 1, 1),
        result("easy", 4, 1, 1, 1),
        result("dear", 1.25, 0.5, 5, 5),
        result("unsolved", 5, 5, 5, 5),
    ]
    text = report.markdown(measured, without_unsolved=True)
    assert "| finished | 3 of 4 | 3 of 4 | 2 of 4 | 2 of 4 |" in text
    assert "`--fast` | breadth (2) | msolve | 2 | 0.6 | **no** | dear 8, easy 0.5 |" in text
    assert "compact-fast |\n|---|---|---|---|\n| dear | 0.5 | > 5 | > 5 |\n\n" in text
    assert "breadth (3)" in report.markdown(measured, without_unsolved=False)


@pytest.mark.parametrize("name", ["cyclic-7-q", "katsura-8-q", "eco-11-q", "noon-7-q"])
def test_its_families_are_the_stored_ones(name):
    def basis_of(text):
        return gbcert("solve", "-", "--char", 32003, stdin=text).stdout

    stored = (DATA / "systems/bench" / f"{name}.ms").read_text()
    assert basis_of(systems.load(name, BIN).text()) == basis_of(stored)


def test_it_reads_a_file_with_trailing_commas(folder):
    (folder / "commas.ms").write_bytes(b"x, y,\r\n32003,\r\nx^2 -\r\n y,\r\nx*y,\r\n")
    assert systems.load(str(folder / "commas.ms"), BIN).text() == "x,y\n32003\nx^2-y,\nx*y\n"


def test_it_reads_scripts(folder):
    (folder / "a.sing").write_text("ring r = 7, (x,y), lp; ideal i = (x+y)^2, 0;")
    assert systems.load(str(folder / "a.sing"), BIN).text() == "x,y\n7\nx^2+2*x*y+y^2\n"


def test_it_gives_peers_each_monomial_once_and_no_fractions_over_a_prime_field():
    assert systems.normalised("1/2*x-3/4*y^2/3+10/3", 7) == "4*x-2*y^2+1"
    assert systems.normalised("x*y+2*y*x/4-x*x+x^2-y^0", 0) == "3/2*x*y-1"

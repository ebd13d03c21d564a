"""The benchmark runs, and measures the right systems. Nothing here looks at a time."""

import json
import sys

import pytest

from programs import BIN, DATA, ROOT, gbcert, run

sys.path.insert(0, str(ROOT / "bench"))
from benchmark import systems  # noqa: E402


def test_it_reports_every_job(folder):
    jobs = ["solve", "certify", "fast", "exact", "solve2", "giac", "std", "verifyGB", "lex"]
    options = ["--bin", BIN, "--jobs", ",".join(jobs), "--runs", 1, "--json", "out.json"]
    problems = ["cyclic-4-p", ROOT / "certificates/examples/katsura-3.ms"]
    assert "| katsura-3 |" in run(ROOT / "bench/run", *problems, *options).stdout
    results = json.loads((folder / "out.json").read_text())
    assert [list(result["medians"]) for result in results] == [jobs, jobs]


@pytest.mark.parametrize("name", ["cyclic-7-q", "katsura-8-q", "eco-11-q", "noon-7-q"])
def test_its_families_are_the_stored_ones(name):
    def basis_of(text):
        return gbcert("solve", "-", "--char", 32003, stdin=text).stdout

    stored = (DATA / "systems/bench" / f"{name}.ms").read_text()
    assert basis_of(systems.load(name).text()) == basis_of(stored)


def test_it_reads_a_file_with_trailing_commas(folder):
    (folder / "commas.ms").write_bytes(b"x, y,\r\n32003,\r\nx^2 -\r\n y,\r\nx*y,\r\n")
    assert systems.load(str(folder / "commas.ms")).text() == "x,y\n32003\nx^2-y,\nx*y\n"


def test_it_gives_peers_no_fractions_over_a_prime_field():
    assert systems.as_residues("1/2*x-3/4*y^2/3+10/3", 7) == "4*x-6*y^2/3+1"

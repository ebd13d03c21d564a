"""Problems as people write them: each is solved and proved as written, or refused."""

import csv

import pytest
from programs import DATA, gbcert, gbcheck

SCRIPTS = DATA / "scripts"
with open(SCRIPTS / "expected.tsv", encoding="utf-8") as table:
    CASES = list(csv.DictReader(table, delimiter="\t"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_a_script_is_proved_as_written_or_refused(case, tmp_path):
    script = SCRIPTS / case["file"]
    flags = case["flags"].split()
    certificate = tmp_path / "certificate.json"
    solved = gbcert("solve", script, *flags, "-c", certificate, status=None)
    if case["must"] == "refuse" or (case["must"] == "read-or-refuse" and solved.returncode != 0):
        assert solved.returncode == 2
        assert f"{script}:" in solved.stderr
        assert not solved.stdout and not certificate.exists()
        return
    assert solved.stdout.split() == script.with_suffix(".right").read_text().split(), solved.stderr
    assert script.suffix == ".txt" or "taking the ideal" in solved.stderr
    gbcheck(certificate, "--input", script, *flags, "--basis", script.with_suffix(".right"))

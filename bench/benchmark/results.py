"""Measures the jobs on one system, interleaved, and confirms their answers."""

import filecmp
import statistics
import tempfile
from dataclasses import dataclass
from pathlib import Path

from . import jobs
from .process import CommandFailed, Run, measure
from .systems import System

# The noise of the machine matters little beyond this, and a repeat costs much.
ONCE_BEYOND_SECONDS = 10.0
CONFIRMATION_LIMIT = 3600.0


@dataclass(frozen=True)
class Result:
    system: str
    is_rational: bool
    certificate_bytes: int
    medians: dict[str, Run]


def median_of(runs: list[Run]) -> Run:
    return Run(
        statistics.median(run.seconds for run in runs),
        int(statistics.median(run.peak_bytes for run in runs)),
        any(run.stopped for run in runs),
    )


def confirm_answers(finished: dict[str, jobs.Job], programs: Path, folder: Path) -> None:
    confirmed: list[Path] = []
    for basis, certificate in [(j.basis, j.certificate) for j in finished.values() if j.basis]:
        if not any(filecmp.cmp(folder / basis, other, shallow=False) for other in confirmed):
            measure(jobs.confirm_basis(basis, certificate, programs), folder, CONFIRMATION_LIMIT)
            confirmed.append(folder / basis)
    if "verifyGB" in finished and not (folder / "verified.txt").exists():
        raise CommandFailed("Singular's verifyGB did not accept the basis")


def run_jobs(system: System, names: list[str], programs: Path, runs: int, limit: float) -> Result:
    chosen = {name: job for name, job in jobs.jobs_for(system, programs).items() if name in names}
    measured: dict[str, list[Run]] = {name: [] for name in chosen}
    with tempfile.TemporaryDirectory(prefix="gbcert-bench-") as scratch:
        folder = Path(scratch)
        jobs.prepare(system, programs, folder, "verifyGB" in chosen)
        for job in chosen.values():
            for file, text in job.scripts.items():
                (folder / file).write_text(text, encoding="utf-8")
        for _ in range(runs):
            for name, job in chosen.items():
                if any(run.stopped or run.seconds > ONCE_BEYOND_SECONDS for run in measured[name]):
                    continue
                # Otherwise a job would pay for deleting what its last run wrote.
                for output in ("timed.json", job.basis or "timed.json"):
                    (folder / output).unlink(missing_ok=True)
                measured[name].append(measure(job.command, folder, job.limit or limit))
        medians = {name: median_of(measured[name]) for name in chosen}
        finished = {name: job for name, job in chosen.items() if not medians[name].stopped}
        confirm_answers(finished, programs, folder)
        size = (folder / jobs.CERTIFICATE).stat().st_size
    return Result(system.name, system.characteristic == 0, size, medians)

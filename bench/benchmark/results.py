"""Measures the jobs on one system, interleaved, and confirms their answers."""

import dataclasses
import filecmp
import json
import statistics
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

from . import jobs
from .process import CommandFailed, Run, measure
from .systems import System

# The noise of the machine matters little beyond this, and a repeat costs much.
ONCE_BEYOND_SECONDS = 10.0


@dataclass(frozen=True)
class Plan:
    names: list[str]
    programs: Path
    runs: int
    cap: float
    confirms: bool


@dataclass
class Result:
    system: str
    is_rational: bool
    certificate_bytes: dict[str, int] = field(default_factory=dict)  # By the job that wrote it.
    medians: dict[str, Run] = field(default_factory=dict)
    failures: dict[str, str] = field(default_factory=dict)  # Such a job counts as stopped.

    def finished(self, job: str) -> bool:
        return job in self.medians and not self.medians[job].stopped

    def seconds(self, names: tuple[str, ...]) -> float | None:
        """Of those jobs together, if all were measured."""
        if not all(name in self.medians for name in names):
            return None
        return sum(self.medians[name].seconds for name in names)


def save(results: list[Result], file: Path) -> None:
    draft = file.with_name(file.name + ".part")
    draft.write_text(json.dumps([dataclasses.asdict(r) for r in results], indent=1) + "\n")
    draft.replace(file)


def load(file: Path) -> list[Result]:
    return [
        Result(**saved | {"medians": {job: Run(**run) for job, run in saved["medians"].items()}})
        for saved in json.loads(file.read_text())
    ]


def median_of(runs: list[Run]) -> Run:
    return Run(
        statistics.median(run.seconds for run in runs),
        int(statistics.median(run.peak_bytes for run in runs)),
        any(run.stopped for run in runs),
    )


class Trial:
    """The jobs of one system, in a folder of their own."""

    def __init__(self, system: System, plan: Plan, folder: Path) -> None:
        self.plan = plan
        self.folder = folder
        self.jobs = jobs.jobs_for(system, plan.programs)
        self.runs: dict[str, list[Run]] = {}
        self.result = Result(system.name, system.characteristic == 0)
        (folder / jobs.PROBLEM).write_text(system.text(), encoding="utf-8")

    def conduct(self) -> Result:
        chosen = [name for name in self.jobs if name in self.plan.names]
        for _ in range(self.plan.runs):
            for name in filter(self.is_worth_running, chosen):
                self.run(name)
        for name in filter(self.runs.__contains__, chosen):
            self.result.medians[name] = median_of(self.runs[name])
            if self.result.finished(name) and (certificate := self.jobs[name].certificate):
                self.result.certificate_bytes[name] = (self.folder / certificate).stat().st_size
        if self.plan.confirms:
            self.confirm_answers()
        return self.result

    def was_stopped(self, name: str | None) -> bool:
        return name in self.runs and any(run.stopped for run in self.runs[name])

    def is_worth_running(self, name: str) -> bool:
        job = self.jobs[name]
        if job.worth_from and job.outlasts in self.runs:
            first = self.runs[job.outlasts][0]
            if first.stopped or first.seconds < job.worth_from:
                return False
        earlier = self.runs.get(name, [])
        return not any(run.stopped or run.seconds > ONCE_BEYOND_SECONDS for run in earlier)

    def has_output(self, name: str) -> bool:
        """Runs the job if that has not been done."""
        if name not in self.runs:
            self.run(name)
        return not self.was_stopped(name)

    def run(self, name: str) -> None:
        job = self.jobs[name]
        run = Run(self.plan.cap, 0, True)
        if not self.was_stopped(job.outlasts) and (not job.needs or self.has_output(job.needs)):
            for file, text in job.scripts.items():
                (self.folder / file).write_text(text, encoding="utf-8")
            # Otherwise a job would pay for deleting what its last run wrote.
            for output in filter(None, (job.basis, job.certificate)):
                (self.folder / output).unlink(missing_ok=True)
            run = self.attempt(name, job.command) or run
        self.runs.setdefault(name, []).append(run)

    def attempt(self, name: str, command: list[str]) -> Run | None:
        try:
            return measure(command, self.folder, self.plan.cap)
        except CommandFailed as failure:
            self.result.failures[name] = str(failure)
            return None

    def confirm_answers(self) -> None:
        seen: list[Path] = []
        for name in filter(self.result.finished, self.result.medians):
            basis, witness = self.jobs[name].basis, self.jobs[name].confirmed_by
            if not basis or not witness or self.was_stopped(f"{witness}-fast"):
                continue
            is_new = not any(filecmp.cmp(self.folder / basis, b, shallow=False) for b in seen)
            if is_new and self.has_output(witness):
                command = jobs.confirm_basis(basis, f"{witness}.json", self.plan.programs)
                self.attempt(f"the basis of {name}", command)
                seen.append(self.folder / basis)
        if self.result.finished("verifyGB") and not (self.folder / "verified.txt").exists():
            self.result.failures["verifyGB"] = "Singular's verifyGB did not accept the basis"


def run_jobs(system: System, plan: Plan) -> Result:
    with tempfile.TemporaryDirectory(prefix="gbcert-bench-") as scratch:
        return Trial(system, plan, Path(scratch)).conduct()

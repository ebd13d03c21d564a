"""Times `gbcert roots` against msolve's default run, and compares their solutions."""

import argparse
import json
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from . import systems
from .agreement import difference
from .process import measure_processor
from .report import WORST_SHOWN, Rows, table

CLASSICAL = "cyclic-7-q eco-11-q eco-12-p katsura-10-p katsura-11-p katsura-8-q katsura-9-q"
TARGETS = {"roots": 0.7, "proof": 2.0}
LEAST_SECONDS = 0.1
PRECISION = 128  # msolve's default


@dataclass(frozen=True)
class Result:
    system: str
    answer: str
    seconds: dict[str, float | None]  # None for a job that met the cap
    difference: str


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="bench/roots", description=__doc__)
    parser.add_argument(
        "systems",
        nargs="*",
        default=CLASSICAL.split(),
        metavar="SYSTEM",
        help="a family's member such as eco-9-q, a file, or a folder of files *.ms",
    )
    built = Path(__file__).resolve().parents[2] / "build" / "bin"
    parser.add_argument("--bin", type=Path, default=built, help="where gbcert and gbcheck are")
    parser.add_argument("--cap", type=int, default=60, help="seconds for a process (default: 60)")
    return parser.parse_args()


def processor_seconds(command: list[str], folder: Path, cap: int) -> float | None:
    """With those of its children. None if it or one of them was stopped at the cap."""
    job = measure_processor(command, folder, cap)
    if job.stopped:
        return None
    if job.exit_code != 0:
        raise ChildProcessError(f"{command[0]} exited with {job.exit_code}: {job.printed[:300]}")
    return job.seconds


def run(system: systems.System, programs: Path, cap: int, folder: Path) -> Result | None:
    """None if the system has infinitely many solutions."""
    (folder / "system.ms").write_text(system.text())
    roots = [str(programs / "gbcert"), "roots", "system.ms", f"--precision={PRECISION}"]
    roots += ["--json", "--threads=1", "--quiet"]
    seconds = {"roots": processor_seconds([*roots, "-o", "ours"], folder, cap)}
    answer, differs = "", ""
    if seconds["roots"] is not None:
        ours = json.loads((folder / "ours").read_text())
        if ours["dimension"] > 0:
            return None
        answer = f"{ours['degree']}, {ours['distinct']}, {len(ours['solutions'])}"
        seconds["proof"] = processor_seconds([*roots, "-o", "checked", "--check"], folder, cap)
    try:
        msolve = ["msolve", "-f", "system.ms", "-o", "theirs"]
        seconds["msolve"] = processor_seconds(msolve, folder, cap)
    except ChildProcessError as failure:
        return Result(system.name, answer, seconds, " ".join(str(failure).split()))
    if answer and seconds["msolve"] is not None:
        differs = difference((folder / "ours").read_text(), (folder / "theirs").read_text())
    return Result(system.name, answer, seconds, differs)


def target_rows(results: list[Result], cap: int) -> Rows:
    """A stopped job counts at the cap. Systems that msolve does not finish are left out."""
    rows = [["job", "systems", "ratio to msolve", "target", "met", "worst cases"]]
    for job, target in TARGETS.items():
        ratios = {
            result.system: (result.seconds.get(job) or cap) / msolve
            for result in results
            if (msolve := result.seconds.get("msolve") or 0) >= LEAST_SECONDS
        }
        if not ratios:
            continue
        mean = statistics.geometric_mean(ratios.values())
        worst = sorted(ratios, key=ratios.__getitem__, reverse=True)[:WORST_SHOWN]
        cases = ", ".join(f"{name} {ratios[name]:.3g}" for name in worst)
        met = "yes" if mean <= target else "**no**"
        rows.append([job, str(len(ratios)), f"{mean:.3g}", f"{target:g}", met, cases])
    return rows


def result_row(result: Result, cap: int) -> list[str]:
    def cell(job: str) -> str:
        if job not in result.seconds:
            return ""
        return f"> {cap}" if result.seconds[job] is None else f"{result.seconds[job]:.3g}"

    return [result.system, result.answer, *map(cell, ["msolve", *TARGETS]), result.difference]


def main() -> int:
    arguments = parse_arguments()
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    programs = arguments.bin.resolve()
    rows = [["system", "degree, distinct, listed", "msolve", *TARGETS, "difference"]]
    results = []
    for name in systems.expand(arguments.systems):
        with tempfile.TemporaryDirectory() as folder:
            result = run(systems.load(name, programs), programs, arguments.cap, Path(folder))
        if result is not None:
            results.append(result)
            rows.append(result_row(result, arguments.cap))
            print(*rows[-1], sep="\t", file=sys.stderr)
    print(table(target_rows(results, arguments.cap)), table(rows), sep="\n", end="")
    return 1 if any(result.difference for result in results) else 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except (OSError, ValueError, subprocess.CalledProcessError) as error:
        print(f"bench/roots: {error}", file=sys.stderr)
        sys.exit(2)

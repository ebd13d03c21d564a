"""Times `gbcert decide --check` on folders of SMT-LIB and .anf files."""

import argparse
import statistics
import sys
import tempfile
from collections import Counter, defaultdict
from dataclasses import dataclass
from pathlib import Path

from .process import measure_processor

SETTLED = ("sat", "unsat")
# Only a run that hangs with an idle processor should meet the limit on the clock.
PATIENCE = 20


@dataclass(frozen=True)
class Outcome:
    """`answer` is sat, unsat, unknown, refused or failed. `seconds` is processor time."""

    file: Path
    answer: str
    seconds: float


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="bench/decide", description=__doc__)
    parser.add_argument("paths", nargs="+", type=Path, metavar="PATH", help="a file, or a folder")
    built = Path(__file__).resolve().parents[2] / "build" / "bin"
    parser.add_argument("--bin", type=Path, default=built, help="where gbcert and gbcheck are")
    parser.add_argument(
        "--cap", type=int, default=5, help="processor seconds to decide and check (default: 5)"
    )
    parser.add_argument("--tsv", type=Path, metavar="FILE", help="also save each file's result")
    return parser.parse_args()


def files_in(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path.resolve(strict=True)]
    return sorted(file for file in path.resolve().rglob("*") if file.suffix in (".smt2", ".anf"))


def decide(file: Path, programs: Path, cap: int) -> Outcome:
    command = [str(programs / "gbcert"), "decide", str(file), "--check", "--quiet", "--threads=1"]
    with tempfile.TemporaryDirectory() as scratch:
        job = measure_processor([*command, f"--timeout={PATIENCE * cap}"], Path(scratch), cap)
    if job.stopped:
        return Outcome(file, "unknown", job.seconds)
    printed = next((line for line in job.printed.splitlines() if line in SETTLED), "failed")
    answer = {0: printed, 2: "refused", 3: "unknown"}.get(job.exit_code, "failed")
    return Outcome(file, answer, job.seconds)


def row(name: str, outcomes: list[Outcome]) -> str:
    counts = Counter(outcome.answer for outcome in outcomes)
    times = [outcome.seconds for outcome in outcomes if outcome.answer in SETTLED]
    read = len(outcomes) - counts["refused"]
    cells = [name, *(str(counts[answer]) for answer in (*SETTLED, "unknown", "refused"))]
    if not times:
        return f"| {' | '.join(cells)} | - | - | - |\n"
    cells += [f"{len(times) / read:.1%}", f"{statistics.median(times):.3f}", f"{max(times):.2f}"]
    return f"| {' | '.join(cells)} |\n"


def markdown(outcomes: list[Outcome]) -> str:
    by_folder = defaultdict(list)
    for outcome in outcomes:
        by_folder[outcome.file.parent].append(outcome)
    head = "| folder | sat | unsat | unknown | refused | settled | median s | most s |\n"
    rows = [row(folder.name, group) for folder, group in by_folder.items()]
    return "".join([head, "|---" * 8, "|\n", *rows, row("all", outcomes)])


def benchmark(arguments: argparse.Namespace) -> None:
    files = [file for path in arguments.paths for file in files_in(path)]
    outcomes = [decide(file, arguments.bin.resolve(), arguments.cap) for file in files]
    print(markdown(outcomes), end="")
    if arguments.tsv:
        lines = [f"{each.file}\t{each.answer}\t{each.seconds:.3f}\n" for each in outcomes]
        arguments.tsv.write_text("".join(lines))
    if failed := [str(outcome.file) for outcome in outcomes if outcome.answer == "failed"]:
        sys.exit(f"bench/decide: gbcert failed on {', '.join(failed)}")


if __name__ == "__main__":
    try:
        benchmark(parse_arguments())
    except OSError as error:
        sys.exit(f"bench/decide: {error}")

"""The command line of the benchmark."""

import argparse
import dataclasses
import json
import shutil
import subprocess
import sys
from pathlib import Path

from . import jobs, report, sizes, systems
from .process import CommandFailed
from .results import run_jobs

SUITE = (
    "cyclic-8-p katsura-10-p katsura-11-p eco-12-p noon-8-p "
    "cyclic-7-q katsura-8-q katsura-9-q eco-11-q noon-7-q"
).split()


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="bench/run", description="Times gbcert and gbcheck against the peers on PATH."
    )
    parser.add_argument(
        "systems",
        nargs="*",
        default=SUITE,
        metavar="SYSTEM",
        help=f"FAMILY-SIZE-p or FAMILY-SIZE-q, from {', '.join(systems.FAMILIES)}; "
        "or a file in msolve's format",
    )
    built = Path(__file__).resolve().parents[2] / "build" / "bin"
    parser.add_argument("--bin", type=Path, default=built, help="where gbcert and gbcheck are")
    parser.add_argument(
        "--jobs", metavar="A,B", help=f"the columns (default: all but {', '.join(jobs.ON_REQUEST)})"
    )
    parser.add_argument("--runs", type=int, default=3, help="runs of each job (default: 3)")
    parser.add_argument("--limit", type=float, default=120, help="seconds for a run (default: 120)")
    parser.add_argument("--json", type=Path, metavar="FILE", help="also write the medians here")
    parser.add_argument("--plot", type=Path, metavar="FILE", help="also draw time against size")
    parser.add_argument("--sizes", action="store_true", help="instead, try very large, easy inputs")
    return parser.parse_args()


def choose_jobs(wanted: str | None, known: dict[str, jobs.Job]) -> list[str]:
    available = [name for name, job in known.items() if shutil.which(job.command[0])]
    if "solve" not in available or "exact" not in available:
        raise ValueError("gbcert and gbcheck are not built; build them, or use --bin")
    for name in wanted.split(",") if wanted else []:
        if name not in available:
            raise ValueError(f"cannot run the job {name}; those available: {', '.join(available)}")
    return wanted.split(",") if wanted else [job for job in available if job not in jobs.ON_REQUEST]


def benchmark(arguments: argparse.Namespace) -> None:
    programs = arguments.bin.resolve()
    if arguments.sizes:
        print(sizes.measure_sizes(programs), end="")
        return
    problems = [systems.load(name) for name in arguments.systems]
    names = choose_jobs(arguments.jobs, jobs.jobs_for(problems[0], programs))
    results = []
    for problem in problems:
        print(problem.name, file=sys.stderr)
        results.append(run_jobs(problem, names, programs, max(arguments.runs, 1), arguments.limit))
        if arguments.json:
            medians = [dataclasses.asdict(result) for result in results]
            arguments.json.write_text(json.dumps(medians, indent=1) + "\n")
    print(report.markdown(results), end="")
    if arguments.plot:
        # A child's peak memory starts from its parent's, so matplotlib is loaded last.
        from . import plot

        plot.draw(results, arguments.plot)


try:
    benchmark(parse_arguments())
except (CommandFailed, subprocess.CalledProcessError, OSError, ValueError) as error:
    sys.exit(f"bench/run: {error}")

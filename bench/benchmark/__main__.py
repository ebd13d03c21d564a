"""The command line of the benchmark."""

import argparse
import shutil
import subprocess
import sys
from pathlib import Path

from . import jobs, report, results, sizes, systems
from .process import CommandFailed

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
        "a problem file; or a folder, for its files *.ms",
    )
    built = Path(__file__).resolve().parents[2] / "build" / "bin"
    parser.add_argument("--bin", type=Path, default=built, help="where gbcert and gbcheck are")
    parser.add_argument(
        "--jobs", metavar="A,B", help=f"the columns (default: {', '.join(jobs.USUAL)})"
    )
    parser.add_argument("--runs", type=int, default=3, help="runs of each job (default: 3)")
    parser.add_argument(
        "--cap", "--limit", type=float, default=120, help="seconds for a run (default: 120)"
    )
    parser.add_argument(
        "--without-unsolved",
        action="store_true",
        help="leave out the systems on which msolve and solve are both stopped",
    )
    parser.add_argument(
        "--no-confirm", action="store_true", help="do not have gbcheck confirm the printed bases"
    )
    parser.add_argument("--json", type=Path, metavar="FILE", help="save results here as they come")
    parser.add_argument("--resume", action="store_true", help="keep the results that FILE holds")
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
    return wanted.split(",") if wanted else [job for job in jobs.USUAL if job in available]


def measure_all(arguments: argparse.Namespace, programs: Path) -> list[results.Result]:
    """An interruption ends it early, with the results so far."""
    if arguments.resume and not arguments.json:
        raise ValueError("--resume needs --json")
    done = results.load(arguments.json) if arguments.resume and arguments.json.exists() else []
    known = {result.system for result in done}
    problems = [systems.load(name, programs) for name in systems.expand(arguments.systems)]
    names = choose_jobs(arguments.jobs, jobs.jobs_for(problems[0], programs))
    runs = max(arguments.runs, 1)
    plan = results.Plan(names, programs, runs, arguments.cap, not arguments.no_confirm)
    try:
        for number, problem in enumerate(problems, 1):
            if problem.name in known:
                continue
            print(f"{number} of {len(problems)}: {problem.name}", file=sys.stderr)
            done.append(results.run_jobs(problem, plan))
            if arguments.json:
                results.save(done, arguments.json)
    except KeyboardInterrupt:
        print(f"interrupted after {len(done)} systems", file=sys.stderr)
    return done


def benchmark(arguments: argparse.Namespace) -> None:
    programs = arguments.bin.resolve()
    if arguments.sizes:
        print(sizes.measure_sizes(programs), end="")
        return
    done = measure_all(arguments, programs)
    print(report.markdown(done, arguments.without_unsolved), end="")
    if arguments.plot:
        # A child's peak memory starts from its parent's, so matplotlib is loaded last.
        from . import plot

        plot.draw(done, arguments.plot)
    failures = [f"{r.system}, {job}: {said}" for r in done for job, said in r.failures.items()]
    if failures:
        raise CommandFailed("\n".join(failures))


try:
    benchmark(parse_arguments())
except (CommandFailed, subprocess.CalledProcessError, OSError, ValueError) as error:
    sys.exit(f"bench/run: {error}")

"""Times gbcert and gbcheck against the faster of Singular's std and slimgb."""

import argparse
import statistics
import sys
import tempfile
from pathlib import Path

from benchmark.jobs import singular
from benchmark.process import CommandFailed, Run, measure
from benchmark.report import Rows, table

HERE = Path(__file__).resolve().parent
PEERS = ["std", "slimgb"]
# What is compared with Singular, the jobs that it consists of, and the ratio to stay within.
TARGETS = [("solve", ["solve"], 0.3), ("solve, certify and check", ["compact", "exact"], 1.0)]

Times = dict[str, Run]


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="bench/fields/run", description=__doc__)
    parser.add_argument(
        "problems",
        nargs="*",
        type=Path,
        default=sorted(HERE.glob("*.sing")),
        metavar="PROBLEM",
        help="a Singular script that ends in std(I); (default: those in bench/fields)",
    )
    built = HERE.parents[1] / "build" / "bin"
    parser.add_argument("--bin", type=Path, default=built, help="where gbcert and gbcheck are")
    parser.add_argument("--runs", type=int, default=3, help="runs of each job (default: 3)")
    parser.add_argument("--cap", type=float, default=20, help="seconds for a run (default: 20)")
    parser.add_argument(
        "--no-confirm", action="store_true", help="do not have gbcheck confirm the printed bases"
    )
    return parser.parse_args()


def write_peer_scripts(problem: Path, folder: Path) -> None:
    definitions, request, rest = problem.read_text().rpartition("std(I);")
    if not request or rest.strip():
        raise ValueError(f"{problem} does not end in std(I);")
    for peer in PEERS:
        ending = f'short = 0; option(redSB); write(":w {peer}.txt", {peer}(I)); quit;\n'
        (folder / f"{peer}.sing").write_text(definitions + ending)


def time_problem(problem: Path, folder: Path, arguments: argparse.Namespace) -> Times:
    write_peer_scripts(problem, folder)
    programs, path = arguments.bin.resolve(), str(problem.resolve())
    solve = [str(programs / "gbcert"), "solve", path, "--threads", "1"]
    check = [str(programs / "gbcheck"), "proof.json", "--input", path, "--threads", "1"]

    def median(command: list[str]) -> Run:
        runs = [measure(command, folder, arguments.cap)]
        while len(runs) < arguments.runs and not runs[0].stopped:
            runs.append(measure(command, folder, arguments.cap))
        return sorted(runs, key=lambda run: run.seconds)[len(runs) // 2]

    times = {peer: median(singular(f"{peer}.sing")) for peer in PEERS}
    times["solve"] = median(solve + ["-o", "solve.txt"])
    times["compact"] = median(solve + ["-o", "compact.txt", "-c", "proof.json", "--compact"])
    times["exact"] = times["compact"] if times["compact"].stopped else median(check)
    if not arguments.no_confirm and not times["exact"].stopped:
        for job in (*PEERS, "solve"):
            if not times[job].stopped:
                measure(check + ["--fast", "--basis", f"{job}.txt"], folder, arguments.cap)
    return times


def ratio(times: Times, jobs: list[str]) -> float:
    return sum(times[job].seconds for job in jobs) / min(times[peer].seconds for peer in PEERS)


def target_rows(results: dict[str, Times]) -> Rows:
    rows = [["what", "ratio to Singular", "target", "met"]]
    for what, jobs, at_most in TARGETS:
        mean = statistics.geometric_mean(ratio(times, jobs) for times in results.values())
        rows.append([what, f"{mean:.3g}", f"{at_most:g}", "yes" if mean <= at_most else "**no**"])
    return rows


def time_rows(results: dict[str, Times]) -> Rows:
    jobs = next(iter(results.values()))
    rows = [["seconds", *jobs, *(f"ratio: {what}" for what, _, _ in TARGETS)]]
    for name, times in results.items():
        cells = [f"{'> ' * run.stopped}{run.seconds:.3g}" for run in times.values()]
        rows.append([name, *cells, *(f"{ratio(times, parts):.3g}" for _, parts, _ in TARGETS)])
    return rows


def main() -> None:
    arguments = parse_arguments()
    results = {}
    try:
        for number, problem in enumerate(arguments.problems, 1):
            print(f"{number} of {len(arguments.problems)}: {problem.stem}", file=sys.stderr)
            with tempfile.TemporaryDirectory(prefix="gbcert-bench-") as folder:
                results[problem.stem] = time_problem(problem, Path(folder), arguments)
    except (CommandFailed, OSError, ValueError) as error:
        sys.exit(f"bench/fields/run: {error}")
    print(table(target_rows(results)), table(time_rows(results)), sep="\n", end="")


if __name__ == "__main__":
    main()

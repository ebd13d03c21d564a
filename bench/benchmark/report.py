"""The results as Markdown tables."""

import statistics
from dataclasses import dataclass

from .results import Result

MEGABYTE = 10**6


@dataclass(frozen=True)
class Target:
    what: str
    job: str
    against: str
    at_most: float
    rational: bool | None = None  # None: over every field.
    of_memory: bool = False

    def ratios(self, results: list[Result]) -> dict[str, float]:
        ratios = {}
        for result in results:
            ours, theirs = result.medians.get(self.job), result.medians.get(self.against)
            if ours and theirs and self.rational in (None, result.is_rational):
                by_memory = ours.peak_bytes / theirs.peak_bytes
                by_time = float("inf") if ours.stopped else ours.seconds / theirs.seconds
                ratios[result.system] = by_memory if self.of_memory else by_time
        return ratios


TARGETS = [
    Target("solve, prime field", "solve", "msolve", 0.5, rational=False),
    Target("solve and certify, prime field", "certify", "msolve", 0.7, rational=False),
    Target("solve, Q", "solve", "msolve", 0.8, rational=True),
    Target("solve and certify, Q", "certify", "msolve", 1.5, rational=True),
    Target("`gbcheck --fast`", "fast", "msolve", 0.3),
    Target("`gbcheck --skip-buchberger`", "skip", "msolve", 2),
    Target("`gbcheck`, every rule", "exact", "verifyGB", 0.15),
    Target("solve on two threads", "solve2", "solve", 0.65),
    Target("`gbcheck` on two threads", "exact2", "exact", 0.65),
    Target("memory to solve and certify", "certify", "msolve", 3, of_memory=True),
]
# No single system may be worse than this many times a target.
WORST_FACTOR = 3


def table(rows: list[list[str]]) -> str:
    lines = [f"| {' | '.join(row)} |\n" for row in rows]
    return lines[0] + "|---" * len(rows[0]) + "|\n" + "".join(lines[1:])


def target_rows(results: list[Result]) -> list[list[str]]:
    rows = [["what", "against", "ratio", "target", "worst system", "met"]]
    for target in TARGETS:
        if not (ratios := target.ratios(results)):
            continue
        mean = statistics.geometric_mean(ratios.values())
        worst, system = max((ratio, system) for system, ratio in ratios.items())
        met = mean <= target.at_most and worst <= WORST_FACTOR * target.at_most
        figures = [f"{mean:.3g}", f"{target.at_most:g}", f"{worst:.3g}, {system}"]
        rows.append([target.what, target.against, *figures, "yes" if met else "**no**"])
    return rows


def markdown(results: list[Result]) -> str:
    jobs = list(results[0].medians)
    times = [["seconds", *jobs]]
    for result in results:
        runs = [result.medians[job] for job in jobs]
        cells = [f"> {run.seconds:g}" if run.stopped else f"{run.seconds:.3g}" for run in runs]
        times.append([result.system, *cells])
    weighed = [job for job in jobs if job in ("msolve", "solve", "certify", "fast", "exact")]
    memory = [["peak MB", *weighed, "certificate"]]
    for result in results:
        sizes = [result.medians[job].peak_bytes for job in weighed] + [result.certificate_bytes]
        memory.append([result.system, *(f"{size / MEGABYTE:.0f}" for size in sizes)])
    return "\n".join(table(rows) for rows in (target_rows(results), times, memory) if rows[1:])

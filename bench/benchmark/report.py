"""The results as Markdown tables."""

from .results import Result
from .targets import TARGETS, lacks_quick_proof

MEGABYTE = 10**6
WORST_SHOWN = 3
WEIGHED = "msolve solve compact compact-fast compact-exact certify fast exact".split()

Rows = list[list[str]]


def table(rows: Rows) -> str:
    lines = [f"| {' | '.join(row)} |\n" for row in rows]
    return lines[0] + "|---" * len(rows[0]) + "|\n" + "".join(lines[1:])


def finished_rows(results: list[Result], jobs: list[str]) -> Rows:
    def count(job: str) -> str:
        tried = [result for result in results if job in result.medians]
        return f"{sum(result.finished(job) for result in tried)} of {len(tried)}"

    return [["systems", *jobs], ["finished", *map(count, jobs)]]


def target_rows(results: list[Result]) -> Rows:
    rows = [["what", "systems", "against", "ratio", "target", "met", "worst cases"]]
    for target in TARGETS:
        if not (ratios := target.ratios(results)):
            continue
        figure = target.summary(list(ratios.values()))
        worst = sorted(ratios, key=ratios.__getitem__, reverse=True)[:WORST_SHOWN]
        subject = [target.what, f"{target.group} ({len(ratios)})", target.against]
        met = "yes" if figure <= target.at_most else "**no**"
        cases = ", ".join(f"{system} {ratios[system]:.3g}" for system in worst)
        rows.append([*subject, f"{figure:.3g}", f"{target.at_most:g}", met, cases])
    return rows


def time_rows(title: str, results: list[Result], jobs: list[str]) -> Rows:
    def cell(result: Result, job: str) -> str:
        if job in result.failures:
            return "failed"
        if not (run := result.medians.get(job)):
            return ""
        return f"> {run.seconds:g}" if run.stopped else f"{run.seconds:.3g}"

    return [[title, *jobs]] + [[r.system, *(cell(r, job) for job in jobs)] for r in results]


def size_rows(results: list[Result], jobs: list[str]) -> Rows:
    weighed = [job for job in jobs if job in WEIGHED]
    makers = [job for job in jobs if job in ("compact", "certify")]
    rows = [["peak MB", *weighed, *(f"file of {job}" for job in makers)]]
    for result in results:
        sizes = [result.medians[job].peak_bytes if result.finished(job) else 0 for job in weighed]
        sizes += [result.certificate_bytes.get(job, 0) for job in makers]
        rows.append([result.system, *(f"{size / MEGABYTE:.0f}" if size else "" for size in sizes)])
    return rows


def is_unsolved(result: Result) -> bool:
    return all(job in result.medians and not result.finished(job) for job in ("msolve", "solve"))


def markdown(results: list[Result], without_unsolved: bool) -> str:
    jobs = list(dict.fromkeys(job for result in results for job in result.medians))
    left_out = [result for result in results if without_unsolved and is_unsolved(result)]
    kept = [result for result in results if result not in left_out]
    slow = list(filter(lacks_quick_proof, kept))
    tables = [
        finished_rows(results, jobs),
        target_rows(kept),
        time_rows("solved in 1 s, unproved in 5 s", slow, ["solve", "compact", "compact-fast"]),
        time_rows("seconds", kept, jobs),
        size_rows(kept, jobs),
    ]
    parts = [table(rows) for rows in tables if rows[1:]]
    if left_out:
        names = ", ".join(result.system for result in left_out)
        parts.append(f"Left out, since msolve and solve were both stopped: {names}.\n")
    return "\n".join(parts)

"""The ratios that we aim at, and the systems over which each is taken."""

import statistics
from collections.abc import Callable
from dataclasses import dataclass

from .results import Result
from .systems import family_and_size

# Below this, msolve's time is mostly that of starting a process.
LEAST_SECONDS = 0.1


def is_classical(result: Result) -> bool:
    return family_and_size(result.system) is not None


GROUPS: dict[str, Callable[[Result], bool]] = {
    "all": lambda result: True,
    "breadth": lambda result: not is_classical(result),
    "classical": is_classical,
    "classical, prime field": lambda result: is_classical(result) and not result.is_rational,
    "classical, Q": lambda result: is_classical(result) and result.is_rational,
    "prime field": lambda result: not result.is_rational,
    "cyclic-9-p": lambda result: result.system == "cyclic-9-p",
}


@dataclass(frozen=True)
class Target:
    what: str
    jobs: tuple[str, ...]  # Their times add up.
    group: str
    at_most: float
    against: str = "msolve"
    summary: Callable[[list[float]], float] = statistics.geometric_mean
    of_memory: bool = False

    def ratios(self, results: list[Result]) -> dict[str, float]:
        ratios = {}
        for result in filter(GROUPS[self.group], results):
            ours, theirs = result.seconds(self.jobs), result.seconds((self.against,))
            if ours is None or theirs is None or self.against in result.failures:
                continue
            if self.against.startswith("msolve") and theirs < LEAST_SECONDS:
                continue
            if self.of_memory:
                ours, theirs = (result.medians[j].peak_bytes for j in (*self.jobs, self.against))
            ratios[result.system] = ours / theirs
        return ratios


TARGETS = [
    Target("proof with `--fast`", ("compact", "compact-fast"), "breadth", 0.6),
    Target("proof with `--skip-buchberger`", ("compact", "compact-skip"), "breadth", 1.0),
    Target("proof with every rule", ("compact", "compact-exact"), "breadth", 1.8),
    Target("proof with `--fast`", ("compact", "compact-fast"), "classical", 0.4),
    Target("proof with `--skip-buchberger`", ("compact", "compact-skip"), "classical", 0.7),
    Target("proof with every rule", ("compact", "compact-exact"), "classical", 1.8),
    Target("solve", ("solve",), "breadth", 0.3),
    Target("solve", ("solve",), "classical, prime field", 0.15),
    Target("solve", ("solve",), "classical, Q", 0.15),
    Target("solve, at worst", ("solve",), "all", 1.5, summary=max),
    Target("solve", ("solve",), "cyclic-9-p", 0.5),
    Target("memory to solve", ("solve",), "cyclic-9-p", 2, of_memory=True),
    Target("lex basis", ("lex-solve",), "all", 1, against="msolve-P2"),
    Target("certify at 64 bits", ("certify-64",), "prime field", 3, against="certify"),
    Target("check at 64 bits", ("exact-64",), "prime field", 3, against="exact"),
    Target("certify at 255 bits", ("certify-255",), "prime field", 12, against="certify"),
    Target("check at 255 bits", ("exact-255",), "prime field", 12, against="exact"),
    Target("solve on two threads", ("solve2",), "all", 0.6, against="solve"),
    Target("solve on two ranks", ("solve-mpi2",), "all", 0.6, against="solve-mpi1"),
    Target("certify on two ranks", ("certify-mpi2",), "all", 0.6, against="certify-mpi1"),
    Target("check on two ranks", ("exact-mpi2",), "all", 0.6, against="exact-mpi1"),
]


def lacks_quick_proof(result: Result) -> bool:
    """Whether it is solved within 1 s, but not certified and checked within 5 s each."""
    proof = ("compact", "compact-fast")
    if not result.finished("solve") or result.seconds(proof) is None:
        return False
    is_quick = all(result.finished(job) and result.medians[job].seconds <= 5 for job in proof)
    return result.medians["solve"].seconds <= 1 and not is_quick

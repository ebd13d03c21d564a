"""Time against size, one panel for each family."""

from pathlib import Path

from matplotlib.figure import Figure

from .results import Result
from .systems import family_and_size

LINES = {
    "msolve": (["msolve"], "msolve, no proof", "#777777"),
    "solve": (["solve"], "gbcert, no proof", "#56b4e9"),
    "fast": (["compact", "compact-fast"], "gbcert + gbcheck --fast", "#0072b2"),
    "skip": (["compact", "compact-skip"], "gbcert + gbcheck --skip-buchberger", "#d55e00"),
}


def draw(results: list[Result], file: Path) -> None:
    families: dict[str, dict[int, Result]] = {}
    for result in results:
        if member := family_and_size(result.system):
            families.setdefault(member[0], {})[member[1]] = result
    if not families:
        raise ValueError("a plot needs members of the families, such as katsura-9-p")
    figure = Figure(figsize=(max(2.4 * len(families), 8), 3.6), layout="constrained")
    panels = figure.subplots(1, len(families), sharey=True, squeeze=False)[0]
    for panel, (family, by_size) in zip(panels, families.items()):
        sizes = sorted(by_size)
        for jobs, label, colour in LINES.values():
            if all(job in results[0].medians for job in jobs):
                seconds = [sum(by_size[n].medians[job].seconds for job in jobs) for n in sizes]
                panel.semilogy(sizes, seconds, "o-", label=label, color=colour, markersize=4)
        panel.set(title=family, xlabel="size", xticks=sizes)
        panel.grid(alpha=0.3)
    panels[0].set_ylabel("seconds")
    panels[0].legend(fontsize=7, loc="upper left")
    figure.savefig(file, dpi=110)

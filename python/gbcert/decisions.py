"""Whether equations and disequations have a solution in GF(p) itself."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from .commands import CERTIFICATE, scratch_programs
from .programs import Programs
from .rings import ring_of
from .verdicts import Verdict


@dataclass(frozen=True)
class Decision:
    """True if there is a solution. `model` then has a residue for each variable, by name."""

    model: dict[str, int] | None
    certificate: str = field(repr=False)
    verdict: Verdict = field(repr=False)

    def __bool__(self) -> bool:
        return self.model is not None


def verified_decision(programs: Programs, problem: str) -> Decision:
    programs.gbcert("decide", problem, "-o", "answer", "-c", CERTIFICATE)
    answer, *lines = programs.read("answer").rstrip("\n").split("\n")
    is_sat = answer == "sat"
    ties = ["--input", problem, f"--decision={answer}"] + ["--model=answer"] * is_sat
    verdict = programs.gbcheck(CERTIFICATE, *ties)
    model = {name: int(value) for name, value in (line.rsplit(" = ", 1) for line in lines)}
    return Decision(model if is_sat else None, programs.read(CERTIFICATE), verdict)


def decide(
    polys: Iterable[Any],
    gens: Sequence[Any] | None = None,
    modulus: int | None = None,
    *,
    nonzero: Iterable[Any] = (),
    timeout: float | None = None,
) -> Decision:
    """Whether all of `polys` vanish at some point of GF(p)^n, and none of `nonzero`.

    Either answer is verified exactly. Raises LimitError if there is none.
    """
    ring, [polys, nonzero] = ring_of([polys, nonzero], gens, None, modulus)
    with scratch_programs(timeout) as programs:
        text = ring.file(polys) + "".join(f", {ring.spell(p)} != 0\n" for p in nonzero)
        found = verified_decision(programs, programs.write("polys", text))
    if found.model is None or gens is None or isinstance(gens, str):
        return found
    # The programs may know SymPy's generators by other names.
    model = dict(zip(map(str, gens), found.model.values()))
    return Decision(model, found.certificate, found.verdict)


def decide_file(path: "str | os.PathLike[str]", *, timeout: float | None = None) -> Decision:
    """The same for an SMT-LIB file, an .anf file, or any problem file over GF(p)."""
    with scratch_programs(timeout) as programs:
        return verified_decision(programs, os.path.abspath(path))

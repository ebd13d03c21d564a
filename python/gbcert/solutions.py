"""All real solutions over Q, or all solutions in GF(p)."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from .commands import CERTIFICATE, scratch_programs
from .rings import ring_of
from .terms import number_of
from .verdicts import Verdict


@dataclass(frozen=True)
class Component:
    """One solution for each root t of the eliminant f, with coordinates numerator / (scale·f').

    Polynomials in t are lists, the lowest term first. The value of `form` at that solution is t.
    """

    form: Any
    eliminant: list[int]
    scale: int
    numerators: list[list[int]]


@dataclass(frozen=True)
class Roots:
    """A solution has, for each generator, a pair (low, high) of fractions or else a residue.

    `degree` and `distinct` count over the algebraic closure, with multiplicity and without. They
    and `solutions` are None if the dimension is positive. It is -1 if there is no solution.
    """

    dimension: int
    degree: int | None
    distinct: int | None
    solutions: list[tuple[Any, ...]] | None
    representation: list[Component] = field(repr=False)
    certificate: str = field(repr=False)
    verdict: Verdict = field(repr=False)


def fraction_of(text: str) -> Fraction:
    return Fraction(*map(number_of, text.split("/")))


def coordinate_of(item: str | list[str]) -> int | tuple[Fraction, ...]:
    return number_of(item) if isinstance(item, str) else tuple(map(fraction_of, item))


def roots(
    polys: Iterable[Any],
    gens: Sequence[Any] | None = None,
    modulus: int | None = None,
    *,
    precision: int = 64,
    timeout: float | None = None,
) -> Roots:
    """The solutions, verified exactly to be all of them. `precision` is in bits."""
    ring, [polys] = ring_of([polys], gens, None if gens is None else "grevlex", modulus)
    with scratch_programs(timeout) as programs:
        problem = programs.write("polys", ring.file(polys))
        options = [f"--precision={precision}", "--json", "--representation", "--compact"]
        programs.gbcert("roots", problem, *options, "-o", "roots", "-c", CERTIFICATE)
        verdict = programs.gbcheck(CERTIFICATE, "--input", problem, "--solutions", "roots")
        printed, certificate = json.loads(programs.read("roots")), programs.read(CERTIFICATE)
    listed = printed["solutions"]
    components = [
        Component(
            ring.read_one(item["form"]),
            list(map(number_of, item["eliminant"])),
            number_of(item["scale"]),
            [list(map(number_of, numerator)) for numerator in item["numerators"]],
        )
        for item in printed.get("representation", [])
    ]
    return Roots(
        printed["dimension"],
        printed["degree"],
        printed["distinct"],
        None if listed is None else [tuple(map(coordinate_of, each)) for each in listed],
        components,
        certificate,
        verdict,
    )

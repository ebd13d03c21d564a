"""Bases, audits, membership and checks.

`order` is as in `gbcert --order`, and `modulus` 0 means Q. `parameters` make the field k(u, v),
and `minpoly` makes it k[a]/(m). What is not given is taken from the polynomials, as far as they
carry it; otherwise the field is Q and the order grevlex.
"""

import json
import os
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from .fields import stated_field
from .programs import Programs
from .rings import ring_of
from .verdicts import InputError, Verdict, require_verified, verdict_from

CERTIFICATE = "certificate.json"


@dataclass(frozen=True)
class Basis:
    """The monic reduced basis, by ascending leading monomial, and its certificate as JSON text.

    With parameters it is free of denominators instead of monic, and is a basis at all their values
    that make none of the `exceptions` zero.
    """

    polynomials: list[Any]
    certificate: str = field(repr=False)
    verdict: Verdict = field(repr=False)
    exceptions: list[Any] = field(default_factory=list, repr=False)

    def __iter__(self) -> Iterator[Any]:
        return iter(self.polynomials)

    def __len__(self) -> int:
        return len(self.polynomials)

    def __getitem__(self, index: int) -> Any:
        return self.polynomials[index]


@dataclass(frozen=True)
class Membership:
    """True for a member, which is then the sum of its cofactors times the polynomials.

    There are cofactors only over Q and GF(p). With parameters the answer holds at all their values
    that make none of the `exceptions` zero.
    """

    cofactors: list[Any] | None
    certificate: str = field(repr=False)
    verdict: Verdict = field(repr=False)
    exceptions: list[Any] = field(default_factory=list, repr=False)
    is_member: bool = False

    def __bool__(self) -> bool:
        return self.is_member or self.cofactors is not None


@contextmanager
def scratch_programs(timeout: float | None) -> Iterator[Programs]:
    with tempfile.TemporaryDirectory(prefix="gbcert-") as folder:
        yield Programs(Path(folder), timeout)


def groebner(
    polys: Iterable[Any],
    gens: Sequence[Any] | None = None,
    order: str | None = None,
    modulus: int | None = None,
    *,
    parameters: Sequence[Any] | None = None,
    minpoly: Any = None,
    compact: bool = False,
    timeout: float | None = None,
) -> Basis:
    """The reduced Gröbner basis, verified exactly. `compact` asks for the cheapest certificate."""
    stated = stated_field(parameters, minpoly)
    ring, [polys] = ring_of([polys], gens, order, modulus, stated)
    with scratch_programs(timeout) as programs:
        problem = programs.write("polys", ring.file(polys))
        outputs = ["-o", "basis", "-c", CERTIFICATE] + ["--compact"] * compact
        programs.gbcert("solve", problem, *ring.options(), *outputs)
        ties = ["--input", problem, *ring.options(), "--basis", "basis", "--reduced"]
        verdict = programs.gbcheck(CERTIFICATE, "--skip-buchberger", *ties)
        printed = programs.read("basis")
        basis = [] if printed.strip() == "0" else ring.read(printed)
        ring.require_own_order(basis)
        exceptions = [ring.read_one(text) for text in verdict.exceptions]
        return Basis(basis, programs.read(CERTIFICATE), verdict, exceptions)


def audit(
    polys: Iterable[Any],
    basis: Iterable[Any],
    gens: Sequence[Any] | None = None,
    order: str | None = None,
    modulus: int | None = None,
    *,
    parameters: Sequence[Any] | None = None,
    minpoly: Any = None,
    reduced: bool = False,
    timeout: float | None = None,
) -> Verdict:
    """Raises Rejected, with every kind of fault, unless `basis` is a Gröbner basis of `polys`."""
    stated = stated_field(parameters, minpoly)
    ring, [polys, basis] = ring_of([polys, basis], gens, order, modulus, stated)
    ring.require_own_order(basis)
    with scratch_programs(timeout) as programs:
        files = programs.write("polys", ring.file(polys)), programs.write("basis", ring.file(basis))
        options = [*ring.options(), "--json"] + ["--reduced"] * reduced
        is_right, printed = programs.gbcert("audit", *files, *options)
    wrong = {"outcome": "rejected", "rule": "basis-file", "message": "the basis is wrong"}
    outcome = {"outcome": "verified"} if is_right else wrong
    return require_verified(verdict_from(json.loads(printed) | outcome))


def member(
    poly: Any,
    polys: Iterable[Any],
    gens: Sequence[Any] | None = None,
    order: str | None = None,
    modulus: int | None = None,
    *,
    parameters: Sequence[Any] | None = None,
    minpoly: Any = None,
    compact: bool = False,
    timeout: float | None = None,
) -> Membership:
    """Whether `poly` lies in the ideal of `polys`. Either answer is verified exactly."""
    stated = stated_field(parameters, minpoly)
    ring, [polys, _] = ring_of([polys, [poly]], gens, order, modulus, stated)
    asked = " " + ring.spell(poly)  # The space keeps it from being taken for an option.
    with scratch_programs(timeout) as programs:
        problem = programs.write("polys", ring.file(polys))
        has_cofactors = not ring.field.symbols
        options = ["-c", CERTIFICATE] + ["--cofactors"] * has_cofactors + ["--compact"] * compact
        is_member, printed = programs.gbcert("member", problem, asked, *ring.options(), *options)
        tie = f"--{'member' if is_member else 'nonmember'}={asked}"
        ties = ["--input", problem, *ring.field_options(), tie]
        if is_member and has_cofactors:
            ties += ["--cofactors", programs.write("cofactors", printed)]
        verdict = programs.gbcheck(CERTIFICATE, "--skip-buchberger", *ties)
        cofactors = ring.read(printed)[: len(polys)] if is_member and has_cofactors else None
        exceptions = [ring.read_one(text) for text in verdict.exceptions]
        return Membership(cofactors, programs.read(CERTIFICATE), verdict, exceptions, is_member)


def check(
    certificate: "str | os.PathLike[str]",
    polys: Iterable[Any] | None = None,
    gens: Sequence[Any] | None = None,
    order: str | None = None,
    modulus: int | None = None,
    *,
    parameters: Sequence[Any] | None = None,
    minpoly: Any = None,
    fast: bool = False,
    timeout: float | None = None,
) -> Verdict:
    """Verifies a certificate, given as JSON text or as a path; with `polys`, as being theirs."""
    if polys is None and any(part is not None for part in (gens, modulus, parameters, minpoly)):
        raise InputError("gens, modulus, parameters and minpoly need polys")
    with scratch_programs(timeout) as programs:
        options = ["--fast"] * fast
        if polys is not None:
            stated = stated_field(parameters, minpoly)
            ring, [polys] = ring_of([polys], gens, order, modulus, stated)
            options += ["--input", programs.write("polys", ring.file(polys)), *ring.field_options()]
            order = ring.order
        options += [f"--order={order}"] * (order is not None)
        if isinstance(certificate, str) and certificate.lstrip("\ufeff \t\r\n").startswith("{"):
            return programs.gbcheck(programs.write(CERTIFICATE, certificate), *options)
        if os.path.isdir(certificate):
            raise InputError(f"{certificate} is a folder")
        return programs.gbcheck(os.path.abspath(certificate), *options)

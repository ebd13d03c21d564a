"""The problems: classical families at any size, and files in msolve's format."""

import json
import re
import subprocess
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

PRIME = 1073741827


@dataclass(frozen=True)
class System:
    name: str
    variables: list[str]
    characteristic: int
    polynomials: list[str]

    def text(self) -> str:
        polynomials = ",\n".join(self.polynomials)
        return f"{','.join(self.variables)}\n{self.characteristic}\n{polynomials}\n"


# Each monomial is written once, as a product of powers: msolve reads nothing else correctly.
Term = tuple[int, list[int]]


def spelled(terms: list[Term]) -> str:
    collected: dict[tuple[int, ...], int] = {}
    for coefficient, factors in terms:
        monomial = tuple(sorted(factors))
        collected[monomial] = collected.get(monomial, 0) + coefficient
    text = ""
    for monomial, coefficient in collected.items():
        powers = [f"x{v}^{monomial.count(v)}".removesuffix("^1") for v in sorted(set(monomial))]
        number = [str(abs(coefficient))] if abs(coefficient) != 1 or not powers else []
        text += ("-" if coefficient < 0 else "+") + "*".join(number + powers)
    return text.removeprefix("+")


def cyclic(n: int) -> list[list[Term]]:
    sums = [[(1, [(i + k) % n for k in range(d)]) for i in range(n)] for d in range(1, n)]
    return sums + [[(1, list(range(n))), (-1, [])]]


def katsura(n: int) -> list[list[Term]]:
    indices = range(-n, n + 1)
    linear: list[Term] = [(1, [abs(i)]) for i in indices]
    return [linear + [(-1, [])]] + [
        [(1, [abs(i), abs(m - i)]) for i in indices if abs(m - i) <= n] + [(-1, [m])]
        for m in range(n)
    ]


def eco(n: int) -> list[list[Term]]:
    last = n - 1
    linear: list[Term] = [(1, [i]) for i in range(last)]
    return [linear + [(1, [])]] + [
        [(1, [i, i + k, last]) for i in range(last - k)] + [(1, [k - 1, last]), (-k, [])]
        for k in range(last, 0, -1)
    ]


def noon(n: int) -> list[list[Term]]:
    return [
        [(10, [i, j, j]) for j in range(n) if j != i] + [(-11, [i]), (10, [])] for i in range(n)
    ]


def reimer(n: int) -> list[list[Term]]:
    return [[(2 * (-1) ** i, [i] * d) for i in range(n)] + [(-1, [])] for d in range(2, n + 2)]


FAMILIES: dict[str, Callable[[int], list[list[Term]]]] = {
    family.__name__: family for family in (cyclic, katsura, eco, noon, reimer)
}


def family_and_size(name: str) -> tuple[str, int] | None:
    """Splits `katsura-9-q` into `katsura-q` and 9."""
    match = re.fullmatch(rf"({'|'.join(FAMILIES)})-([2-9]|[1-9]\d+)-([pq])", name)
    return (f"{match[1]}-{match[3]}", int(match[2])) if match else None


def normalised(polynomial: str, p: int) -> str:
    """A sum of products as msolve needs it: each monomial once, with one number in front, and over
    a prime field with no denominator. Empty for zero."""
    collected: dict[tuple[tuple[str, int], ...], Fraction] = {}
    for sign, term in re.findall(r"([+-]*)([^+-]+)", polynomial):
        coefficient = Fraction((-1) ** sign.count("-"))
        powers: Counter[str] = Counter()
        for operator, factor in re.findall(r"([*/]?)([^*/]+)", term):
            base, _, exponent = factor.partition("^")
            if base.isdigit():
                number = int(base) ** int(exponent or 1)
                coefficient *= Fraction(1, number) if operator == "/" else number
            elif base.isidentifier() and operator != "/":
                powers[base] += int(exponent or 1)
            else:
                raise ValueError(f"{term} is not a term of msolve's format")
        monomial = tuple(sorted((+powers).items()))
        collected[monomial] = collected.get(monomial, 0) + coefficient
    text = ""
    for monomial, c in collected.items():
        size = abs(c.numerator) * pow(c.denominator, -1, p) % p if p else abs(c)
        factors = [str(size)] * (size != 1 or not monomial)
        factors += [name if e == 1 else f"{name}^{e}" for name, e in monomial]
        text += ("-" if c < 0 else "+") + "*".join(factors) if size else ""
    return text.removeprefix("+")


def expand(names: list[str]) -> list[str]:
    """Puts a folder's files in its place."""
    expanded = []
    for name in names:
        files = sorted(map(str, Path(name).glob("*.ms"))) if Path(name).is_dir() else [name]
        if not files:
            raise ValueError(f"{name} holds no file *.ms")
        expanded += files
    return expanded


def read_by_gbcert(file: Path, programs: Path) -> System:
    """The proof that 0 lies in the ideal takes no work, and states the inputs multiplied out."""
    command = [str(programs / "gbcert"), "member", str(file), "0", "-c", "-", "--quiet"]
    proof = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)
    polynomials = [item for item in proof["inputs"] if item != "0"]
    return System(file.stem, proof["variables"], int(proof["characteristic"]), polynomials)


def load(name: str, programs: Path) -> System:
    """A family's member, such as `katsura-9-q`, or else a file, whose order is ignored."""
    if member := family_and_size(name):
        family, field = member[0].split("-")
        polynomials = [spelled(terms) for terms in FAMILIES[family](member[1])]
        variables = [f"x{v}" for v in range(len(polynomials))]
        return System(name, variables, PRIME if field == "p" else 0, polynomials)
    if not name.endswith(".ms"):
        return read_by_gbcert(Path(name), programs)
    names, characteristic, body = Path(name).read_text(encoding="utf-8-sig").split("\n", 2)

    def items(text: str) -> list[str]:
        return [item for item in "".join(text.split()).split(",") if item]

    p = int(characteristic.strip(", \t"))
    polynomials = [normalised(item, p) for item in items(body)]
    return System(Path(name).stem, items(names), p, list(filter(None, polynomials)))

"""Compares what `gbcert roots --json` prints with what msolve prints by default."""

import json
import re
from fractions import Fraction
from typing import Any

Box = list[list[Fraction]]


def read_msolve(text: str) -> Any:
    """Its nested lists. Fractions stay text."""
    quoted = re.sub(r"-?\d+ / [\d^]+", r'"\g<0>"', text.replace("'", '"'))
    return json.loads(quoted.strip().removesuffix(":"))


def fraction_of(number: int | str) -> Fraction:
    above, _, below = str(number).partition("/")
    base, _, exponent = below.partition("^")
    return Fraction(int(above), int(base or 1) ** int(exponent or 1))


def boxes_of(listed: list[list[list[int | str]]]) -> list[Box]:
    return [[[fraction_of(end) for end in side] for side in box] for box in listed]


def meet(a: Box, b: Box) -> bool:
    return len(a) == len(b) and all(s[0] <= t[1] and t[0] <= s[1] for s, t in zip(a, b))


def real_difference(ours: list[Box], theirs: list[Box]) -> str:
    if len(ours) != len(theirs):
        return f"{len(ours)} real solutions, but msolve has {len(theirs)}"
    unmet = sum(not any(meet(a, b) for b in theirs) for a in ours)
    unmet += sum(not any(meet(a, b) for a in ours) for b in theirs)
    return f"{unmet} boxes meet none of the other program's" if unmet else ""


def modular_difference(ours: dict[str, Any], theirs: Any) -> str:
    """msolve lists no points, so ours are looked for on its parametrisation."""
    p, _, _, names, equation, (_, (eliminant, denominator, coordinates)) = theirs
    if eliminant[0] != ours["distinct"]:
        return f"{ours['distinct']} solutions in the closure, but msolve has {eliminant[0]}"

    def value(polynomial: Any, t: int) -> int:
        return int(sum(c * pow(t, k, p) for k, c in enumerate(polynomial[1])) % p)

    for residues in ours["solutions"]:
        point = dict(zip(ours["variables"], map(int, residues)))
        others = [point[name] for name in names[:-1]]
        t = point.get(names[-1], -sum(c * x for c, x in zip(equation, others)) % p)
        below = value(denominator, t)
        misses = [(x * below + value(top[0], t)) % p for x, top in zip(others, coordinates)]
        if value(eliminant, t) or any(misses):
            return f"the point {residues} is not on msolve's parametrisation"
    return ""


def difference(our_text: str, their_text: str) -> str:
    """In words, or empty if they agree."""
    ours, theirs = json.loads(our_text), read_msolve(their_text)
    if min(ours["dimension"], 1) != theirs[0]:
        return f"dimension {ours['dimension']}, but msolve's first number is {theirs[0]}"
    if ours["dimension"] != 0:
        return ""
    if ours["characteristic"] != "0":
        return modular_difference(ours, theirs[1])
    return real_difference(boxes_of(ours["solutions"]), boxes_of(theirs[1][1]))

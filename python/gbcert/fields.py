"""The symbols of a field beyond Q and GF(p): its parameters, or its generator."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from . import sympy_objects
from .terms import NAME
from .verdicts import InputError


@dataclass(frozen=True)
class Field:
    """`symbols` are names or SymPy's objects. With a `minpoly` there is one, the generator."""

    symbols: tuple[Any, ...] = ()
    minpoly: Any = None


def items_of(names: Sequence[Any] | None) -> list[Any]:
    """From a list, or from a text such as "x, y"."""
    if isinstance(names, str):
        return [name.strip() for name in names.split(",")]
    return [] if names is None else list(names)


def stated_field(parameters: Sequence[Any] | None, minpoly: Any) -> Field:
    symbols = items_of(parameters)
    if minpoly is None:
        return Field(tuple(symbols))
    if symbols:
        raise InputError("a field has parameters or a minpoly, not both")
    if sympy_objects.owns(minpoly):
        symbols = sympy_objects.free_symbols_of(minpoly)
    else:
        symbols = list(set(NAME.findall(str(minpoly))))
    if len(symbols) != 1:
        raise InputError(f"minpoly={minpoly} must have one symbol, the generator of the field")
    return Field(tuple(symbols), minpoly)

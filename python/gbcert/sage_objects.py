"""Sage's polynomials, ideals and term orders. Sage is imported only once one is at hand."""

import json
from collections.abc import Iterable
from typing import Any

from .verdicts import InputError

Row = list[int]

NAMED_ORDERS = {"lex": "lex", "deglex": "deglex", "degrevlex": "grevlex"}
# For each order: whether a degree comes first, the direction in which ties go through the
# variables, and whether the higher (1) or the lower (-1) exponent then wins.
SHAPES = {
    "lex": (False, 1, 1),
    "invlex": (False, -1, 1),
    "deglex": (True, 1, 1),
    "wdeglex": (True, 1, 1),
    "degneglex": (True, 1, -1),
    "degrevlex": (True, -1, -1),
    "wdegrevlex": (True, -1, -1),
}


def owns(value: object) -> bool:
    return any(kind.__module__.startswith("sage.") for kind in type(value).__mro__)


def is_ideal(value: object) -> bool:
    from sage.rings.ideal import Ideal_generic

    return isinstance(value, Ideal_generic)


def is_symbolic(value: object) -> bool:
    from sage.structure.element import Expression

    return isinstance(value, Expression)


def is_polynomial(value: Any) -> bool:
    from sage.rings.polynomial.multi_polynomial import MPolynomial
    from sage.rings.polynomial.polynomial_element import Polynomial

    # Boolean polynomials pass for ordinary ones, but lie in a quotient ring.
    return isinstance(value, (MPolynomial, Polynomial)) and "pbori" not in type(value).__module__


def listed(polys: Any) -> list[Any]:
    return list(polys.gens() if is_ideal(polys) else polys)


def witnesses_of(polys: Any) -> list[Any]:
    """An element of the ring of an ideal or a sequence, which may itself hold none."""
    return [polys.ring().zero()] if hasattr(polys, "ring") else []


def common_ring(polynomials: list[Any]) -> Any:
    ring = polynomials[0].parent()
    for polynomial in polynomials:
        if polynomial.parent() != ring:
            raise InputError(f"the polynomials lie in two rings: {ring} and {polynomial.parent()}")
    if not ring.base_ring().is_field():
        raise InputError(f"the coefficients of {ring} are no field; use change_ring(QQ)")
    return ring


def is_univariate(ring: Any) -> bool:
    return not hasattr(ring, "term_order")


def rows_of(order: Any) -> list[Row]:
    """Rows of weights that decide every comparison as the term order does."""
    size = len(order)
    rows: list[Row] = []
    if order.name() == "block":
        start = 0
        for block in order.blocks():
            end = start + len(block)
            rows += [[0] * start + row + [0] * (size - end) for row in rows_of(block)]
            start = end
        return rows
    if order.name() == "matrix":
        return [[int(weight) for weight in row] for row in order.matrix().rows()]
    if order.name() not in SHAPES:
        raise InputError(f"only global term orders are supported, not {order.name()}")
    is_graded, direction, sign = SHAPES[order.name()]
    if is_graded:
        rows.append([int(weight) for weight in order.weights() or [1] * size])
    return rows + [[sign * (k == x) for k in range(size)] for x in range(size)[::direction]]


def order_of(ring: Any) -> str:
    """As for `--order`."""
    if is_univariate(ring):
        return "lex"
    order = ring.term_order()
    return NAMED_ORDERS.get(order.name()) or json.dumps({"weights": rows_of(order), "ties": "lex"})


def require_same_leads(ring: Any, basis: Iterable[Any]) -> None:
    """A Gröbner basis stays one under any order that gives it the same leading terms. So with this
    check, a proof holds for the ring's own order even if `order_of` described that wrongly."""
    if is_univariate(ring) or ring.term_order().name() in NAMED_ORDERS:
        return
    rows = rows_of(ring.term_order())

    def rank(exponents: Any) -> Row:
        return [sum(row[k] * int(e) for k, e in exponents.sparse_iter()) for row in rows]

    for g in basis:
        if owns(g) and is_polynomial(g) and g:
            if max(g.exponents(), key=rank) != g.lm().exponents()[0]:
                raise InputError(f"Sage does not order the terms of {g} as its order's name says")

"""Sage's coefficient fields, and its polynomials over them as text and back."""

from collections.abc import Iterable
from typing import Any

from .fields import Field
from .sage_objects import is_polynomial, is_symbolic, is_univariate
from .terms import Term, spell_terms
from .verdicts import InputError


def is_prime_ring(ring: Any) -> bool:
    """ZZ, QQ or a prime field."""
    from sage.rings.finite_rings.integer_mod_ring import IntegerModRing_generic
    from sage.rings.integer_ring import ZZ
    from sage.rings.rational_field import QQ

    if isinstance(ring, IntegerModRing_generic):
        return bool(ring.order().is_pseudoprime())
    return ring is ZZ or ring is QQ


def is_extension(ring: Any) -> bool:
    """GF(p^n), or a number field that is generated over QQ."""
    from sage.rings.finite_rings.finite_field_base import FiniteField
    from sage.rings.number_field.number_field_base import NumberField

    is_algebraic = isinstance(ring, (FiniteField, NumberField)) and not is_prime_ring(ring)
    return is_algebraic and is_prime_ring(ring.base_ring())


def has_parameters(ring: Any) -> bool:
    from sage.rings.fraction_field import FractionField_generic

    is_rational = isinstance(ring, FractionField_generic) and is_polynomial(ring.ring().gen())
    return is_rational and is_prime_ring(ring.ring().base_ring())


def coefficient_ring_of(value: Any) -> Any:
    """That of a polynomial or a scalar; None for a rational number, which suits any field."""
    from sage.rings.integer_ring import ZZ
    from sage.rings.rational_field import QQ
    from sage.structure.element import parent

    home = parent(value)
    if home is ZZ or home is QQ or is_symbolic(value):
        return None
    ring = home.base_ring() if is_polynomial(value) else home
    if is_prime_ring(ring) or is_extension(ring) or (has_parameters(ring) and ring is not home):
        return ring
    raise InputError(
        "only polynomial rings over QQ or a prime field, a simple extension of one or its rational "
        f"functions are supported, not {home}"
    )


def characteristic_of(value: Any) -> int | None:
    ring = coefficient_ring_of(value)
    return None if ring is None else int(ring.characteristic())


def field_of(ring: Any) -> Field:
    if is_prime_ring(ring):
        return Field()
    names = ring.variable_names()
    minpoly = spell_terms(terms_of(ring.polynomial()), names) if is_extension(ring) else None
    return Field(names, minpoly)


def carried_field(values: Iterable[Any]) -> Field:
    rings = {coefficient_ring_of(value) for value in values} - {None}
    fields = {field_of(ring) for ring in rings} - {Field()}
    if len(fields) > 1:
        raise InputError(f"the polynomials lie over several fields: {rings}")
    return fields.pop() if fields else Field()


def coefficients_of(value: Any) -> dict[tuple[int, ...], Any]:
    """By their exponents."""
    if not is_polynomial(value):
        return {(): value}
    is_single = is_univariate(value.parent())
    return {tuple(map(int, [e] if is_single else e)): c for e, c in value.dict().items()}


def terms_of(value: Any) -> list[Term]:
    """Over ZZ, QQ or a prime field."""
    from sage.rings.rational_field import QQ

    rationals = ((exponents, QQ(c)) for exponents, c in coefficients_of(value).items())
    return [Term(e, int(c.numerator()), int(c.denominator())) for e, c in rationals]


def spell(value: Any) -> str:
    """With the names of the value's own ring."""
    names = value.parent().variable_names() if is_polynomial(value) else ()
    ring = coefficient_ring_of(value)
    if ring is None or is_prime_ring(ring):
        return spell_terms(terms_of(value), names)

    def spell_term(exponents: tuple[int, ...], c: Any) -> str:
        parts = [c.polynomial()] if is_extension(ring) else [c.numerator(), c.denominator()]
        scalar = "/".join(f"({spell_terms(terms_of(p), ring.variable_names())})" for p in parts)
        return f"{scalar}*{spell_terms([Term(exponents, 1, 1)], names)}"

    return "+".join(spell_term(*term) for term in coefficients_of(value).items()) or "0"


def polynomial_from(terms: list[Term], ring: Any, names: list[str]) -> Any:
    field = ring.base_ring()
    coefficients: dict[Any, Any] = {}
    symbols = list(zip(field_of(field).symbols, field.gens()))
    for exponents, numerator, denominator in terms:
        named = dict(zip(names, exponents))
        monomial = tuple(named.get(name, 0) for name in ring.variable_names())
        key = monomial[0] if is_univariate(ring) else monomial
        coefficient = field(numerator) / field(denominator)
        for name, symbol in symbols:
            coefficient *= symbol ** named[name]
        coefficients[key] = coefficients.get(key, 0) + coefficient
    return ring(coefficients)

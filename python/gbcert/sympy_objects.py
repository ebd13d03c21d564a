"""SymPy's expressions, `Poly`s and ring elements. SymPy is imported only once one is at hand."""

from collections.abc import Sequence
from typing import Any

from .terms import Term
from .verdicts import InputError


def owns(value: object) -> bool:
    return any(kind.__module__.startswith("sympy.") for kind in type(value).__mro__)


def is_ring_element(value: object) -> bool:
    from sympy.polys.rings import PolyElement

    return isinstance(value, PolyElement)


def listed(polys: Any) -> list[Any]:
    import sympy

    # A GroebnerBasis yields bare expressions, which have lost its domain.
    return list(polys.polys if isinstance(polys, sympy.GroebnerBasis) else polys)


def characteristic_of(value: Any) -> int | None:
    """That of the domain that `value` carries, if it carries one."""
    import sympy
    from sympy.polys.fields import FracElement

    if isinstance(value, FracElement):
        raise InputError(f"{value} lies in a field of fractions, not in a polynomial ring")
    if is_ring_element(value):
        domain = value.ring.domain
    elif isinstance(value, sympy.Poly):
        domain = value.domain
    else:
        return None
    # Poly(x*y, x) is over ZZ[y]. If y is no generator, that shows when the terms are taken.
    while domain.is_PolynomialRing:
        domain = domain.domain
    if domain.is_FiniteField:
        return int(domain.characteristic())
    if domain.is_ZZ or domain.is_QQ or domain.is_EX:
        return 0
    raise InputError(f"{value} is over {domain}; the coefficients must lie in Q or a prime field")


def expressions_of(gens: Sequence[Any]) -> list[Any]:
    """The generators as expressions. Refuses those that cannot stand for free variables."""
    import sympy

    expressions = [x.as_expr() if hasattr(x, "terms") else x for x in gens]
    seen = set()
    for x in expressions:
        if not isinstance(x, sympy.Expr) or not x.is_commutative:
            raise InputError(f"the generator {x} is no commutative expression")
        if x.is_number and not x.is_transcendental:
            raise InputError(f"the generator {x} is a number; use a symbol, and add its equation")
        base, exponent = x.as_base_exp()
        # SymPy would merge the powers of x and sqrt(x), or of exp(x) and exp(2*x).
        family = base, exponent.as_coeff_Mul()[1]
        if base.is_Add or base.is_Mul or family in seen or (x**2).as_base_exp()[0] != base:
            raise InputError(f"the generator {x} is not a free variable; use a symbol for it")
        seen.add(family)
    return expressions


def symbols_of(names: Sequence[str]) -> list[Any]:
    import sympy

    return [sympy.Symbol(name) for name in names]


def terms_of(value: Any, gens: Sequence[Any]) -> list[Term]:
    import sympy

    if isinstance(value, sympy.Equality):
        value = value.lhs - value.rhs
    if not (is_ring_element(value) or isinstance(value, (sympy.Expr, sympy.Poly))):
        raise InputError(f"{value} is no polynomial")
    expression = value.as_expr()
    if expression.has(sympy.Float):
        raise InputError(f"{expression} has a float; write it as a Rational")
    try:
        terms = sympy.Poly(expression, *gens, domain=sympy.QQ).terms()
    except sympy.polys.polyerrors.BasePolynomialError as error:
        raise InputError(f"{expression} is no polynomial in {gens} over Q") from error
    return [Term(exponents, int(c.p), int(c.q)) for exponents, c in terms]


def expression_from(terms: list[Term], gens: Sequence[Any]) -> Any:
    import sympy

    def product(term: Term) -> Any:
        powers = (x**e for x, e in zip(gens, term.exponents) if e)
        return sympy.Mul(sympy.Rational(term.numerator, term.denominator), *powers)

    return sympy.Add(*map(product, terms))


def ring_element_from(terms: list[Term], gens: Sequence[Any], characteristic: int) -> Any:
    """In the ring of `gens`, with its domain made the field of the problem."""
    import sympy

    ring = gens[0].ring
    if not ring.domain.is_FiniteField:
        ring = ring.clone(domain=sympy.GF(characteristic) if characteristic else sympy.QQ)
    places = [ring.symbols.index(x.as_expr()) for x in gens]
    coefficients = {}
    for exponents, numerator, denominator in terms:
        placed = dict(zip(places, exponents))
        monomial = tuple(placed.get(k, 0) for k in range(ring.ngens))
        coefficients[monomial] = ring.domain(numerator) / ring.domain(denominator)
    return ring.from_dict(coefficients)

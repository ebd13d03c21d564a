"""SymPy's expressions, `Poly`s and ring elements. SymPy is imported only once one is at hand."""

from collections.abc import Sequence
from typing import Any

from .terms import Term
from .verdicts import InputError

EXACT_NUMBERS = "numbers must be rational, and an algebraic one is a symbol with a minpoly"


def owns(value: object) -> bool:
    return any(kind.__module__.startswith("sympy.") for kind in type(value).__mro__)


def is_ring_element(value: object) -> bool:
    from sympy.polys.rings import PolyElement

    return isinstance(value, PolyElement)


def listed(polys: Any) -> list[Any]:
    import sympy

    # A GroebnerBasis yields bare expressions, which have lost its domain.
    return list(polys.polys if isinstance(polys, sympy.GroebnerBasis) else polys)


def domain_of(value: Any) -> Any:
    """The domain that `value` carries, or None."""
    import sympy
    from sympy.polys.fields import FracElement

    if isinstance(value, FracElement):
        raise InputError(f"{value} lies in a field of fractions, not in a polynomial ring")
    if is_ring_element(value):
        return value.ring.domain
    return value.domain if isinstance(value, sympy.Poly) else None


def parameters_of(value: Any) -> list[Any]:
    """The u and v of a domain QQ(u, v)."""
    domain = domain_of(value)
    return list(domain.symbols) if domain is not None and domain.is_FractionField else []


def characteristic_of(value: Any) -> int | None:
    """That of the domain that `value` carries, if it carries one."""
    domain = domain_of(value)
    if domain is None:
        return None
    # Poly(x*y, x) is over ZZ[y]. If y is no generator, that shows when the terms are taken.
    while domain.is_PolynomialRing or domain.is_FractionField:
        domain = domain.domain
    if domain.is_FiniteField:
        return int(domain.characteristic())
    if domain.is_ZZ or domain.is_QQ or domain.is_EX:
        return 0
    raise InputError(f"{value} is over {domain}; {EXACT_NUMBERS}")


def free_symbols_of(value: Any) -> list[Any]:
    return list((value.as_expr() if hasattr(value, "terms") else value).free_symbols)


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


def symbols_of(items: Sequence[Any]) -> list[Any]:
    """With a symbol for each name."""
    import sympy

    return [item if owns(item) else sympy.Symbol(str(item)) for item in items]


def expression_of(value: Any) -> Any:
    import sympy

    if isinstance(value, sympy.Equality):
        value = value.lhs - value.rhs
    if not (is_ring_element(value) or isinstance(value, (sympy.Expr, sympy.Poly))):
        raise InputError(f"{value} is no polynomial")
    expression = value.as_expr()
    if expression.has(sympy.Float):
        raise InputError(f"{expression} has a float; write it as a Rational")
    return expression


def terms_of(expression: Any, gens: Sequence[Any]) -> list[Term]:
    import sympy

    try:
        terms = sympy.Poly(expression, *gens, domain=sympy.QQ).terms()
    except sympy.polys.polyerrors.BasePolynomialError as error:
        raise InputError(f"{expression} is no polynomial in {gens}; {EXACT_NUMBERS}") from error
    return [Term(exponents, int(c.p), int(c.q)) for exponents, c in terms]


def expression_from(terms: list[Term], gens: Sequence[Any]) -> Any:
    import sympy

    def product(term: Term) -> Any:
        powers = (x**e for x, e in zip(gens, term.exponents) if e)
        return sympy.Mul(sympy.Rational(term.numerator, term.denominator), *powers)

    return sympy.Add(*map(product, terms))


def ring_element_from(
    terms: list[Term], ring: Any, gens: Sequence[Any], characteristic: int
) -> Any:
    """In `ring`, with its domain made the field of the problem."""
    import sympy

    numbers = sympy.GF(characteristic) if characteristic else sympy.QQ
    symbols = [x for x in gens if x not in ring.symbols]
    if not ring.domain.is_FractionField and (symbols or not ring.domain.is_FiniteField):
        ring = ring.clone(domain=numbers.frac_field(*symbols) if symbols else numbers)
    domain = ring.domain
    coefficients: dict[tuple[int, ...], Any] = {}
    for exponents, numerator, denominator in terms:
        placed = dict(zip(gens, exponents))
        monomial = tuple(placed.get(x, 0) for x in ring.symbols)
        coefficient = domain(numerator) / domain(denominator)
        for u in symbols:
            coefficient *= domain(u) ** placed[u]
        coefficients[monomial] = coefficients.get(monomial, domain.zero) + coefficient
    return ring.from_dict(coefficients)

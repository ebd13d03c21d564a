"""The ring that a call's arguments mean, and its polynomials as text for the programs and back."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

from . import sage_fields, sage_objects, sympy_objects
from .fields import Field, items_of
from .terms import NAME, digits_of, read_terms, spell_terms
from .verdicts import InputError

# What could end a polynomial, or begin a comment, in a file of several.
FOREIGN = re.compile(r"[,;#%\n\r]|//|/\*|--")


def listed(polys: Iterable[Any]) -> list[Any]:
    if isinstance(polys, str):
        raise InputError("give a list of polynomials, not one string")
    # One polynomial may be iterable too, and would yield its coefficients or exponents.
    if is_sage_polynomial(polys) or (sympy_objects.owns(polys) and hasattr(polys, "terms")):
        raise InputError("give a list of polynomials, not one polynomial")
    if sage_objects.owns(polys):
        return sage_objects.listed(polys)
    return sympy_objects.listed(polys) if sympy_objects.owns(polys) else list(polys)


def is_sage_polynomial(value: object) -> bool:
    return sage_objects.owns(value) and sage_objects.is_polynomial(value)


def characteristic_of(values: Iterable[Any], modulus: int | None) -> int:
    """The one that the values carry, if any do. A modulus may reduce values that are over Q."""
    carried = set()
    for value in values:
        if sage_objects.owns(value):
            carried.add(sage_fields.characteristic_of(value))
        elif sympy_objects.owns(value):
            carried.add(sympy_objects.characteristic_of(value))
    found = sorted(p for p in carried if p is not None)
    if modulus is None:
        if len(found) > 1:
            raise InputError(f"the polynomials lie over fields of the characteristics {found}")
        return found[0] if found else 0
    if not isinstance(modulus, str) and modulus != int(modulus):
        raise InputError(f"modulus={modulus} is no integer")
    for p in found:
        if p not in (0, int(modulus)):
            raise InputError(f"a polynomial is over GF({p}), but modulus={modulus}")
    return int(modulus)


class Ring:
    """Gives polynomials back as text. `order` is None if nothing states one.

    `names` are those of the variables, and then those of the field's symbols.
    """

    def __init__(
        self, names: list[str], characteristic: int, order: str | None, field: Field
    ) -> None:
        if not all(NAME.fullmatch(name) for name in names):
            raise InputError(f"the generators must be plain names: {names}")
        self.names = names
        self.variables = names[: len(names) - len(field.symbols)]
        if set(self.variables) & set(names[len(self.variables) :]):
            raise InputError(f"a symbol of the field cannot be a generator too: {names}")
        self.characteristic = characteristic
        self.order = order
        self.field = field

    def field_options(self) -> list[str]:
        if self.field.minpoly is not None:
            return [f"--minpoly={self.spell(self.field.minpoly)}"]
        parameters = self.names[len(self.variables) :]
        return [f"--parameters={','.join(parameters)}"] if parameters else []

    def options(self) -> list[str]:
        """The field and the order, for either program."""
        return [*self.field_options(), f"--order={'grevlex' if self.order is None else self.order}"]

    def spell(self, polynomial: Any) -> str:
        if sage_objects.owns(polynomial):
            if not sage_objects.is_symbolic(polynomial):
                return self.spell_named(sage_fields.spell(polynomial))
            polynomial = polynomial._sympy_()
        if sympy_objects.owns(polynomial):
            return self.spell_expression(sympy_objects.expression_of(polynomial))
        text = str(polynomial).strip()
        if not text or FOREIGN.search(text):
            raise InputError(f"this is not one polynomial: {text!r}")
        return self.spell_named(text)

    def spell_expression(self, expression: Any) -> str:
        def spelled(part: Any) -> str:
            return spell_terms(sympy_objects.terms_of(part, self.symbols()), self.names)

        if not self.field.symbols or expression.is_polynomial(*self.symbols()):
            return spelled(expression)
        return "({})/({})".format(*map(spelled, expression.as_numer_denom()))

    def spell_named(self, text: str) -> str:
        """From text that has the user's names for the variables."""
        return text

    def symbols(self) -> list[Any]:
        return sympy_objects.symbols_of(self.names)

    def file(self, polynomials: list[Any]) -> str:
        """In msolve's format."""
        body = ",\n".join(self.spell(p) for p in polynomials) or "0"
        return f"{','.join(self.variables)}\n{digits_of(self.characteristic)}\n{body}\n"

    def read(self, text: str) -> list[Any]:
        """From a list that gbcert printed."""
        return [self.read_one(item) for item in text.replace(",", " ").split()]

    def read_one(self, text: str) -> Any:
        return text

    def require_own_order(self, basis: list[Any]) -> None:
        """Raises unless a proof about `basis` holds for the order of the user's own ring."""


class SympyRing(Ring):
    """Gives back ring elements if its generators are such, and otherwise expressions."""

    def __init__(
        self, gens: list[Any], characteristic: int, order: str | None, field: Field
    ) -> None:
        self.gens = gens + sympy_objects.symbols_of(field.symbols)
        self.expressions = sympy_objects.expressions_of(self.gens)
        names = [str(x) for x in self.expressions]
        self.is_renamed = len(set(names)) < len(names) or not all(map(NAME.fullmatch, names))
        if self.is_renamed:
            names = [f"x{k}" for k in range(len(names))]
        super().__init__(names, characteristic, order, field)

    def spell_named(self, text: str) -> str:
        if self.is_renamed and NAME.search(text):
            raise InputError(f"with the generators {self.gens}, {text!r} must be SymPy's too")
        return text

    def symbols(self) -> list[Any]:
        return self.expressions

    def read_one(self, text: str) -> Any:
        terms = read_terms(text, self.names)
        rings = [x.ring if sympy_objects.is_ring_element(x) else None for x in self.gens]
        if rings[0] is None or len(set(rings[: len(self.variables)])) > 1:
            return sympy_objects.expression_from(terms, self.expressions)
        return sympy_objects.ring_element_from(
            terms, rings[0], self.expressions, self.characteristic
        )


class SageRing(Ring):
    """Gives back elements of `ring`, whose field it has, and whose order unless one is given."""

    def __init__(self, ring: Any, gens: list[Any], characteristic: int, order: str | None) -> None:
        if characteristic != ring.characteristic():
            raise InputError(f"modulus={characteristic} does not fit {ring}; use change_ring")
        self.ring = ring
        self.has_own_order = order is None
        if self.has_own_order and gens != list(ring.gens()):
            raise InputError(f"{gens} are not the variables of {ring}, so state an order")
        own = sage_objects.order_of(ring) if order is None else order
        field = sage_fields.field_of(ring.base_ring())
        super().__init__([*map(str, gens), *field.symbols], characteristic, own, field)

    def read_one(self, text: str) -> Any:
        return sage_fields.polynomial_from(read_terms(text, self.names), self.ring, self.names)

    def require_own_order(self, basis: list[Any]) -> None:
        if self.has_own_order:
            sage_objects.require_same_leads(self.ring, basis)


def field_of(values: list[Any], stated: Field) -> Field:
    """The stated one, or else the one that the values carry."""
    in_sage = sage_fields.carried_field(filter(sage_objects.owns, values))
    if in_sage.symbols and stated.symbols:
        raise InputError("Sage's ring states the field; leave out parameters and minpoly")
    if in_sage.symbols:
        return in_sage
    in_sympy = filter(sympy_objects.owns, values)
    carried = dict.fromkeys(u for value in in_sympy for u in sympy_objects.parameters_of(value))
    return stated if stated.symbols else Field(tuple(carried))


def ring_of(
    lists: Sequence[Iterable[Any]],
    gens: Sequence[Any] | None,
    order: str | None,
    modulus: int | None,
    stated: Field | None = None,
) -> tuple[Ring, list[list[Any]]]:
    """The ring of all the polynomials of a call, and those polynomials in lists.

    `stated` is None for a question that is only about Q and GF(p).
    """
    polys = [listed(each) for each in lists]
    given = items_of(gens)
    values = given + [p for each in polys for p in each]
    for each in filter(sage_objects.owns, lists):
        values += sage_objects.witnesses_of(each)
    characteristic = characteristic_of([*values, stated and stated.minpoly], modulus)
    field = field_of(values, stated or Field())
    if stated is None and field.symbols:
        raise InputError(f"this is only for Q and prime fields, not for one with {field.symbols}")

    in_sage = [value for value in values if is_sage_polynomial(value)]
    if in_sage and all(map(is_sage_polynomial, given)):
        ring = sage_objects.common_ring(in_sage)
        if field != sage_fields.field_of(ring.base_ring()):
            raise InputError(f"the field is not that of {ring}; use change_ring")
        return SageRing(ring, given or list(ring.gens()), characteristic, order), polys
    if gens is None:
        raise InputError("gens is needed, unless the polynomials are Sage's")
    if given and all(map(sympy_objects.owns, given)):
        return SympyRing(given, characteristic, order, field), polys
    return Ring([str(x) for x in (*given, *field.symbols)], characteristic, order, field), polys

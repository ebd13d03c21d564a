"""Polynomials as text for the programs, and back. SymPy is imported only for SymPy's objects."""

import decimal
import re
from collections.abc import Iterable, Sequence
from typing import Any

from .verdicts import InputError

NAME = re.compile(r"[A-Za-z_À-ÖØ-öø-ԯ][0-9A-Za-z_À-ÖØ-öø-ԯ]*")
# What could end a polynomial, or begin a comment, in a file of several.
FOREIGN = re.compile(r"[,;#%\n\r]|//|/\*|--")


def is_sympy(value: object) -> bool:
    return any(kind.__module__.startswith("sympy.") for kind in type(value).__mro__)


def digits_of(number: int) -> str:
    # `str` and `int` refuse more than 4,300 digits.
    return format(decimal.Decimal(number), "f")


def number_of(digits: str) -> int:
    return int(decimal.Decimal(digits))


class Ring:
    """Gives polynomials back as SymPy expressions if its generators are SymPy's, else as text."""

    def __init__(self, gens: Sequence[Any], modulus: int) -> None:
        self.gens = [name.strip() for name in gens.split(",")] if isinstance(gens, str) else gens
        self.modulus = modulus
        self.names = [str(x) for x in self.gens]
        self.uses_sympy = bool(self.names) and all(is_sympy(x) for x in self.gens)
        if not all(NAME.fullmatch(name) for name in self.names):
            if not self.uses_sympy:
                raise InputError(f"the generators must be plain names: {self.names}")
            self.names = [f"x{k}" for k in range(len(self.names))]

    def spell(self, polynomial: Any) -> str:
        if is_sympy(polynomial):
            return self.spell_sympy(polynomial)
        text = str(polynomial).strip()
        if not text or FOREIGN.search(text):
            raise InputError(f"this is not one polynomial: {text!r}")
        return text

    def spell_sympy(self, expression: Any) -> str:
        import sympy

        if isinstance(expression, sympy.Equality):
            expression = expression.lhs - expression.rhs
        if getattr(expression, "is_Poly", False) and expression.domain.is_FiniteField:
            if expression.get_modulus() != self.modulus:
                raise InputError(f"{expression} needs modulus={expression.get_modulus()}")
        expression = expression.as_expr()
        if expression.has(sympy.Float):
            raise InputError(f"{expression} has a float; write it as a Rational")
        gens = self.gens if self.uses_sympy else [sympy.Symbol(name) for name in self.names]
        try:
            terms = sympy.Poly(expression, *gens, domain=sympy.QQ).terms()
        except sympy.polys.polyerrors.BasePolynomialError as error:
            raise InputError(f"{expression} is no polynomial in {gens} over Q") from error
        text = ""
        for exponents, c in terms:
            text += f"{'-' if c < 0 else '+'}{digits_of(abs(c.p))}/{digits_of(c.q)}"
            text += "".join(f"*{x}^{e}" for x, e in zip(self.names, exponents) if e)
        return text.removeprefix("+")

    def file(self, polynomials: Iterable[Any]) -> str:
        """In msolve's format."""
        if isinstance(polynomials, str):
            raise InputError("give a list of polynomials, not one string")
        body = ",\n".join(self.spell(p) for p in polynomials) or "0"
        return f"{','.join(self.names)}\n{digits_of(int(self.modulus))}\n{body}\n"

    def read(self, text: str) -> list[Any]:
        """From a list that gbcert printed."""
        items = text.replace(",", " ").split()
        return [self.read_sympy(item) for item in items] if self.uses_sympy else items

    def read_sympy(self, text: str) -> Any:
        import sympy

        named = dict(zip(self.names, self.gens))
        terms = []
        for sign, term in re.findall(r"([-+]?)([^-+]+)", text):
            factors = [sympy.Integer(-1 if sign == "-" else 1)]
            for factor in term.split("*"):
                name, _, exponent = factor.partition("^")
                if name in named:
                    factors.append(named[name] ** int(exponent or 1))
                else:
                    factors.append(sympy.Rational(*map(number_of, factor.split("/"))))
            terms.append(sympy.Mul(*factors))
        return sympy.Add(*terms)

"""A polynomial as a list of terms, and as the text that the programs read and print."""

import decimal
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

NAME = re.compile(r"[A-Za-z_À-ÖØ-öø-ԯ][0-9A-Za-z_À-ÖØ-öø-ԯ]*")


class Term(NamedTuple):
    exponents: tuple[int, ...]
    numerator: int
    denominator: int


def digits_of(number: int) -> str:
    # `str` and `int` refuse more than 4,300 digits.
    return format(decimal.Decimal(number), "f")


def number_of(digits: str) -> int:
    return int(decimal.Decimal(digits))


def spell_terms(terms: Iterable[Term], names: Sequence[str]) -> str:
    text = ""
    for exponents, numerator, denominator in terms:
        text += f"{'-' if numerator < 0 else '+'}{digits_of(abs(numerator))}"
        text += f"/{digits_of(denominator)}"
        text += "".join(f"*{x}^{e}" for x, e in zip(names, exponents) if e)
    return text.removeprefix("+") or "0"


def multiplied_out(term: "re.Match[str]") -> str:
    """`+u*x-2*x` for `(u-2)*x`."""
    summands = re.findall(r"([-+]?)([^-+]+)", term[1])
    return "".join(f"{sign or '+'}{summand}{term[2]}" for sign, summand in summands)


def read_terms(text: str, names: Sequence[str]) -> list[Term]:
    """From a polynomial that gbcert printed. The names include the symbols of its field."""
    text = re.sub(r"\+?\(([^()]*)\)([^-+]*)", multiplied_out, text)
    places = {name: k for k, name in enumerate(names)}
    terms = []
    for sign, term in re.findall(r"([-+]?)([^-+]+)", text):
        exponents, numerator, denominator = [0] * len(names), "1", ""
        for factor in term.split("*"):
            if factor[0].isdigit():
                numerator, _, denominator = factor.partition("/")
            else:
                name, _, exponent = factor.partition("^")
                exponents[places[name]] = int(exponent or 1)
        fraction = number_of(sign + numerator), number_of(denominator or "1")
        terms.append(Term(tuple(exponents), *fraction))
    return terms

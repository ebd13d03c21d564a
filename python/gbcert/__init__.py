"""Gröbner bases that come with proof. Every answer has been verified by the program gbcheck."""

from .commands import Basis, Membership, audit, check, groebner, member
from .verdicts import Error, Fault, InputError, LimitError, Rejected, Verdict

__all__ = [
    "Basis",
    "Error",
    "Fault",
    "InputError",
    "LimitError",
    "Membership",
    "Rejected",
    "Verdict",
    "audit",
    "check",
    "groebner",
    "member",
]

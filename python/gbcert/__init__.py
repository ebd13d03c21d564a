"""Gröbner bases that come with proof. Every answer has been verified by the program gbcheck."""

from .commands import Basis, Membership, audit, check, groebner, member
from .decisions import Decision, decide, decide_file
from .solutions import Roots, roots
from .verdicts import Error, Fault, InputError, LimitError, Rejected, Verdict

__all__ = [
    "Basis",
    "Decision",
    "Error",
    "Fault",
    "InputError",
    "LimitError",
    "Membership",
    "Rejected",
    "Roots",
    "Verdict",
    "audit",
    "check",
    "decide",
    "decide_file",
    "groebner",
    "member",
    "roots",
]

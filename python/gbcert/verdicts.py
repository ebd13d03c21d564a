"""What the checker says, and the exceptions that carry it."""

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Fault:
    """One way in which a basis is wrong."""

    kind: str
    witness: str
    message: str


@dataclass(frozen=True)
class Verdict:
    """`outcome` is "verified", "rejected", "malformed" or "limit". Only the first is true."""

    outcome: str
    message: str = ""
    rule: str | None = None
    proved: tuple[str, ...] = ()
    faults: tuple[Fault, ...] = ()
    hints: tuple[str, ...] = ()
    sha256: str | None = None
    # With parameters: the claims hold at all values that make none of these zero.
    exceptions: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return self.outcome == "verified"


def verdict_from(fields: dict[str, Any]) -> Verdict:
    """From a line of `gbcheck --json`."""
    faults = fields.get("faults", [])
    return Verdict(
        outcome=fields["outcome"],
        message=fields.get("message", ""),
        rule=fields.get("rule"),
        proved=tuple(fields.get("proved", [])),
        faults=tuple(Fault(f["kind"], f["witness"], f["message"]) for f in faults),
        hints=tuple(fields.get("hints", [])),
        sha256=fields.get("sha256"),
        exceptions=tuple(fields.get("exceptions", [])),
    )


class Error(Exception):
    """Any failure. `verdict` is None if it came before the checker had anything to judge."""

    def __init__(self, message: str, verdict: Verdict | None = None) -> None:
        super().__init__(message)
        self.verdict = verdict


class Rejected(Error):
    """A basis is wrong, or a certificate proves less than is claimed or demanded."""


class InputError(Error, ValueError):
    """A polynomial, an option or a certificate cannot be read."""


class LimitError(Error):
    """A limit was reached, so there is no answer."""


def require_verified(verdict: Verdict) -> Verdict:
    if verdict:
        return verdict
    kind = {"rejected": Rejected, "malformed": InputError, "limit": LimitError}[verdict.outcome]
    details = [verdict.message, *(fault.message for fault in verdict.faults), *verdict.hints]
    raise kind("; ".join(details), verdict)

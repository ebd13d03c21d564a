"""The commands that pip installs. Each becomes the program of its name in the package."""

import os
import signal
import sys
from typing import NoReturn

from .programs import INCLUDED


def become(name: str) -> NoReturn:
    # Python ignores these signals, and the program would inherit that.
    for number in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(number, signal.SIG_DFL)
    program = str(INCLUDED / name)
    try:
        os.execv(program, [program, *sys.argv[1:]])
    except OSError as error:
        # Not Python's status 1, which would read as a verdict.
        print(f"cannot run {program}: {error.strerror}", file=sys.stderr)
        sys.exit(127)


def gbcert() -> NoReturn:
    become("gbcert")


def gbcheck() -> NoReturn:
    become("gbcheck")

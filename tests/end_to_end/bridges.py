"""What the tests of the Singular library and of the Macaulay2 package share."""

import os
import shlex

from programs import BIN
from random_ideals import random_polynomial

# A name that breaks any command in which it is not quoted.
AWKWARD = "it's a \"$(name)\"; `of` *"
# A shell command in the place of a program, and what the system's error must then say.
BREAKDOWNS = [
    ("gbcheck", "echo REJECTED; exit 1", "REJECTED"),
    ("gbcheck", "kill -KILL $$", "status 137"),
    ("gbcert", "echo too large >&2; exit 3", "too large"),
    # The right certificate, with a basis that is not its own.
    ("gbcert", f'{shlex.quote(str(BIN / "gbcert"))} "$@" && echo x > "$4"', "status 1"),
]


def random_inputs(rng, variables, characteristic):
    """Two polynomials, so that bases stay small under any order."""
    return ",".join(random_polynomial(rng, variables, characteristic, 2, 4) for _ in range(2))


def environment(folder, replaced=None, script=None):
    """Programs and scratch files are in awkward folders, and a script may replace one program."""
    programs, scratch = folder / f"bin {AWKWARD}", folder / f"scratch {AWKWARD}"
    programs.mkdir()
    scratch.mkdir()
    for name in ("gbcert", "gbcheck"):
        if name != replaced:
            (programs / name).symlink_to(BIN.resolve() / name)
        elif script:
            (programs / name).write_text(f"#!/bin/sh\n{script}\n")
            (programs / name).chmod(0o755)
    return os.environ | {"GBCERT_BIN_DIR": str(programs), "TMPDIR": str(scratch)}

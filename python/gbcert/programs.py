"""Runs gbcert and gbcheck, in a scratch folder."""

import json
import os
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

from .verdicts import Error, InputError, LimitError, Verdict, require_verified, verdict_from

# Where a wheel has the programs. A checkout has no such folder.
INCLUDED = Path(__file__).parent / "bin"


def find_program(name: str) -> str:
    default = INCLUDED if INCLUDED.is_dir() else None
    found = shutil.which(name, path=os.environ.get("GBCERT_BIN_DIR") or default)
    if found is None:
        raise Error(f"{name} is not found; put it on PATH, or set GBCERT_BIN_DIR to its folder")
    return os.path.abspath(found)


def failure_of(done: "subprocess.CompletedProcess[str]") -> Error:
    kind = {2: InputError, 3: LimitError}.get(done.returncode, Error)
    return kind(done.stderr.strip() or f"{done.args[0]} ended with status {done.returncode}")


@dataclass(frozen=True)
class Programs:
    folder: Path
    timeout: float | None

    def write(self, name: str, text: str) -> str:
        (self.folder / name).write_text(text, encoding="utf-8")
        return name

    def read(self, name: str) -> str:
        return (self.folder / name).read_text(encoding="utf-8")

    def run(self, name: str, *arguments: str) -> "subprocess.CompletedProcess[str]":
        limits = [] if self.timeout is None else [f"--timeout={self.timeout}"]
        try:
            return subprocess.run(
                [find_program(name), *arguments, *limits, "--quiet"],
                cwd=self.folder,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                encoding="utf-8",
            )
        except OSError as error:
            raise Error(f"cannot run {name}: {error}") from error

    def gbcert(self, *arguments: str) -> tuple[bool, str]:
        """Whether it says yes, and what it prints."""
        done = self.run("gbcert", *arguments)
        if done.returncode not in (0, 1):
            raise failure_of(done)
        return done.returncode == 0, done.stdout

    def gbcheck(self, certificate: str, *options: str) -> Verdict:
        """Raises unless the certificate is verified."""
        done = self.run("gbcheck", certificate, "--json", *options)
        if len(done.stdout.splitlines()) == 1:
            verdict = require_verified(verdict_from(json.loads(done.stdout)))
            if done.returncode == 0:
                return verdict
        raise failure_of(done)

"""Runs the built programs, and the peers, for the end-to-end tests."""

import os
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT / "tests" / "data"
BIN = Path(os.environ.get("GBCERT_BIN_DIR", ROOT / "build" / "bin"))


def run(*command, status=0, stdin="", **options):
    """Runs a command and demands its exit status, unless that is None."""
    words = [str(word) for word in command]
    done = subprocess.run(
        words, input=stdin, capture_output=True, encoding="utf-8", timeout=600, **options
    )
    assert status in (None, done.returncode), (words, done.returncode, done.stdout, done.stderr)
    return done


def gbcert(*arguments, **options):
    return run(BIN / "gbcert", *arguments, **options)


def gbcheck(*arguments, **options):
    return run(BIN / "gbcheck", *arguments, **options)


def files(folder):
    return sorted(path.name for path in folder.iterdir())

"""Inputs that are large but easy: time and memory should grow only as their size does."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from .process import measure
from .report import MEGABYTE, table

MILLION = 10**6


def large_file() -> Iterator[str]:
    yield "x,y,z\n32003\n"
    for k in range(5_600_000):
        yield f"+{k % 30011}*x^{k % 50}*y^{k % 47}*z^{k % 43}"


def ascending_terms() -> Iterator[str]:
    yield "x,y\n0\n"
    for degree in range(1414):
        yield "".join(f"+x^{k}*y^{degree - k}" for k in range(degree + 1))


def most_variables() -> Iterator[str]:
    yield ",".join(f"x{k}" for k in range(4096)) + "\n0\n"
    yield ",\n".join(f"x{k}-x{k + 1}" for k in range(4095))


def small_steps() -> Iterator[str]:
    yield '{"format": "gbcert", "version": 1, "variables": ["x"], "characteristic": "0",'
    yield '"order": "lex", "inputs": ["x"], "members": ["f1"], "steps": ['
    for k in range(1, MILLION + 1):
        sign, comma = "-" * (k % 2), "," * (k < MILLION)
        yield f'{{"id": "f{k + 1}", "polynomial": "{sign}x", '
        yield f'"cofactors": {{"f{k}": "-1"}}}}{comma}\n'
    yield "]}"


def measure_sizes(programs: Path) -> str:
    solve = [str(programs / "gbcert"), "solve", "input", "-o", "basis", "-c", "cert"]
    check = [str(programs / "gbcheck"), "cert", "--input", "input"]
    cases: list[tuple[str, Iterator[str], list[list[str]]]] = [
        ("a large problem file", large_file(), [solve, check]),
        ("a million terms, ascending", ascending_terms(), [solve, check]),
        ("4,096 variables, 4,095 linear inputs", most_variables(), [solve, check]),
        ("a million small steps", small_steps(), [[], [check[0], "input"]]),
    ]
    rows = [["input", "file", "solve and certify", "check"]]
    for name, pieces, commands in cases:
        with tempfile.TemporaryDirectory(prefix="gbcert-bench-") as scratch:
            folder = Path(scratch)
            with open(folder / "input", "w", encoding="utf-8") as file:
                file.writelines(pieces)
            rows.append([name, f"{(folder / 'input').stat().st_size / MEGABYTE:.3g} MB"])
            for command in commands:
                run = measure([*command, "--threads", "1"], folder, 120) if command else None
                time = run and f"{'> ' * run.stopped}{run.seconds:.1f} s"
                rows[-1].append(f"{time}, {run.peak_bytes / MEGABYTE:.0f} MB" if run else "")
    return table(rows)

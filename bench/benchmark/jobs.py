"""What is timed: each job is one command, run in a folder that holds the problem."""

import subprocess
from dataclasses import dataclass, field, replace
from pathlib import Path

from .systems import System

PROBLEM = "problem.ms"
CERTIFICATE = "certificate.json"
VERIFY_GB_LIMIT = 120.0
ON_REQUEST = ("checked", "lex", "stdfglm")


@dataclass(frozen=True)
class Job:
    command: list[str]
    basis: str | None = None  # The file in which it leaves a basis.
    scripts: dict[str, str] = field(default_factory=dict)
    limit: float | None = None  # In place of the benchmark's own.
    certificate: str = CERTIFICATE  # By which its basis is confirmed.


def singular(script: str) -> list[str]:
    return ["Singular", "-q", "--no-rc", "--cpus=1", "--threads=1", "--flint-threads=1", script]


def jobs_for(system: System, programs: Path) -> dict[str, Job]:
    def solve(output: str, threads: int, *more: str) -> Job:
        options = ["-o", output, "--threads", str(threads), *more]
        return Job([str(programs / "gbcert"), "solve", PROBLEM, *options], output)

    def check(threads: int, *more: str) -> Job:
        options = ["--input", PROBLEM, "--threads", str(threads), *more]
        return Job([str(programs / "gbcheck"), CERTIFICATE, *options])

    p = system.characteristic
    variables = ",".join(system.variables)
    polynomials = ",".join(system.polynomials)
    std = (
        f"ring R = {p}, ({variables}), dp; short = 0; option(redSB);\n"
        f'ideal I = {polynomials};\nwrite(":w std.txt", std(I)); quit;\n'
    )
    stdfglm = std.replace("), dp;", "), lp;").replace("std", "stdfglm")
    lex = solve("lex.txt", 1, "--order", "lex", "-c", "lex.json")
    verify_gb = (
        '< "basis.sing";\n'
        'if (system("verifyGB", G) == 1) { write(":w verified.txt", 1); }\nquit;\n'
    )
    giac = (
        f"threads := 1; G := gbasis([{polynomials}]{f' % {p}' if p else ''}, [{variables}], "
        f'revlex):;\nout := fopen("giac.txt"); fprint(out, Unquoted, G{" % 0" if p else ""}); '
        "fclose(out);\n"
    )
    msolve = ["msolve", "-g", "2", "-t", "1", "-f", PROBLEM, "-o", "msolve.txt"]
    return {
        "msolve": Job(msolve + (["-l", "44"] if p else []), "msolve.txt"),
        "solve": solve("solve.txt", 1),
        "certify": solve("certify.txt", 1, "-c", "timed.json"),
        "fast": check(1, "--fast"),
        "skip": check(1, "--skip-buchberger"),
        "exact": check(1),
        "solve2": solve("solve2.txt", 2),
        "exact2": check(2),
        "giac": Job(["giac", "gbasis.giac"], "giac.txt", {"gbasis.giac": giac}),
        "std": Job(singular("std.sing"), "std.txt", {"std.sing": std}),
        "verifyGB": Job(singular("verify.sing"), None, {"verify.sing": verify_gb}, VERIFY_GB_LIMIT),
        "checked": Job([str(programs / "gbcert"), "solve", PROBLEM, "--check"]),
        "lex": replace(lex, certificate="lex.json"),
        "stdfglm": Job(
            singular("lex.sing"), "stdfglm.txt", {"lex.sing": stdfglm}, None, "lex.json"
        ),
    }


def prepare(system: System, programs: Path, folder: Path, for_singular: bool) -> None:
    """Writes the problem, and the certificate and basis that the checks start from."""
    (folder / PROBLEM).write_text(system.text(), encoding="utf-8")
    output = ["--to", "singular", "-o", "basis.sing"] if for_singular else ["-o", "basis.txt"]
    command = [str(programs / "gbcert"), "solve", PROBLEM, "-c", CERTIFICATE, "--quiet", *output]
    subprocess.run(command, cwd=folder, check=True)


def confirm_basis(basis: str, certificate: str, programs: Path) -> list[str]:
    """The command that fails unless that file holds a Gröbner basis of the problem's ideal."""
    return [str(programs / "gbcheck"), certificate, "--fast", "--input", PROBLEM, "--basis", basis]

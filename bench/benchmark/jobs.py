"""What is timed: each job is one command, run in a folder that holds the problem."""

from dataclasses import dataclass, field, replace
from pathlib import Path

from .systems import System

PROBLEM = "problem.ms"
USUAL = "msolve solve compact compact-fast compact-skip compact-exact solve2".split()
WIDE_PRIMES = {64: 2**64 - 59, 255: 2**255 - 19}


@dataclass(frozen=True)
class Job:
    command: list[str]
    basis: str | None = None  # The file in which it leaves a basis.
    certificate: str | None = None  # The same for a certificate.
    scripts: dict[str, str] = field(default_factory=dict)
    needs: str | None = None  # The job whose output it reads.
    outlasts: str | None = None  # If that job was stopped, this one would be too.
    worth_from: float = 0  # It is left out unless that job finished, and took so many seconds.
    confirmed_by: str | None = "compact"  # The job whose certificate vouches for its basis.


def singular(script: str) -> list[str]:
    return ["Singular", "-q", "--no-rc", "--cpus=1", "--threads=1", "--flint-threads=1", script]


def on_ranks(job: Job, ranks: int) -> Job:
    program, *arguments = job.command
    return replace(job, command=["mpirun", "-n", str(ranks), f"{program}-mpi", *arguments])


def own_jobs(programs: Path) -> dict[str, Job]:
    def solve(name: str, *more: str, threads: int = 1) -> Job:
        options = ["-o", f"{name}.txt", "--threads", str(threads), *more]
        return Job([str(programs / "gbcert"), "solve", PROBLEM, *options], f"{name}.txt")

    def certify(name: str, *more: str) -> Job:
        job = solve(name, "-c", f"{name}.json", *more)
        return replace(job, certificate=f"{name}.json", confirmed_by=name)

    def check(maker: str, *more: str, threads: int = 1, outlasts: str | None = None) -> Job:
        options = ["--input", PROBLEM, "--threads", str(threads), *more]
        command = [str(programs / "gbcheck"), f"{maker}.json", *options]
        return Job(command, needs=maker, outlasts=outlasts)

    jobs = {"solve": solve("solve")}
    for maker, prefix in ("compact", "compact-"), ("certify", ""):
        options = ["--compact"] if prefix else []
        jobs[maker] = replace(certify(maker, *options), outlasts="solve")
        jobs[f"{prefix}fast"] = check(maker, "--fast")
        jobs[f"{prefix}skip"] = check(maker, "--skip-buchberger")
        jobs[f"{prefix}exact"] = check(maker, outlasts=f"{prefix}skip")
    jobs["solve2"] = replace(solve("solve2", threads=2), outlasts="solve", worth_from=1)
    jobs["exact2"] = check("certify", threads=2)
    for bits, prime in WIDE_PRIMES.items():
        maker = f"certify-{bits}"
        jobs[maker] = replace(certify(maker, f"--char={prime}"), confirmed_by=None)
        jobs[f"exact-{bits}"] = check(maker, f"--char={prime}")
    for ranks in (1, 2):
        jobs[f"solve-mpi{ranks}"] = on_ranks(solve(f"solve-mpi{ranks}"), ranks)
        jobs[f"certify-mpi{ranks}"] = on_ranks(certify(f"certify-mpi{ranks}"), ranks)
        jobs[f"exact-mpi{ranks}"] = on_ranks(check("certify"), ranks)
    proved = [str(programs / "gbcheck-verified"), "certify.json", "--skip-buchberger"]
    return jobs | {
        "verified": Job(proved, needs="certify"),
        "checked": Job([str(programs / "gbcert"), "solve", PROBLEM, "--check"]),
        "lex": certify("lex", "--order", "lex"),
        "lex-solve": replace(solve("lex-solve", "--order", "lex"), confirmed_by="lex"),
        "export": replace(solve("export", "--to", "singular"), confirmed_by=None),
    }


def jobs_for(system: System, programs: Path) -> dict[str, Job]:
    """Each comes after those that it names."""
    p = system.characteristic
    variables = ",".join(system.variables)
    polynomials = ",".join(system.polynomials)
    std = (
        f"ring R = {p}, ({variables}), dp; short = 0; option(redSB);\n"
        f'ideal I = {polynomials};\nwrite(":w std.txt", std(I)); quit;\n'
    )
    stdfglm = std.replace("), dp;", "), lp;").replace("std", "stdfglm")
    verify_gb = (
        '< "export.txt";\n'
        'if (system("verifyGB", G) == 1) { write(":w verified.txt", 1); }\nquit;\n'
    )
    giac = (
        f"threads := 1; G := gbasis([{polynomials}]{f' % {p}' if p else ''}, [{variables}], "
        f'revlex):;\nout := fopen("giac.txt"); fprint(out, Unquoted, G{" % 0" if p else ""}); '
        "fclose(out);\n"
    )
    msolve = ["msolve", "-t", "1", "-f", PROBLEM] + (["-l", "44"] if p else [])
    return {
        "msolve": Job(msolve + ["-g", "2", "-o", "msolve.txt"], "msolve.txt"),
        **own_jobs(programs),
        "msolve-P2": Job(msolve + ["-P", "2", "-o", "parametrisation.txt"]),
        "giac": Job(["giac", "gbasis.giac"], "giac.txt", scripts={"gbasis.giac": giac}),
        "std": Job(singular("std.sing"), "std.txt", scripts={"std.sing": std}),
        "verifyGB": Job(singular("gb.sing"), scripts={"gb.sing": verify_gb}, needs="export"),
        "stdfglm": Job(
            singular("lex.sing"), "stdfglm.txt", scripts={"lex.sing": stdfglm}, confirmed_by="lex"
        ),
    }


def confirm_basis(basis: str, certificate: str, programs: Path) -> list[str]:
    """The command that fails unless that file holds a Gröbner basis of the problem's ideal."""
    return [str(programs / "gbcheck"), certificate, "--fast", "--input", PROBLEM, "--basis", basis]

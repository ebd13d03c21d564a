"""Runs one command as a whole process, and measures it."""

import os
import resource
import signal
import subprocess
import threading
import time
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_bytes: int
    stopped: bool  # At the time limit, which then stands for its time.


@dataclass(frozen=True)
class ProcessorRun:
    exit_code: int
    seconds: float  # With those of the children that it waited for.
    stopped: bool  # At the cap.
    printed: str


class CommandFailed(Exception):
    pass


def measure(command: list[str], folder: Path, limit: float) -> Run:
    log = folder / "log.txt"
    stopped = threading.Event()
    with log.open("wb") as output:
        start = time.perf_counter()
        child = subprocess.Popen(
            command,
            cwd=folder,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
            start_new_session=True,
        )

        def stop() -> None:
            stopped.set()
            os.killpg(child.pid, signal.SIGKILL)

        timer = threading.Timer(limit, stop)
        timer.start()
        try:
            _, status, usage = os.wait4(child.pid, 0)
            seconds = time.perf_counter() - start
        except KeyboardInterrupt:
            stop()
            raise
        finally:
            timer.cancel()
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode != 0 and not stopped.is_set():
        said = log.read_text(errors="replace")[-2000:]
        raise CommandFailed(f"{' '.join(command)} exited with {child.returncode}:\n{said}")
    return Run(min(seconds, limit), usage.ru_maxrss * 1024, stopped.is_set())


def measure_processor(command: list[str], folder: Path, cap: int) -> ProcessorRun:
    """Counts processor time, which other work on the machine disturbs less than the clock."""
    with open(folder / "log.txt", "w+", errors="replace") as log:
        child = subprocess.Popen(
            command,
            cwd=folder,
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
            env={**os.environ, "TMPDIR": str(folder)},
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (cap, cap)),
        )
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        log.seek(0)
        printed = log.read(2000)
    seconds = usage.ru_utime + usage.ru_stime
    stopped = child.returncode == -signal.SIGKILL or seconds >= cap
    return ProcessorRun(child.returncode, seconds, stopped, printed)

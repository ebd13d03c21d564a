"""Has CMake build both programs, and puts them into the package."""

import os
import shlex
import shutil
import subprocess
import sysconfig
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.errors import ExecError

PROGRAMS = ["gbcert", "gbcheck"]
# Apart from build/, whose options are the user's.
BUILD = "build-wheel"


def cmake(*arguments: str) -> None:
    try:
        subprocess.run(["cmake", *arguments], check=True)
    except (OSError, subprocess.CalledProcessError) as error:
        advice = "`scripts/packages build` installs or names what the programs need"
        raise ExecError(f"{error}\n{advice}") from error


class BuildWithPrograms(build_py):
    def run(self) -> None:
        super().run()
        options = shlex.split(os.environ.get("CMAKE_ARGS", ""))
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(min(os.cpu_count() or 1, 8))
        cmake("-S", ".", "-B", BUILD, "-DGBCERT_MPI=OFF", *options)
        cmake("--build", BUILD, "--parallel", jobs)
        is_editable = getattr(self, "editable_mode", False)
        folder = Path("python" if is_editable else self.build_lib, "gbcert", "bin")
        folder.mkdir(parents=True, exist_ok=True)
        for name in PROGRAMS:
            shutil.copy(Path(BUILD, "bin", name), folder)


setup(
    cmdclass={"build_py": BuildWithPrograms},
    options={
        "build": {"build_base": f"{BUILD}/setuptools"},
        # The wheel suits any Python, but only this platform.
        "bdist_wheel": {"plat_name": sysconfig.get_platform()},
    },
)

"""The Python environments of the servers and of the jobs, installed from PyPI when first used."""

import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from uv import find_uv_bin

from local_galaxy.suite import CHECKOUT, requirements

HOME = CHECKOUT / ".galaxy"
# Found before any thread installs: the search reads `sysconfig`, which is not thread-safe in 3.11.
UV = (find_uv_bin(), "--quiet")


@dataclass(frozen=True)
class Environment:
    name: str
    packages: tuple[str, ...]

    @property
    def bin(self) -> Path:
        return HOME / self.name / "bin"

    def install(self) -> None:
        stamp, wanted = HOME / self.name / "installed.txt", "\n".join(self.packages)
        if stamp.exists() and stamp.read_text() == wanted:
            return
        print(f"Installing {self.bin.parent}", flush=True)
        create = ["venv", "--allow-existing", "--python", sys.executable, str(self.bin.parent)]
        subprocess.run([*UV, *create], check=True)
        install = ["pip", "install", "--python", str(self.bin / "python"), *self.packages]
        subprocess.run([*UV, *install], check=True)
        stamp.write_text(wanted)

    def variables(self) -> dict[str, str]:
        """Return the variables of a process that runs in this environment."""
        # Without cached bytecode, each start of Galaxy's code takes many times as long.
        kept = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}
        path = f"{self.bin}{os.pathsep}{os.environ['PATH']}"
        return kept | {"PATH": path, "VIRTUAL_ENV": str(self.bin.parent)}


SERVER = Environment("server", ("galaxy==26.1.1", "galaxy-tool-shed==26.1.1"))
PULSAR = Environment("pulsar", ("pulsar-app[web]==0.16.0",))
PLANEMO = Environment("planemo", ("planemo==0.75.47",))
# Stands in for conda: the versions that the wrappers ask for, and no protally.
JOBS = Environment(
    "jobs",
    tuple(f"{name}=={version}" for name, version in requirements().items() if name != "python"),
)

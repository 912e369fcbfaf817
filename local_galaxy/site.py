"""Where a local Galaxy keeps its files, and how to reach it and its companions."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path
from secrets import token_hex
from typing import Self

from local_galaxy.processes import HOST, free_port

USER = "scientist@example.org"
PULSAR_USER = "pulsar@example.org"
SLURM_USER = "slurm@example.org"
_SAVED = "site.json"


@dataclass(frozen=True)
class Site:
    """`secret` is the administrator's key and every password."""

    folder: Path
    port: int = field(default_factory=free_port)
    pulsar_port: int = field(default_factory=free_port)
    shed_port: int = field(default_factory=free_port)
    secret: str = field(default_factory=lambda: token_hex(16))

    @property
    def url(self) -> str:
        return f"http://{HOST}:{self.port}"

    @property
    def shed_url(self) -> str:
        return f"http://{HOST}:{self.shed_port}"

    @property
    def workflows(self) -> Path:
        """The folder of the workflows as they were built for this server."""
        return self.folder / "workflows"

    @property
    def slurm_conf(self) -> Path:
        return self.folder / "slurm" / "slurm.conf"

    def save(self) -> None:
        self.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        (self.folder / _SAVED).write_text(json.dumps(asdict(self), default=str))

    @classmethod
    def load(cls, folder: Path) -> Self:
        saved = json.loads((folder / _SAVED).read_text())
        return cls(**saved | {"folder": folder})

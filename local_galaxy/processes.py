"""Starting a server on loopback, waiting for it, and stopping it with its children."""

import os
import signal
import socket
import subprocess
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from string import Template

from local_galaxy.environments import Environment

HOST = "127.0.0.1"
START_SECONDS = 900
STOP_SECONDS = 10
TEMPLATES = Path(__file__).with_name("config")


class ServerError(Exception):
    """A server did not do what the tests rely on."""


@dataclass(frozen=True)
class Server:
    process: subprocess.Popen[bytes]
    log: Path

    def wait_for(self, port: int) -> None:
        deadline = time.monotonic() + START_SECONDS
        while not is_listening(port):
            if self.process.poll() is not None or time.monotonic() > deadline:
                ending = self.log.read_text(errors="replace")[-3000:]
                raise ServerError(f"{self.log.stem} did not start; {self.log} ends:\n{ending}")
            time.sleep(0.5)


@contextmanager
def running(
    environment: Environment, command: list[str], log: Path, **variables: str
) -> Iterator[Server]:
    """Run a server in the folder of its log."""
    with log.open("wb") as sink:
        process = subprocess.Popen(
            command,
            cwd=log.parent,
            env=environment.variables() | variables,
            stdin=subprocess.DEVNULL,
            stdout=sink,
            stderr=sink,
            start_new_session=True,
        )
    try:
        yield Server(process, log)
    finally:
        process.terminate()
        with suppress(subprocess.TimeoutExpired):
            process.wait(STOP_SECONDS)
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


def configure(name: str, folder: Path, values: Mapping[str, object]) -> Path:
    """Fill in one of the templates in config/, and write it into `folder`."""
    folder.mkdir(parents=True, exist_ok=True)
    (folder / name).write_text(Template((TEMPLATES / name).read_text()).substitute(values))
    return folder / name


def is_listening(port: int) -> bool:
    with socket.socket() as client:
        return client.connect_ex((HOST, port)) == 0


def free_port() -> int:
    with socket.create_server((HOST, 0)) as probe:
        return int(probe.getsockname()[1])

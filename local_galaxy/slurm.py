"""A Slurm cluster of one node, where Slurm is installed."""

import getpass
import secrets
import shutil
import socket
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from ipaddress import ip_address

from local_galaxy.environments import SERVER
from local_galaxy.processes import configure, free_port, running
from local_galaxy.site import Site

PROGRAMS = ("munged", "slurmctld", "slurmd", "sbatch")


def can_run_slurm() -> bool:
    """Slurm listens at the address of the machine's name, which must therefore be loopback."""
    installed = all(map(shutil.which, PROGRAMS))
    return installed and ip_address(socket.gethostbyname(socket.gethostname())).is_loopback


@contextmanager
def slurm(site: Site) -> Iterator[None]:
    folder, ports = site.slurm_conf.parent, {"slurmctld": free_port(), "slurmd": free_port()}
    node = {"host": socket.gethostname().partition(".")[0], "user": getpass.getuser()}
    configure(site.slurm_conf.name, folder, node | ports | {"folder": folder})
    key = folder / "munge.key"
    key.touch(mode=0o600)
    key.write_bytes(secrets.token_bytes(128))
    # munged wants a socket that every user can reach. Without --force it refuses this private one.
    munge = ["munged", "--foreground", "--force", f"--socket={folder}/munge.socket"]
    munge += [f"--{kind}-file={folder}/munge.{kind}" for kind in ("key", "pid", "seed")]
    with ExitStack() as started:
        started.enter_context(running(SERVER, munge, folder / "munged.log"))
        for daemon, port in ports.items():
            log, conf = folder / f"{daemon}.log", str(site.slurm_conf)
            server = started.enter_context(running(SERVER, [daemon, "-D"], log, SLURM_CONF=conf))
            server.wait_for(port)
        yield

"""Galaxy with its Celery worker, Pulsar and the Tool Shed, each for the length of a `with`."""

import shutil
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import asdict
from xml.sax.saxutils import quoteattr

from local_galaxy.environments import HOME, JOBS, PULSAR, SERVER
from local_galaxy.processes import HOST, configure, running
from local_galaxy.site import USER, Site
from local_galaxy.suite import CHECKOUT, Wrapper, requirements, wrappers


@contextmanager
def galaxy(site: Site, *, personal: bool = False) -> Iterator[None]:
    """Start a Galaxy with none of our tools, and with no allow-list for their pages.

    A `personal` one has the checkout's tools and shows their pages, and needs no login.
    """
    SERVER.install()
    JOBS.install()
    config = _configure_galaxy(site, personal)
    web = ["galaxy-web", "--config", config, "--bind", f"{HOST}:{site.port}"]
    queues = "celery,galaxy.internal,galaxy.external"
    worker = f"celery --app galaxy.celery worker --pool threads --concurrency 2 --queues {queues}"
    variables = {"PYTHONPATH": str(CHECKOUT), "SLURM_CONF": str(site.slurm_conf)}
    with running(SERVER, web, site.folder / "galaxy.log", **variables) as server:
        server.wait_for(site.port)
        with running(SERVER, worker.split(), site.folder / "celery.log", GALAXY_CONFIG_FILE=config):
            yield


@contextmanager
def pulsar(site: Site) -> Iterator[None]:
    PULSAR.install()
    folder = site.folder / "pulsar"
    configure("pulsar.yml", folder, asdict(site))
    for part in ("tool-data", "test-data"):  # Pulsar's own copy of what the data tables name.
        shutil.copytree(CHECKOUT / part, folder / "reference" / part)
    config = configure("pulsar.ini", folder, asdict(site))
    with running(PULSAR, ["pulsar-serve", str(config)], folder / "pulsar.log") as server:
        server.wait_for(site.pulsar_port)
        yield


@contextmanager
def tool_shed(site: Site) -> Iterator[None]:
    folder = site.folder / "shed"
    config = str(configure("tool_shed.yml", folder, asdict(site) | {"user": USER}))
    factory = "tool_shed.webapp.fast_factory:factory"
    web = ["uvicorn", "--factory", factory, "--host", HOST, "--port", str(site.shed_port)]
    with running(SERVER, web, folder / "shed.log", TOOL_SHED_CONFIG_FILE=config) as server:
        server.wait_for(site.shed_port)
        yield


def write_toolbox(site: Site, offered: Iterable[Wrapper]) -> None:
    paths = (quoteattr(str(wrapper.path)) for wrapper in offered)
    entries = "\n".join(f"        <tool file={path}/>" for path in paths)
    configure("tool_conf.xml", site.folder, {"wrappers": entries})


def _configure_galaxy(site: Site, personal: bool) -> str:
    site.save()
    offered = wrappers() if personal else []
    write_toolbox(site, offered)
    configure("tool_sheds_conf.xml", site.folder, asdict(site))
    python = site.folder / "dependencies" / "python" / requirements()["python"]
    configure("env.sh", python, {"jobs_bin": JOBS.bin, "caches": HOME / "caches"})
    (site.folder / "sanitize_allowlist.txt").write_text("\n".join(tool.id for tool in offered))
    for name in ("galaxy", "queue", "results"):
        # In the default mode, the many readers and the writers would wait for each other.
        with closing(sqlite3.connect(site.folder / f"{name}.sqlite")) as database:
            database.execute("PRAGMA journal_mode=WAL")
    values = {
        "user": USER,
        "single_user": USER if personal else "null",
        "data_tables": CHECKOUT / "tool_data_table_conf.xml.test",
        "checkout": CHECKOUT,
    }
    return str(configure("galaxy.yml", site.folder, asdict(site) | values))

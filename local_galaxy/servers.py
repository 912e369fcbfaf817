"""Galaxy with its Celery worker, Pulsar and the Tool Shed, each for the length of a `with`."""

import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import asdict
from xml.sax.saxutils import quoteattr

from local_galaxy.environments import HOME, JOBS, PULSAR, SERVER
from local_galaxy.processes import HOST, configure, running
from local_galaxy.site import USER, Site
from local_galaxy.suite import CHECKOUT, TOOLS, Wrapper, requirements, wrappers


@contextmanager
def galaxy(site: Site, *, single_user: bool = False) -> Iterator[None]:
    """With `single_user`, the browser needs no login."""
    SERVER.install()
    JOBS.install()
    config = _configure_galaxy(site, single_user)
    web = ["galaxy-web", "--config", config, "--bind", f"{HOST}:{site.port}"]
    queues = "celery,galaxy.internal,galaxy.external"
    worker = f"celery --app galaxy.celery worker --pool threads --concurrency 4 --queues {queues}"
    with running(SERVER, web, site.folder / "galaxy.log", PYTHONPATH=str(CHECKOUT)) as server:
        server.wait_for(site.port)
        with running(SERVER, worker.split(), site.folder / "celery.log", GALAXY_CONFIG_FILE=config):
            yield


@contextmanager
def pulsar(site: Site) -> Iterator[None]:
    PULSAR.install()
    folder = site.folder / "pulsar"
    configure("pulsar.yml", folder, asdict(site))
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
    paths = (quoteattr(str(wrapper.inside(site.tools).path)) for wrapper in offered)
    entries = "\n".join(f"        <tool file={path}/>" for path in paths)
    configure("tool_conf.xml", site.folder, {"wrappers": entries})


def _configure_galaxy(site: Site, single_user: bool) -> str:
    site.save()
    write_toolbox(site, wrappers())
    configure("tool_sheds_conf.xml", site.folder, asdict(site))
    python = site.folder / "dependencies" / "python" / requirements()["python"]
    configure("env.sh", python, {"jobs_bin": JOBS.bin, "caches": HOME / "caches"})
    allowed = "\n".join(wrapper.id for wrapper in wrappers())
    (site.folder / "sanitize_allowlist.txt").write_text(allowed)
    for name in ("galaxy", "queue", "results"):
        # In the default mode, the many readers and the writers would wait for each other.
        with closing(sqlite3.connect(site.folder / f"{name}.sqlite")) as database:
            database.execute("PRAGMA journal_mode=WAL")
    suite = CHECKOUT if site.tools == TOOLS else site.tools
    values = {
        "user": USER,
        "single_user": USER if single_user else "null",
        "data_tables": suite / "tool_data_table_conf.xml.test",
    }
    return str(configure("galaxy.yml", site.folder, asdict(site) | values))

"""Extracting XICs: from two tiny runs with nothing cached, up to a run of 20 million peaks."""

import shutil
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from benchmarks.measure import PROTALLY, Bench, Cost, Row, measure, typical
from simulation import lcms_xml
from simulation.lcms import Instrument, make_peptides, record
from simulation.lcms_studies import SMALL, write_dilution_series

LARGE = Instrument(scans=4000, seconds_per_scan=1.8, noise_peaks=2500, background_ions=200)
LARGE_PEPTIDES = 170_000
ROUNDS = 3


def rows(bench: Bench) -> Iterator[Row]:
    yield tiny_runs(bench.folder / "xic-tiny")
    yield from one_run(bench.folder / "xic-extraction", share=0.1, biosaur2=None)
    yield from one_run(bench.folder / "xic-extraction", share=1, biosaur2=bench.biosaur2)


def tiny_runs(folder: Path) -> Row:
    """Start as a Galaxy job does, with neither numba's cache nor matplotlib's."""
    runs, cache, costs = folder / "runs", folder / "cache", []
    write_dilution_series(runs, 6, 6, 1, (100, 400), SMALL, drift=9)
    fresh = ("env", f"NUMBA_CACHE_DIR={cache}", f"MPLCONFIGDIR={cache}")
    for _ in range(ROUNDS):
        shutil.rmtree(cache, ignore_errors=True)
        costs.append(measure(*fresh, PROTALLY, "xic", runs, "--psms", runs, "-o", folder / "out"))
    return Row("xic, two tiny runs, with nothing cached", typical(costs))


def one_run(folder: Path, share: float, biosaur2: Path | None) -> Iterator[Row]:
    """Take turns with the peer, so that a slow spell of the machine hits both."""
    run, peaks = write_run(folder, share)
    cache, table = folder / "compiled", folder / "xics.tsv"
    command = ("env", f"NUMBA_CACHE_DIR={cache}", PROTALLY, "xic-extract", run, "-o", table)
    ways = {"compiling first": "2", "two cores": "2", "one core": "1"}
    costs: dict[str, list[Cost]] = defaultdict(list)
    for _ in range(ROUNDS):
        if biosaur2:
            costs["biosaur2"].append(measure(biosaur2, run))
        shutil.rmtree(cache, ignore_errors=True)
        for way, threads in ways.items():
            costs[way].append(measure(*command, "--threads", threads))
    usual = {way: typical(found) for way, found in costs.items()}
    with table.open() as lines:
        found = f"{sum(1 for _ in lines) - 1:,} XICs"
    for way in ways:
        beside = ["biosaur2", "one core"] if way == "two cores" else ["biosaur2"]
        peers = {name: usual[name] for name in beside if name in usual}
        yield Row(f"xic-extract, {peaks / 1e6:.1f} million peaks, {way}", usual[way], peers, found)


def write_run(folder: Path, share: float) -> tuple[Path, int]:
    """Write this share of the large run's scans and peptides."""
    rng, instrument = np.random.default_rng(6), replace(LARGE, scans=round(share * LARGE.scans))
    peptides = make_peptides(rng, round(share * LARGE_PEPTIDES), instrument.duration)
    spectra = record(rng, peptides, instrument)
    folder.mkdir(parents=True, exist_ok=True)
    with (folder / "run.mzML").open("w") as file:
        file.writelines(lcms_xml.mzml(spectra))
    return folder / "run.mzML", sum(len(spectrum.mz) for spectrum in spectra)

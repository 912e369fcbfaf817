"""XICs: extracting 20 million peaks, grouping 472 runs, and accuracy on simulated studies."""

import shutil
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.measure import PROTALLY, Bench, Cost, Row, measure, typical
from protally.files.sheets.tsv import write_table
from protally.tables.identifications import ACCEPTED, PSMS
from protally.tables.xics import XICS
from simulation import lcms_xml
from simulation.lcms import Instrument, drifted, make_peptides, record
from simulation.lcms_scoring import log_log_fits, match_pairs
from simulation.lcms_studies import LABELLINGS, write_dilution_series, write_labelled_run

LARGE = Instrument(scans=4000, seconds_per_scan=1.8, noise_peaks=2500, background_ions=200)
LARGE_PEPTIDES = 170_000
ROUNDS = 5
RUNS, XICS_PER_RUN, PSMS_PER_RUN, IONS, LONE_XICS = 472, 30_000, 1_000, 36_000, 3_000


def rows(bench: Bench) -> Iterator[Row]:
    yield from extraction(bench)
    yield from grouping(bench.folder / "xic-grouping")
    yield from dilution_series(bench.folder / "xic-dilution")
    yield from pairing(bench.folder / "xic-labelled")


def extraction(bench: Bench) -> Iterator[Row]:
    """Take turns with the peer, so that a slow spell of the machine hits both."""
    folder = bench.folder / "xic-extraction"
    run, peaks = _write_large_run(folder)
    cache, table = folder / "compiled", folder / "xics.tsv"
    command = ("env", f"NUMBA_CACHE_DIR={cache}", PROTALLY, "xic-extract", run, "-o", table)
    ways = {"compiling first": (), "compiled": (), "compiled, one core": ("--threads", "1")}
    costs: dict[str, list[Cost]] = defaultdict(list)
    for _ in range(ROUNDS):
        if bench.biosaur2:
            costs["biosaur2"].append(measure(bench.biosaur2, run))
        shutil.rmtree(cache, ignore_errors=True)
        for way, options in ways.items():
            costs[way].append(measure(*command, *options))
    peers = {"biosaur2": typical(costs["biosaur2"])} if bench.biosaur2 else {}
    found = f"{len(_read(table, ['xic'])):,} XICs"
    for way in ways:
        task = f"xic-extract, {peaks / 1e6:.1f} million peaks, {way}"
        yield Row(task, typical(costs[way]), peers, found)


def grouping(folder: Path) -> Iterator[Row]:
    tables = _write_xic_tables(folder)
    groups = folder / "groups.tsv"
    cost = measure(PROTALLY, "xic-group", *tables, "--psms", folder / "psms.tsv", "-o", groups)
    # An XIC's number is that of its ion, so the table tells whether it is in its ion's group.
    found = _read(groups, ["group", "xic"]).loc[lambda rows: rows["xic"] < IONS]
    together = found.value_counts().groupby("xic").max().sum() / len(found)
    result = f"{together:.1%} of XICs in their ion's group"
    yield Row(f"xic-group, {RUNS} runs of {XICS_PER_RUN:,} XICs", cost, result=result)
    cost = measure(PROTALLY, "xic-quantify", groups, "-o", folder / "abundance.tsv")
    yield Row("xic-quantify, the same", cost)


def dilution_series(folder: Path) -> Iterator[Row]:
    truth = write_dilution_series(folder, seed=2009)
    for method in ("fit", "best-group"):
        results = folder.with_name(f"{folder.name}-{method}")
        cost = measure(PROTALLY, "xic", folder, "--psms", folder, "--method", method, "-o", results)
        fits = log_log_fits(_read(results / "abundance.tsv"), truth)
        r2, slope = (f"{fits[key].min():.3f} to {fits[key].max():.3f}" for key in ("r2", "slope"))
        task = f"xic --method {method}, six proteins diluted over 18 runs"
        yield Row(task, cost, result=f"log-log R² {r2}, slope {slope}")


def pairing(folder: Path) -> Iterator[Row]:
    """Pair without identifications, in a sample as simple as the paper's and in a crowded one."""
    for proteins, labels in ((3, ["D5-propionyl"]), (60, list(LABELLINGS))):
        for label in labels:
            truth = write_labelled_run(folder / "run.mzML", 2009, label, proteins)
            cost = measure(PROTALLY, "xic", folder / "run.mzML", "--label", label, "-o", folder)
            pairs = _read(folder / "pairs.tsv")
            right = match_pairs(pairs, truth)
            recall = right["known"].nunique() / len(truth)
            result = f"recall {recall:.1%}, precision {right['found'].nunique() / len(pairs):.1%}"
            yield Row(f"xic --label {label}, {len(truth)} pairs", cost, result=result)


def _read(path: Path, columns: list[str] | None = None) -> pd.DataFrame:
    return pd.read_csv(path, sep="\t", usecols=columns)


def _write_large_run(folder: Path) -> tuple[Path, int]:
    rng = np.random.default_rng(6)
    spectra = record(rng, make_peptides(rng, LARGE_PEPTIDES, LARGE.duration), LARGE)
    folder.mkdir(parents=True, exist_ok=True)
    with (folder / "large.mzML").open("w") as file:
        file.writelines(lcms_xml.mzml(spectra))
    return folder / "large.mzML", sum(len(spectrum.mz) for spectrum in spectra)


def _write_xic_tables(folder: Path) -> list[Path]:
    """Write runs in which every XIC is monoisotopic, so that none can be left out."""
    rng = np.random.default_rng(472)
    ions = make_peptides(rng, IONS + 10 * LONE_XICS, LARGE.duration)
    ions["proteins"] = "P" + (ions.index // 10).astype("str")
    folder.mkdir(parents=True, exist_ok=True)
    tables, psms = [], []
    for number in range(1, RUNS + 1):
        common = ions[:IONS].sample(XICS_PER_RUN - LONE_XICS, random_state=rng)
        lone = ions[IONS:].sample(LONE_XICS, random_state=rng)
        lone = lone.assign(time=rng.uniform(0, LARGE.duration, LONE_XICS))
        xics = _as_xics(rng, pd.concat([common, lone])).assign(run=f"run_{number}")
        tables.append(folder / f"run_{number}.tsv")
        write_table(XICS.conform(xics.sort_values("mz")), tables[-1])
        psms.append(xics[xics["xic"] < IONS // 3].head(PSMS_PER_RUN))
    found = pd.concat(psms, ignore_index=True)
    found = found.assign(experiment=found["run"], spectrum=found.index, status=ACCEPTED)
    found = found.rename(columns={"apex": "retention_time", "mz": "precursor_mz"})
    write_table(PSMS.conform(found), folder / "psms.tsv")
    return tables


def _as_xics(rng: np.random.Generator, ions: pd.DataFrame) -> pd.DataFrame:
    apex = drifted(rng, ions["time"].to_numpy(), LARGE.duration, 90).round(3)
    mz = ions["mz"] * (1 + 1e-6 * rng.normal(rng.normal(0, 2), 1.5, len(ions)))
    height = (ions["height"] * rng.lognormal(0, 0.25, len(ions))).round()
    return ions.assign(
        xic=ions.index,
        mz=mz.round(6),
        start=(apex - 12).round(3),
        end=(apex + 20).round(3),
        apex=apex,
        area=14 * height,
        height=height,
        signal_to_noise=(height / LARGE.floor).round(2),
        isotope=0,
        monoisotopic_mz=mz.round(6),
        width=14,
        peaks=17,
        mz_spread=1.5,
        shape=";".join(["50"] * 20),
    )

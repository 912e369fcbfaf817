"""XICs: grouping 472 runs, and accuracy on simulated studies."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.extraction import LARGE
from benchmarks.measure import PROTALLY, Bench, Row, growth, measure
from protally.files.sheets.tsv import write_table
from protally.tables.identifications import ACCEPTED, PSMS
from protally.tables.xics import XICS
from protally.xic.pairs.labels import KNOWN_LABELS
from simulation.lcms import drifted, make_peptides
from simulation.lcms_scoring import log_log_fits, match_pairs
from simulation.lcms_studies import LABELLINGS, write_dilution_series, write_labelled_run

RUNS, XICS_PER_RUN, PSMS_PER_RUN, IONS, LONE_XICS = 472, 30_000, 1_000, 36_000, 3_000
PAIRED_XICS = 100_000


def rows(bench: Bench) -> Iterator[Row]:
    yield from grouping(bench.folder / "xic-grouping")
    yield from dilution_series(bench.folder / "xic-dilution")
    yield from pairing(bench.folder / "xic-labelled")
    yield pairing_growth(bench.folder / "xic-pairing")


def grouping(folder: Path) -> Iterator[Row]:
    """Grow the runs, and then their XICs, tenfold."""
    for runs, scale in ((RUNS // 10, 1), (RUNS // 100, 1), (RUNS // 100, 10), (RUNS, 1)):
        tables, groups = _write_xic_tables(folder, runs, scale), folder / "groups.tsv"
        cost = measure(PROTALLY, "xic-group", *tables, "--psms", folder / "psms.tsv", "-o", groups)
        # An XIC's number is that of its ion, so the table tells whether it is in its ion's group.
        found = _read(groups, ["group", "xic"])
        found = found[found["xic"] < scale * IONS]
        together = found.value_counts().groupby("xic").max().sum()
        share = together / (runs * scale * (XICS_PER_RUN - LONE_XICS))
        task = f"xic-group, {runs} runs of {scale * XICS_PER_RUN:,} XICs"
        yield Row(task, cost, result=f"{share:.1%} of XICs in their ion's group")
        cost = measure(PROTALLY, "xic-quantify", groups, "-o", folder / "abundance.tsv")
        yield Row("xic-quantify, the same", cost)
        names = [table.stem for table in tables]
        design = pd.DataFrame({"run": names, "experiment": names, "condition": np.arange(runs) % 2})
        write_table(design, folder / "design.tsv")
        export = ("msstats-export", groups, "--design", "design.tsv", "-o", "msstats.csv")
        yield Row("msstats-export, the same", measure(PROTALLY, *export, cwd=folder))


def dilution_series(folder: Path) -> Iterator[Row]:
    truth = write_dilution_series(folder, seed=2009)
    for method in ("weighted", "best-group"):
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


def pairing_growth(folder: Path) -> Row:
    """Pair runs in which every ion is light and heavy. More XICs also crowd the same m/z."""
    rng, costs = np.random.default_rng(8), []
    folder.mkdir(parents=True, exist_ok=True)
    for runs, xics in ((1, PAIRED_XICS), (1, 10 * PAIRED_XICS), (10, PAIRED_XICS)):
        light = _as_xics(rng, make_peptides(rng, xics // 2, LARGE.duration))
        heavy = light.assign(mz=(light["mz"] + KNOWN_LABELS["Lys8"].shift / light["charge"]))
        both = pd.concat([light, heavy]).sort_values("mz").assign(xic=range(xics))
        tables = [folder / f"run_{number}.tsv" for number in range(runs)]
        for table in tables:
            write_table(XICS.conform(both.assign(run=table.stem)), table)
        labels = ("--label", "Lys8,Arg10")
        costs.append(measure(PROTALLY, "xic-pair", *tables, *labels, "-o", folder / "pairs.tsv"))
    usual, more_xics, more_runs = costs
    factors = growth(usual, {"XICs": more_xics, "runs": more_runs})
    return Row(f"xic-pair, one run of {PAIRED_XICS:,} XICs", usual, result=factors)


def _read(path: Path, columns: list[str] | None = None) -> pd.DataFrame:
    return pd.read_csv(path, sep="\t", usecols=columns)


def _write_xic_tables(folder: Path, runs: int, scale: int) -> list[Path]:
    """Write runs in which every XIC is monoisotopic, so that none can be left out."""
    rng = np.random.default_rng(472)
    shared, alone = scale * IONS, scale * LONE_XICS
    ions = make_peptides(rng, shared + 10 * alone, LARGE.duration)
    ions["proteins"] = "P" + (ions.index // 10).astype("str")
    folder.mkdir(parents=True, exist_ok=True)
    tables, psms = [], []
    for number in range(1, runs + 1):
        common = ions[:shared].sample(scale * XICS_PER_RUN - alone, random_state=rng)
        lone = ions[shared:].sample(alone, random_state=rng)
        lone = lone.assign(time=rng.uniform(0, LARGE.duration, alone))
        xics = _as_xics(rng, pd.concat([common, lone])).assign(run=f"run_{number}")
        tables.append(folder / f"run_{number}.tsv")
        write_table(XICS.conform(xics.sort_values("mz")), tables[-1])
        psms.append(xics[xics["xic"] < shared // 3].head(scale * PSMS_PER_RUN))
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

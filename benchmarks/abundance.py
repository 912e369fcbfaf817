"""Protein abundances beside directLFQ and Triqler: on the ions of iPRG 2016, and on 100 runs.

The peers are run by the Python of `--lfq-python`, in which `directlfq` and `triqler` are installed.
The real ions are found through PROTALLY_REFERENCE_DATA.
"""

import os
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.measure import PROTALLY, Bench, Cost, Row, measure
from protally.abundance.inputs import read_ions
from protally.abundance.proteins import infer_from_ions, with_proteins
from protally.files.sheets.tsv import write_table
from protally.tables.compact import expanded
from simulation.ions import IonStudy, simulate

LARGE = IonStudy(proteins=10_000, ions=100_000, replicates=50)
SETTINGS = (
    "",
    "--shared-peptides ignore",
    "--method maxlfq",
    "--method top3",
    "--method best-group",
)
_DIRECTLFQ = (
    "import sys, directlfq.lfq_manager as lfq;"
    "lfq.run_lfq(sys.argv[1], compile_normalized_ion_table=False)"
)
_POOLS = {"poolA": "C", "poolB": "B"}  # The runs that hold this pool alone. Runs A hold both.


def rows(bench: Bench) -> Iterator[Row]:
    (folder := bench.folder / "abundance").mkdir(exist_ok=True)
    if reference := os.environ.get("PROTALLY_REFERENCE_DATA"):
        yield from iprg(Path(reference) / "iprg2016/ionquant/combined_ion.tsv", folder, bench)
    yield large(folder, bench)


def iprg(ions: Path, folder: Path, bench: Bench) -> Iterator[Row]:
    found = {f"xic-quantify {words}".strip(): _ours(ions, folder, words) for words in SETTINGS}
    if bench.lfq_python:
        found["directLFQ"] = _directlfq(bench.lfq_python, ions, folder)
        found["Triqler"] = _triqler(bench.lfq_python, ions, folder)
    for name, (cost, logs) in found.items():
        errors = (
            (_mean(logs, "A") - _mean(logs, alone)).filter(like=pool)
            for pool, alone in _POOLS.items()
        )
        yield Row(f"{name}, iPRG 2016", cost, result=_judge(logs, pd.concat(errors)))


def large(folder: Path, bench: Bench) -> Row:
    table, truth = simulate(LARGE)
    write_table(table, ions := folder / "large.tsv")
    del table

    def judge(logs: pd.DataFrame) -> str:
        return _judge(logs, _mean(logs, "treated") - _mean(logs, "control") - truth)

    cost, logs = _ours(ions, folder, "")
    peers, result = {}, judge(logs)
    if bench.lfq_python:
        peers["directLFQ"], logs = _directlfq(bench.lfq_python, ions, folder)
        result += f". directLFQ: {judge(logs)}"
    return Row(
        f"xic-quantify, {LARGE.ions:,} ions x {2 * LARGE.replicates} runs", cost, peers, result
    )


def _mean(logs: pd.DataFrame, start: str) -> pd.Series:
    return logs.filter(regex=f"^{start}").mean(axis=1)


def _judge(logs: pd.DataFrame, errors: pd.Series) -> str:
    """Describe errors of log2 ratios. Those about their median leave out the normalisation's."""
    errors = errors.dropna()
    centred = (errors - errors.median()).abs()
    return (
        f"{logs.notna().any(axis=1).sum():,} proteins; {(errors.abs() > 1).sum()} of "
        f"{len(errors):,} ratios off by two-fold ({(centred > 1).sum()} about the median); "
        f"median {errors.median():.2f}, robust SD {1.4826 * centred.median():.3f}, "
        f"SD {errors.std():.2f}"
    )


def _log2(abundances: pd.DataFrame) -> pd.DataFrame:
    return abundances.where(abundances > 0).apply(np.log2)


def _ours(ions: Path, folder: Path, words: str) -> tuple[Cost, pd.DataFrame]:
    out = folder / "abundance.tsv"
    cost = measure(PROTALLY, "xic-quantify", ions, *words.split(), "-o", out)
    table = pd.read_csv(out, sep="\t")
    return cost, _log2(table.pivot(index="protein", columns="experiment", values="abundance"))


def _unique_ions(ions: Path) -> pd.DataFrame:
    """Neither peer uses shared peptides, so both get the unique ones under our protein names."""
    table = read_ions(ions).query("not contaminant")
    table = with_proteins(table, infer_from_ions(table, None, inferred=False))
    table = table.rename(columns={"ion": "group", "intensity": "area"})
    lists = table["proteins"].cat.categories
    return table[table["proteins"].isin(lists[(lists != "") & ~lists.str.contains(";")])]


def _directlfq(python: Path, ions: Path, folder: Path) -> tuple[Cost, pd.DataFrame]:
    wide = _unique_ions(ions).pivot(index=["proteins", "group"], columns="run", values="area")
    given = folder / "ions.aq_reformat.tsv"
    write_table(wide.fillna(0).rename(columns=str).reset_index(names=["protein", "ion"]), given)
    cost = measure(python, "-c", _DIRECTLFQ, given)
    return cost, _log2(pd.read_csv(f"{given}.protein_intensities.tsv", sep="\t", index_col=0))


def _triqler(python: Path, ions: Path, folder: Path) -> tuple[Cost, pd.DataFrame]:
    """Triqler needs scores and decoys, which a filtered table lacks, so they are made up."""
    found, random = expanded(_unique_ions(ions)), np.random.default_rng(1)
    targets = pd.DataFrame(
        {
            "run": found["run"],
            "condition": found["run"].str[0],
            "charge": found["charge"],
            "searchScore": random.normal(8, 1, len(found)),
            "intensity": found["area"],
            "peptide": found["modified_peptide"],
            "proteins": found["proteins"],
        }
    )
    decoys = targets[found["group"] % 10 == 0]
    decoys = decoys.assign(
        # Its protein FDR needs a few decoys that pass.
        searchScore=decoys["searchScore"] - 8 * (found["group"] % 200 != 0),
        peptide="X" + decoys["peptide"],
        proteins="decoy_X" + decoys["proteins"],
    )
    write_table(pd.concat([targets, decoys]), given := folder / "triqler.tsv")
    cost = measure(python, "-m", "triqler", given, "--out_file", "proteins.tsv", cwd=folder)
    lines = (folder / "proteins.1vs2.tsv").read_text().splitlines()
    width = lines[0].count("\t")  # The peptides spill over from the last column.
    header, *cells = (line.split("\t")[:width] for line in lines)
    table = pd.DataFrame(cells, columns=header).set_index("protein").filter(like=":").astype(float)
    table = table[~table.index.str.startswith("decoy_")]
    return cost, _log2(table.rename(columns=lambda name: name.rpartition(":")[2]))

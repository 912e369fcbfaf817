"""Tables of ion intensities with known protein amounts, written as FragPipe writes them.

Weak ions are noisier and more often missing. A few areas are interfered with, a few are of a wrong
and weak peak, and a few ions belong to another protein. Pairs of proteins share peptides.
"""

from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from protally.files.sheets.tsv import write_table

_RESIDUES = np.array(list("ADEFGHLNQSTVWY"))
_USUAL_LOG2, _FLOOR_LOG2 = 25, 21


@dataclass(frozen=True)
class IonStudy:
    """The first proteins are the `changed` share, by `log2_change` give or take `spread`."""

    proteins: int = 400
    ions: int = 3200
    replicates: int = 3
    changed: float = 0.2
    log2_change: float = 2.0
    spread: float = 0.5
    loading_sd: float = 0.3
    shared: float = 0.15
    faults: float = 0.02
    seed: int = 1


class Simulated(NamedTuple):
    """The ion table, and each protein's true log2 fold change, treated over control."""

    table: pd.DataFrame
    truth: pd.Series


def simulate(study: IonStudy) -> Simulated:
    random = np.random.default_rng(study.seed)
    names = pd.Index([f"P{number + 1:05}" for number in range(study.proteins)])
    runs = [f"{kind}_{n + 1}" for kind in ("control", "treated") for n in range(study.replicates)]
    changes = random.normal(study.log2_change, study.spread, study.proteins)
    changes[round(study.changed * study.proteins) :] = 0
    logs = np.outer(changes, np.repeat([0, 1], study.replicates))
    amounts = np.exp2(logs + random.normal(_USUAL_LOG2, 1.5, (study.proteins, 1)))

    sizes = random.lognormal(0, 0.8, study.proteins)
    further = random.choice(study.proteins, study.ions - study.proteins, p=sizes / sizes.sum())
    own = np.r_[np.arange(study.proteins), further]
    partner = study.proteins - 1 - own  # A changed protein's is mostly unchanged.
    is_shared = (random.random(study.ions) < study.shared) & (np.arange(study.ions) >= len(names))
    is_shared &= partner != own
    is_wrong = random.random(study.ions) < study.faults
    source = np.where(is_wrong, random.integers(study.proteins, size=study.ions), own)
    logs = np.log2(amounts[source] + is_shared[:, None] * amounts[partner])
    logs += random.normal(0, 1.5, (study.ions, 1)) + random.normal(0, study.loading_sd, len(runs))
    areas = _measure(random, logs, study.faults)

    peptides = ["".join(row) + "K" for row in random.choice(_RESIDUES, (study.ions, 11))]
    about = {
        "Peptide Sequence": peptides,
        "Modified Sequence": peptides,
        "Charge": 2,
        "Protein": names[own],
        "Mapped Proteins": np.where(is_shared, names[partner], ""),
    }
    kinds = np.where(areas > 0, random.random(areas.shape) < 0.2, 2)
    words = ["MS/MS", "MBR", "unmatched"]
    of_runs = {f"{run} Intensity": column for run, column in zip(runs, areas.T, strict=True)}
    types = {
        f"{run} Match Type": pd.Categorical.from_codes(column, pd.Index(words))
        for run, column in zip(runs, kinds.T, strict=True)
    }
    return Simulated(pd.DataFrame(about | of_runs | types), pd.Series(changes, names))


def _measure(random: np.random.Generator, logs: np.ndarray, faults: float) -> np.ndarray:
    logs = logs + random.normal(0, 0.12 + 0.5 / (1 + np.exp2(logs - _FLOOR_LOG2 - 1)))
    luck = random.random(logs.shape)
    logs[luck < faults] += random.uniform(0.5, 4, np.count_nonzero(luck < faults))
    mistaken = luck > 1 - faults
    logs[mistaken] = random.normal(_FLOOR_LOG2 + 1, 1, np.count_nonzero(mistaken))
    seen = (logs > random.normal(_FLOOR_LOG2, 1, logs.shape)) & (random.random(logs.shape) > 0.05)
    # Whole thousands are alike on every processor.
    return np.where(seen, np.exp2(logs).round(-3), 0)


def write_test_data(folder: Path) -> None:
    table, truth = simulate(IonStudy(proteins=40, ions=240))
    (folder := folder / "ions").mkdir(exist_ok=True)
    write_table(table, folder / "combined_ion.tsv")
    holders = pd.concat([table["Protein"], table["Mapped Proteins"]])
    sequences = pd.concat([table["Peptide Sequence"]] * 2).groupby(holders.to_numpy()).sum()
    records = (f">{name} Simulated protein\nMK{sequences[name]}\n" for name in truth.index)
    (folder / "proteins.fasta").write_text("".join(records))
    (folder / "reference.txt").write_text("".join(f"{name}\n" for name in truth.index[-5:]))
    runs = table.filter(like=" Intensity").columns.str.removesuffix(" Intensity")
    design = pd.DataFrame(
        {"experiment": runs, "condition": runs.str.replace(r"_.*", "", regex=True)}
    )
    write_table(design, folder / "design.tsv")

"""Tables of counts and abundances with a known truth, for the analyses."""

from pathlib import Path

import numpy as np
import pandas as pd
from numpy.random import Generator

from protally.counting.nsaf import add_nsaf
from protally.files.sheets.tsv import write_table
from protally.tables.counts import COUNTS

# Of the ring, RNG2 has isoforms, RNG3 two copies, RNG4 half its due, and RNG5 is never seen.
RING = pd.DataFrame(
    {
        "complex": ["Ring"] * 6 + ["Chaperone"] * 2,
        "protein": ["RNG1", "RNG2A", "RNG2B", "RNG3", "RNG4", "RNG5", "CHP1", "CHP2"],
        "subunit": ["RNG1", "RNG2", "RNG2", "RNG3", "RNG4", "RNG5", "CHP1", "CHP2"],
        "copies": [1, 1, 1, 2, 1, 1, 1, 1],
    }
)
RING_MOLES = np.array([1, 0.75, 0.25, 2, 0.5, 0, 0.1, 0.1])


def draw_counts(rng: Generator, means: np.ndarray, dispersion: float | np.ndarray) -> np.ndarray:
    """Negative binomial counts, whose variance is mean + dispersion x mean^2."""
    return np.asarray(rng.poisson(rng.gamma(1 / dispersion, dispersion * means)))


def two_conditions(
    rng: Generator, proteins: int, replicates: int, *, typical: float = 10, changed: int = 0
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Return expected quantities, and their design. The first `changed` rise or fall fourfold."""
    conditions = np.repeat(["control", "treated"], replicates)
    names = [f"{condition}_{n % replicates + 1}" for n, condition in enumerate(conditions)]
    depths = rng.lognormal(0, 0.2, len(names))
    means = typical * rng.lognormal(0, 1.3, (proteins, 1)) * depths
    means[:changed, replicates:] *= np.resize([4, 1 / 4], (changed, 1))
    index = pd.Index([f"P{number:05d}" for number in range(proteins)], name="protein")
    design = pd.DataFrame({"experiment": names, "condition": conditions})
    return pd.DataFrame(means, index, names), design


def counts_table(rng: Generator, means: pd.DataFrame, lengths: np.ndarray) -> pd.DataFrame:
    """Return a whole counts table, in which every tenth protein shares spectra."""
    proteins, experiments = means.shape
    own = draw_counts(rng, means.to_numpy(), 0.05)
    unique = rng.binomial(own, np.where(np.arange(proteins) % 10 == 9, 0.5, 1)[:, None])
    rows = np.repeat(np.arange(proteins), experiments)
    table = pd.DataFrame(
        {
            "protein": means.index[rows],
            "experiment": np.tile(means.columns, proteins),
            "length": lengths[rows],
            "total_spectra": (3 * own - 2 * unique).ravel(),
            "unique_spectra": unique.ravel(),
            "adjusted_spectra": own.ravel(),
            "description": ("Simulated protein " + means.index)[rows],
        }
    )
    return add_nsaf(COUNTS.conform(table), None)


def write_test_data(folder: Path) -> None:
    """A ring spiked into a lysate at rising amounts."""
    rng = np.random.default_rng(7)
    amounts = np.repeat([0, 1, 2, 4, 8], 2)
    names = [f"spike_{amount}{'ab'[n % 2]}" for n, amount in enumerate(amounts)]
    design = pd.DataFrame({"experiment": names, "amount": amounts, "control": amounts == 0})
    design["condition"] = [f"amount {amount}" for amount in amounts]
    lysate = pd.DataFrame(
        {"protein": [f"LYS{n + 1}" for n in range(60)], "amount": np.resize([1, 4, 16, 64], 60)}
    )
    moles = np.vstack([3 * np.outer(RING_MOLES, amounts), np.outer(lysate["amount"], amounts >= 0)])
    lengths = rng.integers(150, 900, len(moles))
    weights = moles * lengths[:, None]
    proteins = pd.Index([*RING["protein"], *lysate["protein"]])
    means = pd.DataFrame(6000 * weights / weights.sum(axis=0), proteins, names)
    tables = {
        "counts": counts_table(rng, means[means.any(axis="columns")], lengths[moles.any(axis=1)]),
        "design": design,
        "complexes": RING,
        "standard": lysate,
    }
    (folder / "spike").mkdir(exist_ok=True)
    for name, table in tables.items():
        write_table(table, folder / "spike" / f"{name}.tsv")

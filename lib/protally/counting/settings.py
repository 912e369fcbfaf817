"""The settings of the counting steps, with their defaults. Light enough for `--help`."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class ProteinCriteria:
    """Which entries of a group table are reported. `fdr` replaces the three probability cuts."""

    min_combined_probability: float = 0.9
    min_experiment_probability: float = 0.0
    min_best_peptide_probability: float = 0.99
    fdr: float | None = None
    min_peptides: int = 1
    min_unique_peptides: int = 0
    min_runs_for_one_peptide: int = 1
    contaminant_prefixes: tuple[str, ...] = ()
    contaminants: tuple[str, ...] = ()
    control_proteins: Literal["keep", "flag", "remove"] = "keep"


@dataclass(frozen=True)
class Sharing:
    """How spectra are counted and shared."""

    round_shares: bool = False
    min_experiment_peptide_probability: float = 0.0
    keep_decoys: bool = False

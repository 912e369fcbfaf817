"""The settings of the XIC steps, with their defaults. Light enough for `--help`."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Extraction:
    """How peaks become XICs. Without `ppm`, the tolerance follows the run's own precision."""

    ppm: float | None = None
    scans: int = 3
    min_neighbours: int = 3
    min_peaks: int = 4
    min_intensity: float = 0.0
    valley: float = 0.6
    max_charge: int = 6


@dataclass(frozen=True)
class Grouping:
    """How runs are aligned and grouped. Tolerances that are not given follow from the data."""

    ppm: float | None = None
    time_tolerance: float | None = None
    max_shift: float = 600.0
    min_runs: int = 1
    reference: str | None = None
    transfer_fdr: float = 0.01


@dataclass(frozen=True)
class Pairing:
    """How light and heavy XICs are paired, and pairs become protein ratios."""

    ppm: float | None = None
    max_labels: int = 3
    min_pairs: int = 2

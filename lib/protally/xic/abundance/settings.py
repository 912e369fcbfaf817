"""How ions become protein abundances. Light enough for `--help`."""

from dataclasses import dataclass
from typing import Literal

Method = Literal["fit", "best-group"]
Normalisation = Literal["median", "none"]


@dataclass(frozen=True)
class Quantification:
    """How groups become protein abundances."""

    method: Method = "fit"
    normalise: Normalisation = "median"
    min_peptides: int = 1


@dataclass(frozen=True)
class IonCriteria:
    """Which ions of another program's table are taken."""

    ion_fdr: float = 0.01
    keep_contaminants: bool = False

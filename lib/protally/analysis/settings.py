"""The settings of the analyses, with their defaults. Light enough for `--help`."""

from dataclasses import dataclass
from typing import Literal

ValueKind = Literal["counts", "abundances", "log2"]
Normalisation = Literal["robust", "total", "none"]
Scale = Literal["linear", "log"]

Q_CUT = 0.05


@dataclass(frozen=True)
class Quantity:
    """Which column of a table to use, and what its numbers are. Both have a fitting default."""

    column: str | None = None
    kind: ValueKind | None = None


@dataclass(frozen=True)
class Contrast:
    """Which conditions to compare. By default it is each with the control, or with the first."""

    reference: str | None = None
    condition: str | None = None
    normalisation: Normalisation = "robust"

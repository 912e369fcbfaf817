"""The settings of the analyses, with their defaults. Light enough for `--help`."""

from dataclasses import dataclass
from typing import Literal

from protally.errors import UsageError

ValueKind = Literal["counts", "abundances", "log2"]
Normalisation = Literal["robust", "total", "none"]
Scale = Literal["linear", "log"]

Q_CUT = 0.05
LARGEST_MIN_FOLD_CHANGE = 1000


@dataclass(frozen=True)
class Quantity:
    """Which column of a table to use, and what its numbers are. Both have a fitting default."""

    column: str | None = None
    kind: ValueKind | None = None


@dataclass(frozen=True)
class Contrast:
    """Which conditions to compare. By default it is each with the control, or with the first.

    With a `min_fold_change` above 1, the test is that a change is larger than that, either way.
    `reference_proteins` are known not to change, and set the scale between the conditions.
    """

    reference: str | None = None
    condition: str | None = None
    normalisation: Normalisation = "robust"
    min_fold_change: float = 1.0
    reference_proteins: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        if not 1 <= self.min_fold_change <= LARGEST_MIN_FOLD_CHANGE:
            cause = f"a fold change of {self.min_fold_change:g} cannot be the minimum"
            raise UsageError(cause, "give a plain ratio from 1 to 1000, such as 1.5")
        if self.reference_proteins and self.normalisation != "robust":
            cause = (
                f"reference proteins set the scale, and so does normalisation {self.normalisation}"
            )
            raise UsageError(cause, "give only one of them")

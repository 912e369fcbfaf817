"""Which sites are quantified. Light enough for `--help`."""

from dataclasses import dataclass

from protally.errors import UsageError


@dataclass(frozen=True)
class SiteCriteria:
    """The sites of one `modification` that have a probability of `min_localisation` or more.

    The modification is a name or a mass. By default it is phosphorylation, or else the commonest.
    `by_multiplicity` keeps a site's singly, doubly and more often modified peptides apart. With
    `keep_scale`, no later step normalises the experiments.
    """

    modification: str | None = None
    min_localisation: float = 0.75
    by_multiplicity: bool = False
    keep_scale: bool = False

    def __post_init__(self) -> None:
        if not 0 <= self.min_localisation <= 1:
            raise UsageError("a localisation is a probability from 0 to 1", "0.75 is usual")

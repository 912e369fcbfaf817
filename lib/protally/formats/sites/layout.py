"""What a format says of a table of sites: which column holds what."""

from dataclasses import dataclass, field
from typing import NamedTuple

from protally.formats.matrices.layout import Headings


class Sample(NamedTuple):
    """A column of intensities. A `multiplicity` of 0 is that of all forms together."""

    heading: str
    run: str
    channel: str = ""
    multiplicity: int = 0


@dataclass(frozen=True)
class SiteLayout:
    """`about` has the headings of `proteins`, and of `positions` and `residue` or else of `index`.

    An index is such as `P04637_S15`. It may also have `lead`, `localisation`, `window`, `gene`,
    `description`, `decoy` and `contaminant`. With `logs`, the values may be logarithms to base 2.
    """

    about: dict[str, str]
    samples: list[Sample]
    modification: str = ""
    logs: bool = False
    forms: list[Sample] = field(default_factory=list)  # The same, by multiplicity.


def label_free(headings: Headings) -> list[Sample]:
    return [Sample(heading, run) for run, heading in headings.items()]

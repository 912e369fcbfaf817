"""What an analysis gives the report, whatever the form in which that is written."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import pandas as pd

from protally.runtime.figures import Drawing


@dataclass(frozen=True)
class Chart:
    """A figure, what it is for a reader who cannot see it, and how to read it.

    A `wide` one has a row to itself.
    """

    drawing: Drawing
    alt: str
    caption: str
    wide: bool = False


@dataclass(frozen=True)
class ShortTable:
    """A short table of strings. The columns of `texts` are set left, and the rest right."""

    heading: str
    cells: pd.DataFrame
    texts: tuple[str, ...] = ()


@dataclass(frozen=True)
class Section:
    """A part of the report, with a one-word `name` for its link and a question as `heading`."""

    name: str
    heading: str
    charts: Mapping[str, Chart] = field(default_factory=dict)
    paragraphs: Sequence[str] = ()
    tables: Sequence[ShortTable] = ()
    note: str = ""

    @property
    def rows(self) -> list[list[Chart]]:
        """The charts as they are laid out: a wide one alone, and the others in pairs."""
        rows: list[list[Chart]] = []
        for chart in self.charts.values():
            if rows and len(rows[-1]) == 1 and not (chart.wide or rows[-1][0].wide):
                rows[-1].append(chart)
            else:
                rows.append([chart])
        return rows

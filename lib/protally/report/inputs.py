"""What a report is made from, and the files that it goes to. Light enough for any chain."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

import pandas as pd

from protally.analysis.measures import Proteome
from protally.analysis.quality.runs import RunQuality
from protally.analysis.section import Section
from protally.analysis.settings import Quantity
from protally.formats.study.fasta import Database
from protally.naming.lists import among
from protally.proteins.sequences import coverage_table, located


@dataclass(frozen=True)
class Results:
    """A `table` of quantities, the tables that add to its report, and further `sections`.

    `peptides` has rows of `protein` and `peptide`. The `database` places them. The volcano names
    the `labelled` proteins. `runs` and `quality` come after the findings. The changes of sites are
    corrected for the `proteome`.
    """

    table: pd.DataFrame
    design: pd.DataFrame | None = None
    account: pd.DataFrame | None = None
    removed: pd.DataFrame | None = None
    groups: pd.DataFrame | None = None
    quantity: Quantity = field(default_factory=Quantity)
    sections: Sequence[Section] = ()
    peptides: pd.DataFrame | None = None
    labelled: Sequence[str] = ()
    database: Database | None = None
    runs: RunQuality | None = None
    quality: Sequence[Section] = ()
    proteome: Proteome | None = None

    @cached_property
    def places(self) -> pd.DataFrame | None:
        """Where the peptides lie in the table's proteins."""
        if self.peptides is None:
            return None
        places = located(self.peptides, self.database)
        return places[
            among(places["protein"], pd.Series(self.table["protein"].unique(), dtype="str"))
        ]

    @cached_property
    def coverage(self) -> pd.DataFrame | None:
        if self.places is None or self.database is None or self.places["start"].isna().all():
            return None
        return coverage_table(self.places, self.database)


@dataclass(frozen=True)
class ReportFiles:
    """The web `page`, and the other forms that are wanted."""

    page: Path
    pdf: Path | None = None
    figures: Path | None = None
    overview: Path | None = None
    volcano: Path | None = None
    summary: Path | None = None
    called: Path | None = None

"""What the report says and shows, whatever the form in which it is written."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import pandas as pd

from protally.analysis import wording
from protally.analysis.compare.section import Comparison, charts_of_changes
from protally.analysis.quality.overview import MARKS, Overview
from protally.analysis.quality.section import chart_of_experiments
from protally.analysis.section import Chart, Section
from protally.analysis.settings import Q_CUT
from protally.report import text
from protally.runtime.figures import Picture, draw_pictures
from protally.runtime.parallel import ONE_WORKER, Workers


@dataclass(frozen=True)
class Report:
    """All the parts of a report. `obstacle` says why there are no `comparisons`.

    `findings` are the sections that follow the changes. Those on `quality` come later.
    The `workers` draw the figures, `with_pixels` if a form other than the page needs them.
    """

    overview: Overview
    comparisons: list[Comparison]
    obstacle: str
    findings: Sequence[Section]
    quality: Sequence[Section]
    removed: pd.DataFrame | None
    warnings: list[str]
    paragraph: str
    references: list[str]
    places: pd.DataFrame | None = None
    labelled: Sequence[str] = ()
    with_pixels: bool = False
    workers: Workers = ONE_WORKER

    @property
    def title(self) -> str:
        row = self.overview.row
        return text.TITLES[self.overview.kind] if row == "protein" else f"Quantities of {row}s"

    def worded(self, own_text: str) -> str:
        """Make one of our texts speak of sites or peptides, if those are the rows."""
        return wording.of_rows(own_text, self.overview.row)

    @property
    def accounted(self) -> bool:
        return "read" in self.overview.experiments

    @property
    def conditioned(self) -> bool:
        return bool((self.overview.experiments["condition"] != "").any())

    @cached_property
    def charts(self) -> dict[str, Chart]:
        findings = {n: chart for section in self.findings for n, chart in section.charts.items()}
        return (
            charts_of_changes(self.comparisons, self.labelled) | findings | self.charts_of_quality
        )

    @cached_property
    def charts_of_quality(self) -> dict[str, Chart]:
        charts = {n: chart for section in self.quality for n, chart in section.charts.items()}
        return {"experiments": chart_of_experiments(self.overview)} | charts

    @cached_property
    def pictures(self) -> dict[Chart, Picture]:
        of_sections = (c for part in (*self.findings, *self.quality) for c in part.charts.values())
        charts = dict.fromkeys([*self.charts.values(), *of_sections])
        drawn = draw_pictures([chart.drawing for chart in charts], self.with_pixels, self.workers)
        return dict(zip(charts, drawn, strict=True))

    @property
    def reasons(self) -> dict[str, int]:
        """How many entries each filter removed."""
        counts = pd.Series() if self.removed is None else self.removed["reason"].value_counts()
        return {str(reason): entries for reason, entries in counts.items()}

    @property
    def tiles(self) -> Iterator[tuple[str, str]]:
        """The few numbers that head the report, each with what it is."""
        proteins, experiments = self.overview.proteins, self.overview.experiments
        row = self.overview.row
        if self.comparisons:
            changed = pd.concat(part.changed["protein"] for part in self.comparisons).nunique()
            yield f"{changed:,}", f"{row}{'s' * (changed != 1)} changed (q<{Q_CUT:g})"
        yield f"{len(proteins):,}", f"{row}{'s' * (len(proteins) != 1)} reported"
        yield f"{len(experiments):,}", f"experiment{'s' * (len(experiments) != 1)}"
        if self.accounted and (accepted := experiments["accepted"].sum()):
            yield f"{accepted:,.0f}", f"spectra accepted, of {experiments['read'].sum():,.0f}"
            yield (
                f"{experiments['assigned'].sum() / accepted:.1%}",
                "of those counted for a protein",
            )
        elif len(proteins):
            everywhere = (proteins["experiments"] == len(experiments)).sum()
            yield f"{everywhere:,}", "found in every experiment"
        if self.accounted and experiments["study_entrapment_fdr"].count():
            yield f"{experiments['study_entrapment_fdr'].max():.1%}", "observed FDR, by entrapment"
        if experiments["r"].count():
            peers = "replicates" if self.conditioned else "experiments"
            yield f"{experiments['r'].median():.2f}", f"median r between {peers}"

    @property
    def cautions(self) -> Iterator[tuple[str, str]]:
        """Each mark that some protein has, with their number and its meaning."""
        proteins = self.overview.proteins
        for column, (tag, meaning) in MARKS.items():
            if marked := proteins[column].astype(bool).sum():
                yield tag, f"{marked:,} of {wording.counted(len(proteins), 'protein')}. {meaning}"

    @property
    def even_splits(self) -> str:
        """A note on the shared spectra that no evidence could divide, if there are any."""
        experiments = self.overview.experiments
        if not (self.accounted and (split := experiments["split_evenly"].sum())):
            return ""
        return (
            "Shared spectra that were split evenly, because none of their proteins had a unique "
            f"spectrum in that experiment: {split:,.0f} of {experiments['shared'].sum():,.0f}."
        )

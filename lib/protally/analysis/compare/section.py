"""The answer as the report shows it: a verdict on each comparison, its rows and its figures."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
import pandas as pd

from protally.analysis import wording
from protally.analysis.compare import heat_map
from protally.analysis.compare.correction import SWITCHED, UNCORRECTED
from protally.analysis.compare.figure import (
    MOST_INTERVALS,
    MOST_PANELS,
    draw_intervals,
    draw_volcano,
    title_of,
)
from protally.analysis.compare.questions import ANY_CONDITION
from protally.analysis.section import Chart, Section
from protally.analysis.settings import Q_CUT
from protally.tables.analyses import COMPARISON
from protally.tables.rows import by_row, row_kind


@dataclass(frozen=True)
class Comparison:
    """One condition against its reference. `rows` are proteins, the surest change first."""

    condition: str
    reference: str
    rows: pd.DataFrame

    @property
    def title(self) -> str:
        return title_of(self.rows)

    @property
    def changed(self) -> pd.DataFrame:
        return self.rows[self.rows["q_value"] < Q_CUT]

    @property
    def verdict(self) -> str:
        """Say what changed in a sentence or two."""
        changed, tested = (
            self.changed,
            wording.counted(self.rows["p_value"].count(), row_kind(self.rows)),
        )
        if changed.empty:
            return (
                f"None of {tested} tested changed at q < {Q_CUT:g}. That does not show that they "
                "are the same: each one's interval tells how large a change the data still allow."
            )
        if self.condition == ANY_CONDITION:
            return (
                f"Of {tested} tested, {len(changed):,} differ between the conditions at "
                f"q < {Q_CUT:g}. Each is shown with its surest change against {self.reference}."
            )
        up, down = (changed["log2_fold_change"] > 0).sum(), (changed["log2_fold_change"] < 0).sum()
        said = [
            f"Of {tested} tested, {len(changed):,} changed at q < {Q_CUT:g}: {up:,} up and "
            f"{down:,} down{f' in {self.condition}' * (' against ' in self.title)}."
        ]
        for lacking, having in (("reference", self.condition), ("condition", self.reference)):
            if alone := (changed[f"found_in_{lacking}"] == 0).sum():
                said.append(
                    f"{alone:,} of them {'was' if alone == 1 else 'were'} found only in {having}."
                )
        if bare := changed["flag"].str.contains(UNCORRECTED).sum():
            said.append(f"For {bare:,} of them, the protein's own change is not known.")
        if weak := changed["one_peptide"].sum():
            said.append(f"{weak:,} of them rest{'s' if weak == 1 else ''} on one peptide.")
        return " ".join(said)

    def shown(self, most: int) -> pd.DataFrame:
        """Return the first rows in words: the changes, or without any the nearest to it."""
        rows = (self.changed if len(self.changed) else self.rows.head(5)).head(most)
        low, high = (
            rows[f"log2_fold_change_{end}"].map(wording.log_change) for end in ("low", "high")
        )
        found = rows[["found_in_condition", "found_in_reference"]].map(wording.number)
        return pd.DataFrame(
            {
                row_kind(rows).title(): rows["protein"],
                "Description": rows["title"],
                "Change": rows["change"],
                "log2": rows["log2_fold_change"].map(wording.log_change),
                "95% interval": (low + " to " + high).where(low != "", ""),
                "q-value": wording.each_significant(rows["q_value"], 2),
                "Found in": found["found_in_condition"] + " v " + found["found_in_reference"],
                "Evidence": rows["evidence"],
                "Caution": rows["caution"],
            }
        )


def split_comparisons(changes: pd.DataFrame, proteins: pd.DataFrame) -> list[Comparison]:
    """Split a comparison table, and add what the report knows of each protein."""
    known = proteins[["name", "title", "caution", "one_peptide"]]
    rows = by_row(changes).astype({"protein": "str"}).join(known, on="protein")
    if "protein_log2_fold_change" in rows:
        for flag in (UNCORRECTED, SWITCHED):
            rows.loc[rows["flag"].str.contains(flag), "evidence"] += f", {flag}"
        rows["evidence"] = rows["evidence"].str.lstrip(", ")
    rows["change"] = _in_words(rows)
    parts = rows.groupby(["contrast", "condition", "reference"], sort=False)
    return [
        Comparison(str(condition), str(reference), part.sort_values(["p_value", "protein"]))
        for (_, condition, reference), part in parts
    ]


def charts_of_changes(
    comparisons: Sequence[Comparison], labelled: Collection[str] = ()
) -> dict[str, Chart]:
    """Return the first `comparisons`' volcano plot, with the `labelled` proteins, and intervals."""
    if not comparisons:
        return {}
    drawn, made = comparisons[:MOST_PANELS], {}
    cut = f" Only the first {len(drawn)} comparisons are drawn." * (len(drawn) < len(comparisons))
    rows = pd.concat(part.rows for part in drawn)
    made["volcano"] = Chart(
        partial(draw_volcano, rows, labelled=labelled),
        "Volcano plot of fold changes and p-values",
        "Each point is a protein. The further from the middle, the larger its change, and the "
        f"higher, the surer. Those with q < {Q_CUT:g} are coloured.{cut}",
    )
    if changed := [part.changed for part in drawn if len(part.changed)]:
        many = max(map(len, changed)) > MOST_INTERVALS
        made["intervals"] = Chart(
            partial(draw_intervals, changed),
            "The changed proteins, each with its interval",
            f"The {f'{MOST_INTERVALS} surest changes' if many else 'changed proteins'}. "
            "The longer the line, the less sure is the size of the change. An arrow means that "
            "it has no end, as when one side lacks the protein.",
        )
    return made


def patterns_section(
    comparisons: Sequence[Comparison],
    logs: Callable[[pd.Index], pd.DataFrame],
    factors: pd.DataFrame,
) -> Section:
    """Return the heat map and the overlap of the `comparisons`.

    `logs` gives proteins' normalised log2 values, and `factors` are the design's columns.
    """
    charts, changed = {}, {part.title: part.changed for part in comparisons}
    rows = pd.concat([*changed.values(), COMPARISON.empty()]).sort_values("p_value", kind="stable")
    rows = rows.drop_duplicates("protein")
    if len(changed) > 1 and len(rows):
        charts["overlap"] = Chart(
            partial(heat_map.draw_overlap, changed),
            "The numbers of changed proteins in each comparison, and in each two of them",
            "A protein that is called in one comparison and not in another need not differ between "
            "them. Only a contrast of the two tests that.",
            wide=True,
        )
    if len(shown := rows.head(heat_map.MOST_ROWS)) > 1:
        which = (
            f"The {len(shown)} surest changes" if len(shown) < len(rows) else "The changed proteins"
        )
        values = logs(pd.Index(shown["protein"])).set_axis(pd.Index(shown["name"]))
        charts["heat map"] = Chart(
            partial(heat_map.draw_heat_map, values, factors),
            "Clustered heat map of the changed proteins",
            f"{which}, with rows and columns clustered. Grey is not measured. These proteins were "
            "chosen for differing, so that the conditions fall apart here is no further evidence.",
            wide=True,
        )
    return Section("patterns", "How do the changes hang together?", charts)


def _in_words(rows: pd.DataFrame) -> pd.Series:
    """Write `4.2-fold up`. Where the interval has no far end, only its near end means anything."""
    middle, low, high = (rows[f"log2_fold_change{end}"] for end in ("", "_low", "_high"))
    rises = middle > 0
    endless = np.isinf(high.where(rises, low))
    size = middle.abs().mask(endless, low.where(rises, -high).loc[lambda near: near > 0])
    folds = wording.each_significant(2 ** size.clip(upper=60).where(rows["q_value"] < Q_CUT), 2)
    direction = rises.map({True: "-fold up", False: "-fold down"}).astype("str")
    words: pd.Series = folds.mask(endless, "≥ " + folds) + direction
    words = words.where(size.notna(), "").where(rows["q_value"] < Q_CUT, "not significant")
    return words.where(rows["q_value"].notna(), "not tested")

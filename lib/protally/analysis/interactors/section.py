"""The part of the report that tells each bait's partners."""

from functools import partial

import pandas as pd

from protally.analysis import wording
from protally.analysis.interactors import figures
from protally.analysis.section import Chart, Section, ShortTable
from protally.errors import examples

MOST_LISTED_BAITS, MOST_LISTED_PREYS = 30, 15
_MAIN = {
    "mean_in_bait": "Mean",
    "mean_in_controls": "In controls",
    "saint_score": "SAINT score",
    "log2_fold_change": "log2 fold change",
    "normalised_wd": "WD",
}

_NOTE = (
    "The SAINT score is the probability of a true interaction. WD is high for a prey that "
    "few other baits have. A called prey may bind the bait through other proteins. The table of "
    "interactions has every prey."
)


def interactors_section(interactions: pd.DataFrame, label: str) -> Section:
    """Describe a table of `interactions`, whose quantity has this `label`."""
    called, baits = interactions[interactions["called"]], interactions["bait"].unique()
    rule = (
        "by SAINT" if interactions["saint_score"].count() else "by WD score, for want of controls"
    )
    paragraphs = [
        f"Of {len(interactions):,} pairs of a bait and a prey, {len(called):,} were called {rule}. "
        f"They join {wording.counted(called['bait'].nunique(), 'bait')} to "
        f"{wording.counted(called['protein'].nunique(), 'prey')}."
    ]
    if barren := examples(pd.Index(baits).difference(pd.Index(called["bait"])), 10):
        paragraphs.append(f"No prey was called for {barren}.")
    tables = [
        ShortTable(f"{bait}: {wording.counted(len(rows), 'prey')}", _cells(rows), ("Prey",))
        for bait, rows in list(called.groupby("bait"))[:MOST_LISTED_BAITS]
    ]
    heading = "Which proteins bind each bait?"
    shown = charts(interactions, label)
    if not interactions["log2_fold_change"].count():
        del shown["volcanoes"]
    if interactions[["log2_fold_change", "relative_to_bait"]].isna().any(axis="columns").all():
        del shown["stoichiometry"]
    return Section("interactors", heading, shown, paragraphs, tables, _NOTE)


def called_preys(interactions: pd.DataFrame) -> pd.DataFrame:
    """Return the called rows and their main columns, for a reader."""
    called = interactions[interactions["called"]]
    numbers = {heading: called[name].map(wording.rounded) for name, heading in _MAIN.items()}
    names = {"Bait": called["bait"], "Prey": called["protein"], "Name": called["gene"]}
    return pd.DataFrame(names | numbers)


def charts(interactions: pd.DataFrame, label: str) -> dict[str, Chart]:
    """Return the pictures of some `interactions`, each under the name of its file."""
    first = f" The first {figures.MOST_PANELS} baits are drawn."
    first *= interactions["bait"].nunique() > figures.MOST_PANELS
    return {
        "dot_plot": Chart(
            partial(figures.draw_dot_plot, interactions, label),
            "Dot plot of baits by preys",
            "Each bait's most specific called preys. A darker dot has more of the prey, and the "
            "largest in a row marks the bait that has most. The edge tells how sure the call is.",
        ),
        "network": Chart(
            partial(figures.draw_network, interactions),
            "Network of baits and their called preys",
            "Baits are orange. A prey outside their ring has one bait, and one inside has several.",
        ),
        "volcanoes": Chart(
            partial(figures.draw_volcanoes, interactions),
            "Volcano plot for each bait",
            f"Called preys are red, and the bait itself is black.{first}",
            wide=True,
        ),
        "stoichiometry": Chart(
            partial(figures.draw_stoichiometry, interactions),
            "Amount relative to the bait against enrichment, for each bait",
            "Preys near 0 are about as abundant as the bait, as the subunits of a stable complex "
            f"are. Those far below it bind only a part of the bait, or bind loosely.{first}",
            wide=True,
        ),
    }


def _cells(called: pd.DataFrame) -> pd.DataFrame:
    rows = called.nlargest(MOST_LISTED_PREYS, "mean_in_bait")
    two_digits = partial(wording.significant, digits=2)
    return pd.DataFrame(
        {
            "Prey": rows["gene"],
            "Mean": rows["mean_in_bait"].map(wording.significant),
            "In controls": rows["mean_in_controls"].map(wording.significant),
            "SAINT": rows["saint_score"].map(partial(wording.number, form=".2f")),
            "log2": rows["log2_fold_change"].map(wording.log_change),
            "q-value": rows["q_value"].map(two_digits),
            "WD": rows["normalised_wd"].map(two_digits),
            "To bait": rows["relative_to_bait"].map(two_digits),
            "Contaminant": rows["contaminant_frequency"].map(partial(wording.number, form=".0%")),
        }
    ).loc[:, lambda cells: (cells != "").any()]

"""Taking a protein's change from that of its sites, as MSstatsPTM does (Kohler et al. 2023)."""

from dataclasses import replace

import numpy as np
import pandas as pd
from scipy import special

from protally.analysis.compare.estimates import Estimate, score_of
from protally.analysis.compare.findings import Findings
from protally.analysis.compare.linear_model import Floats, Rows
from protally.analysis.measures import Measure, find_rows
from protally.analysis.settings import Q_CUT, Contrast
from protally.errors import DataError, UsageError, examples

UNCORRECTED, SWITCHED = "no protein value", "its protein is on one side only"
METHOD = (
    "The change of each protein was subtracted from that of its {}s, with the sum of their "
    "variances and Satterthwaite's degrees of freedom (Kohler et al. 2023)."
)
_ERROR_OF_ABSENCE = 1.0  # In log2, for a site whose change rests on its gaps.


def check_tables(sites: Measure, proteins: Measure, contrast: Contrast) -> None:
    """Stop unless these `proteins` can correct these `sites`."""
    if sites.row == "protein":
        raise UsageError("only sites and peptides can be corrected", "leave out --proteins")
    if contrast.any_difference:
        cause = "a test for any difference has no single change to correct"
        raise UsageError(cause, "compare pairs of conditions, or leave out --proteins")
    parents = sites.proteins["parent"].drop_duplicates()
    if (find_rows(proteins, parents) == "").all():
        names = f"({examples(proteins.values.index)}) has none of those of the {sites.row}s"
        cause = f"the table of proteins {names} ({examples(parents)})"
        raise DataError(cause, "give one by accession, from the same database")


def corrected(
    findings: Findings, of_proteins: Findings, parents: pd.Series
) -> tuple[Findings, dict[str, np.ndarray]]:
    """Return the sites' corrected findings, and the columns that tell of the correction.

    `parents` has the row of each site's protein. Without a value there, a site stays as it is. If
    one side lacks the protein, its site cannot be told from it, and is not tested.
    """
    places = of_proteins.proteins.get_indexer(pd.Index(parents[findings.proteins]))
    site, protein = findings.estimate, of_proteins.estimate.taken(places)
    known = np.isfinite(protein.change) & np.isfinite(protein.error)
    switched = ~known & (protein.p_values() < Q_CUT)
    shift, spread = np.where(known, protein.change, 0), np.where(known, protein.error, 0)
    own = np.nan_to_num(site.error, nan=_ERROR_OF_ABSENCE)
    change, error = site.change - shift, np.hypot(own, spread)
    welch = known & np.isfinite(site.error)
    with np.errstate(divide="ignore", invalid="ignore"):
        df = error**4 / (own**4 / site.df + spread**4 / protein.df)

    def scores(supposed: Floats, rows: Rows) -> Floats:
        found, both = np.full(len(rows), np.nan), welch[rows]
        t = (change[rows[both]] - supposed[both]) / error[rows[both]]
        found[both] = np.sign(t) * score_of(special.stdtr(df[rows[both]], -np.abs(t)))
        rest = ~both & ~switched[rows]
        # The site's own test, with the distance shrunk by the protein's share of the error.
        distance = (change[rows] - supposed) * (own / error)[rows]
        found[rest] = site.scores((site.change[rows] - distance)[rest], rows[rest])
        return found

    estimate = Estimate(
        change, np.where(np.isnan(site.error), np.nan, error), scores, site.critical
    )
    flag = np.select([known, switched], ["", SWITCHED], UNCORRECTED)
    marks = {"protein_log2_fold_change": np.where(known, shift, np.nan), "correction": flag}
    return replace(findings, estimate=estimate), marks

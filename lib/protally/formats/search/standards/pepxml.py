"""pepXML, from a search engine, PeptideProphet or iProphet. Read against schema 1.22."""

from pathlib import Path

import numpy as np
import pandas as pd

from protally.files.xml.columns import read_batches
from protally.files.xml.elements import Batch, Elements, Layout, Numbers, Rows, first_rows, follow
from protally.files.xml.stream import iter_events, root_name
from protally.formats.search.common.format import Format
from protally.formats.search.common.xml_hits import (
    equal_hits,
    log_unmatched,
    protein_lists,
    top_hits,
)
from protally.formats.search.common.xml_scores import NamedValues, score_columns
from protally.formats.search.standards import tpp
from protally.formats.search.standards.pepxml_runs import name_runs
from protally.naming.modifications import PROTON

ROOT = "msms_pipeline_analysis"
# The oldest files have no `spectrum_query`, and put its attributes on `search_result`.
QUERIES = ("spectrum_query", "search_result")
_QUERY = ("spectrum", "start_scan", "assumed_charge", "precursor_neutral_mass")
_OPTIONAL = ("retention_time_sec", "spectrumNativeID", "native_id")
LAYOUT: Layout = {
    "msms_run_summary": ("base_name",),
    **dict.fromkeys(QUERIES, _QUERY + _OPTIONAL),
    "search_hit": ("hit_rank", "peptide", "protein", "num_tol_term", "xlink_type"),
    "alternative_protein": ("protein",),
    "search_score": ("name", "value"),
    "peptideprophet_result": ("probability",),
    "interprophet_result": ("probability",),
    **tpp.MODIFICATIONS,
}


def recognises(head: bytes) -> bool:
    return root_name(head) == ROOT


def original_name(path: Path) -> str:
    """Return the path that the file had when it was written, or "" if it does not say."""
    return next((root.get("summary_xml", "") for _, root in iter_events(path, [ROOT])), "")


def is_iprophet(path: Path) -> bool:
    """Tell whether the header lists iProphet among the analyses."""
    for _, element in iter_events(path, ["analysis_summary", "msms_run_summary"]):
        if element.get("analysis") in ("interprophet", None):
            return "analysis" in element.attrib
    return False


def read(path: Path) -> pd.DataFrame:
    """Read the top hit of every query that has one."""
    counts, parts = zip(*read_batches(path, LAYOUT, QUERIES, _read_batch), strict=True)
    psms = pd.concat(parts, ignore_index=True)
    log_unmatched(path, sum(counts), len(psms))
    return name_runs(psms, path)


def _read_batch(xml: Batch) -> tuple[int, pd.DataFrame]:
    """Return the number of queries, and a row for each one that has a hit."""
    queries = xml["spectrum_query"] or xml["search_result"]
    hits = xml["search_hit"]
    query_of_hit = hits.rows_inside(queries)
    ranks, probabilities = hits.numbers("hit_rank"), _probabilities(xml)
    # A hit that lacks its rank is taken for a first. Of tied hits, the Prophets judged one.
    ranks = np.nan_to_num(ranks, nan=1)
    top = top_hits(query_of_hit, ranks + 0.5 * np.isnan(probabilities), len(queries))
    equal = equal_hits(top[query_of_hit], ranks, hits.text("peptide"))
    matched = top >= 0
    matched[matched] = ~hits.has("xlink_type", "xl")[top[matched]]  # Two peptides are not one.
    top = top[matched]
    row_of_hit = first_rows(top, len(hits))

    def owners(name: str) -> Rows:
        return follow(xml[name].rows_in(hits), row_of_hit)

    best = hits.take(top)
    peptides = tpp.sequences(best, "peptide")
    psms = {
        **_spectra(queries.where(matched), xml["msms_run_summary"]),
        "peptide": peptides,
        "modified_peptide": tpp.modified_peptides(xml, peptides, owners("modification_info")),
        "proteins": _proteins(xml, follow(equal, row_of_hit), len(top)),
        "probability": probabilities[top],
        **score_columns(NamedValues(xml["search_score"], owners("search_score"), len(top))),
        "enzymatic_termini": best.integers("num_tol_term"),
    }
    return len(queries), pd.DataFrame(psms, copy=False)


def _spectra(queries: Elements, summaries: Elements) -> dict[str, pd.Series | Numbers | Rows]:
    summaries = summaries.take(queries.rows_in(summaries))
    charges = queries.integers("assumed_charge")
    protons = charges.where(charges > 0).to_numpy(float)
    return {
        "summary": summaries.starts,
        "base_name": summaries.text("base_name"),
        "spectrum": queries.text("spectrum", required=True),
        "scan": queries.integers("start_scan"),
        "native_id": queries.text("spectrumNativeID", "native_id"),
        "retention_time": queries.numbers("retention_time_sec"),
        "charge": charges,
        "precursor_mz": queries.numbers("precursor_neutral_mass") / protons + PROTON,
    }


def _probabilities(xml: Batch) -> Numbers:
    """Return each hit's probability: iProphet's, else PeptideProphet's."""
    hits = xml["search_hit"]
    probabilities = np.full(len(hits), np.nan)
    for results in xml["peptideprophet_result"], xml["interprophet_result"]:
        rows = results.rows_in(hits)
        probabilities[rows[rows >= 0]] = results.probabilities("probability")[rows >= 0]
    return probabilities


def _proteins(xml: Batch, row_of_hit: Rows, count: int) -> pd.Series:
    hits, others = xml["search_hit"], xml["alternative_protein"]
    names = pd.concat([hits.text("protein"), others.text("protein")])
    rows = np.concatenate([row_of_hit, follow(others.rows_in(hits), row_of_hit)])
    return protein_lists(names, rows, count)


FORMAT = Format("pepXML", recognises, read_psms=read)

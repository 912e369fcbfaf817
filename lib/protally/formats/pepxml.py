"""pepXML, from a search engine, PeptideProphet or iProphet."""

import logging
from pathlib import Path

import numpy as np
import pandas as pd

from protally.formats import tpp
from protally.formats.xml_columns import read_columns
from protally.formats.xml_elements import Elements, Layout, Rows, first_rows, follow
from protally.formats.xml_stream import iter_events, root_name
from protally.names import run_name

logger = logging.getLogger(__name__)

ROOT = "msms_pipeline_analysis"
PROTON = 1.007276467
_QUERY = (
    "spectrum",
    "start_scan",
    "assumed_charge",
    "precursor_neutral_mass",
    "retention_time_sec",
    "spectrumNativeID",
    "native_id",
)
LAYOUT: Layout = {
    "msms_run_summary": ("base_name",),
    "spectrum_query": _QUERY,
    "search_result": _QUERY,
    "search_hit": ("hit_rank", "peptide", "protein", "num_tol_term"),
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
    _, root = next(iter_events(path, [ROOT]))
    return root.get("summary_xml", "")


def read(path: Path) -> pd.DataFrame:
    """Read the top hit of every query that has one."""
    xml = read_columns(path, LAYOUT)
    queries = xml["spectrum_query"] if len(xml["spectrum_query"]) else xml["search_result"]
    hits = xml["search_hit"]
    order = np.argsort(hits.numbers("hit_rank"), kind="stable")
    top = follow(first_rows(hits.rows_in(queries)[order], len(queries)), order)
    queries, top = queries.take(top >= 0), top[top >= 0]
    row_of_hit = first_rows(top, len(hits))

    def owners(elements: Elements) -> Rows:
        return follow(elements.rows_in(hits), row_of_hit)

    def first(elements: Elements) -> Elements:
        return elements.take(first_rows(owners(elements), len(top)))

    def score(name: str) -> np.ndarray:
        scores = xml["search_score"]
        return first(scores.take((scores.text("name") == name).to_numpy())).numbers("value")

    best = hits.take(top)
    spectrum = queries.text("spectrum", required=True)
    charge = queries.integers("assumed_charge")
    peptide = best.text("peptide", required=True)
    others = xml["alternative_protein"]
    names = pd.concat([best.text("protein"), others.text("protein").set_axis(owners(others))])
    inter = first(xml["interprophet_result"]).probabilities("probability")
    prophet = first(xml["peptideprophet_result"]).probabilities("probability")
    runs = spectrum.str.replace(r"\.\d+\.\d+\.\d+$", "", regex=True)
    return pd.DataFrame(
        {
            "run": runs.map({run: run_name(run) for run in runs.unique()}),
            "spectrum": spectrum,
            "scan": queries.integers("start_scan"),
            "native_id": queries.text("spectrumNativeID") + queries.text("native_id"),
            "retention_time": queries.numbers("retention_time_sec"),
            "charge": charge,
            "precursor_mz": queries.numbers("precursor_neutral_mass") / charge.astype(float)
            + PROTON,
            "peptide": peptide,
            "modified_peptide": tpp.modified_peptides(
                xml, peptide, owners(xml["modification_info"])
            ),
            "proteins": (names[names.index >= 0] + ";").groupby(level=0).sum().str[:-1],
            "probability": np.where(np.isnan(inter), prophet, inter),
            "score": -np.log10(np.maximum(score("expect"), 1e-300)),
            "score_name": "-log10(expect)",
            "xcorr": score("xcorr"),
            "delta_cn": score("deltacn"),
            "enzymatic_termini": best.integers("num_tol_term"),
        }
    )


def is_iprophet(path: Path) -> bool:
    """Tell whether the header lists iProphet among the analyses."""
    for _, element in iter_events(path, ["analysis_summary", "msms_run_summary"]):
        if element.get("analysis") in ("interprophet", None):
            return "analysis" in element.attrib
    return False

"""The report as one self-contained web page."""

import base64
import hashlib
import json
import zlib
from collections.abc import Iterator
from importlib.resources import files

import jinja2
import numpy as np
import pandas as pd

from protally.analysis import wording
from protally.analysis.compare.section import Comparison
from protally.analysis.measures import label
from protally.analysis.quality.figures import FATE_COLOURS
from protally.analysis.quality.overview import Overview
from protally.analysis.settings import Q_CUT
from protally.naming.lists import join_lists
from protally.report import text
from protally.report.content import Report
from protally.runtime.progress import counted
from protally.tables.quantities import OF_DETAILS
from protally.version import VERSION

BLOCK_ROWS = 200  # A click unpacks the quantities of this many proteins, not of all.
MOST_PEPTIDES, PAGE_PEPTIDES = 100, 200_000
_TEMPLATES = files("protally.report") / "templates"
_SCRIPTS = ("tables.js", "plots.js", "details.js", "report.js")
_OPEN_END = 1e9  # JSON has no infinity.


def render_page(report: Report) -> str:
    """Return the page. Without its script, it still shows the figures and the first changes."""
    script = "".join(map(_read, _SCRIPTS))
    return _template().render(
        report=report,
        overview=report.overview,
        experiments=report.overview.experiments,
        text=text,
        wording=wording,
        worded=report.worded,
        fates=FATE_COLOURS,
        q_cut=Q_CUT,
        data=_page_data(report),
        blocks=_blocks(report.overview),
        style=_read("report.css"),
        script=script,
        script_hash=_base64(hashlib.sha256(script.encode()).digest()),
        version=VERSION,
    )


def _page_data(report: Report) -> dict[str, object]:
    """What the page's script shows."""
    overview, removed = report.overview, report.removed
    shown = ["members", "description", "reason"]
    return {
        "proteins": _columns(
            overview.proteins.reset_index().drop(columns=list(OF_DETAILS), errors="ignore")
        ),
        "comparisons": [_changes(part, overview.proteins.index) for part in report.comparisons],
        "peptides": _peptides(report.places, overview.proteins.index),
        "removed": _columns(pd.DataFrame() if removed is None else removed[shown]),
        "experiments": list(overview.experiments.index),
        "conditions": list(overview.experiments["condition"]) if report.conditioned else None,
        "quantities": {column: label(column) for column in overview.values},
        "labelled": list(report.labelled),
        "main": overview.main,
        "counted": overview.kind == "counts",
        "blockRows": BLOCK_ROWS,
    }


def _peptides(pairs: pd.DataFrame | None, proteins: pd.Index) -> list[str]:
    """List each protein's first peptides, with any start. A shared one has an asterisk."""
    if pairs is None:
        return []
    starts = (" " + pairs["start"].astype("Int64").astype("str")).fillna("")
    marked = pairs["peptide"].mask(pairs["shared"], pairs["peptide"] + "*")
    pairs = pairs.assign(peptide=marked + starts).sort_values(["start", "peptide"])
    most = min(MOST_PEPTIDES, PAGE_PEPTIDES // max(len(proteins), 1))
    place = pairs.groupby("protein").cumcount()
    shown = pairs.assign(peptide=pairs["peptide"].mask(place == most, "…"))[place <= most]
    return list(join_lists(shown["peptide"], shown["protein"]).reindex(proteins, fill_value=""))


def _changes(comparison: Comparison, proteins: pd.Index) -> dict[str, object]:
    """A comparison's columns. `row` is the protein's place in the page's other table."""
    rows = comparison.rows
    changes = rows.filter(like="log2_fold_change").clip(-_OPEN_END, _OPEN_END).round(2)
    others = rows[["change", "found_in_condition", "found_in_reference"]].assign(
        row=proteins.get_indexer(pd.Index(rows["protein"])),
        height=(-np.log10(rows["p_value"].clip(1e-300))).round(2),
        changed=(rows["q_value"] < Q_CUT).astype(int),
        evidence=rows["evidence"].mask(rows["evidence"] == "", rows["note"]),
        q_value=wording.each_significant(rows["q_value"], 2),
    )
    return _columns(changes.join(others))


def _blocks(overview: Overview) -> Iterator[str]:
    """Pack the matrices, as quantities x proteins x experiments. Fewer digits pack better."""
    rows = overview.values[overview.main].index.get_indexer(overview.proteins.index)
    for start in counted(range(0, len(rows), BLOCK_ROWS), "packing the report"):
        layers = []
        for column, matrix in overview.values.items():
            cells = matrix.iloc[rows[start : start + BLOCK_ROWS]].to_numpy(float)
            spectra = overview.kind == "counts" and not column.endswith("saf")
            layers.append(cells.round(1) if spectra else _three_digits(cells))
        with np.errstate(over="ignore"):
            yield _base64(zlib.compress(np.stack(layers).astype("<f4").tobytes(), level=1))


def _three_digits(cells: np.ndarray) -> np.ndarray:
    unit = 10 ** (np.floor(np.log10(cells.clip(1e-30, 1e30))) - 2)
    return np.asarray((cells / unit).round() * unit)


def _columns(frame: pd.DataFrame) -> dict[str, object]:
    return {name: json.loads(frame[name].to_json(orient="records")) for name in frame.columns}


def _template() -> jinja2.Template:
    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    environment.filters |= {"label": label, "image": _image, "number": wording.number}
    return environment.from_string(_read("report.html"))


def _image(svg: bytes) -> str:
    return f"data:image/svg+xml;base64,{_base64(svg)}"


def _read(name: str) -> str:
    return (_TEMPLATES / name).read_text(encoding="utf-8")


def _base64(content: bytes) -> str:
    return base64.b64encode(content).decode()

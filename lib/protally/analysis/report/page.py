"""One self-contained HTML page about a counts, abundance or ratio table."""

import base64
import hashlib
import json
import zlib
from collections.abc import Mapping, Sequence
from functools import partial
from importlib.resources import files
from pathlib import Path

import jinja2
import numpy as np
import pandas as pd

from protally.analysis.measures import label
from protally.analysis.report import charts, text
from protally.analysis.report.data import Overview, decoy_curve, take_overview
from protally.analysis.settings import Quantity
from protally.files.inputs import Location
from protally.runtime.figures import Drawing, render, save_pages
from protally.version import VERSION

_TEMPLATES = files("protally.analysis.report") / "templates"


def write_report(
    path: Location,
    table: pd.DataFrame,
    *,
    quantity: Quantity = Quantity(),
    account: pd.DataFrame | None = None,
    removed: pd.DataFrame | None = None,
    groups: pd.DataFrame | None = None,
    design: pd.DataFrame | None = None,
    settings: Mapping[str, object] | None = None,
    methods: Sequence[str] = (),
    warnings: Sequence[str] = (),
    figures: Location | None = None,
) -> None:
    """Write the report, and with `figures` a PDF file of its figures too.

    `account` tells where the spectra went, `removed` why a protein is missing, and `groups` (the
    study's group table before filtering) gives the target and decoy curve. `methods` are sentences
    on the steps that led to the table; they and `settings` go into the methods paragraph.
    """
    overview = take_overview(table, quantity, account, design)
    drawings = _drawings(overview, None if groups is None else decoy_curve(groups))
    paragraph, references = text.methods_paragraph(overview, methods, settings or {})
    if removed is not None:
        removed = removed.loc[~removed["decoy"], ["members", "description", "reason"]]
    script = _read("report.js")
    page = _template().render(
        overview=overview,
        experiments=overview.experiments,
        fates=charts.FATE_COLOURS,
        drawings=drawings,
        reasons=None if removed is None else removed["reason"].value_counts().to_dict(),
        warnings=list(dict.fromkeys([*warnings, *text.observations(overview)])),
        paragraph=paragraph,
        references=references,
        data=_page_data(overview, removed),
        style=_read("report.css"),
        script=script,
        script_hash=_base64(hashlib.sha256(script.encode()).digest()),
        version=VERSION,
    )
    Path(path).write_text(page, encoding="utf-8", newline="\n")
    if figures is not None:
        save_pages(drawings.values(), Path(figures))


def _drawings(overview: Overview, curve: pd.DataFrame | None) -> dict[str, Drawing]:
    experiments, proteins = overview.experiments, overview.proteins
    drawings: dict[str, Drawing] = {"experiments": partial(charts.draw_experiments, experiments)}
    if curve is not None:
        drawings["decoys"] = partial(charts.draw_decoy_curve, curve)
    if len(proteins) and {"total_spectra", "adjusted_spectra"} <= set(proteins):
        drawings["adjustment"] = partial(charts.draw_adjustment, proteins)
    if overview.correlations is not None:
        drawings["correlations"] = partial(charts.draw_correlations, overview.correlations)
    if overview.components is not None:
        drawings["components"] = partial(
            charts.draw_components, overview.components, experiments["condition"]
        )
    return drawings


def _page_data(overview: Overview, removed: pd.DataFrame | None) -> dict[str, object]:
    """What the page's script shows. The matrices are packed, and unpacked at the first click."""
    proteins = overview.proteins.reset_index()
    matrices = (matrix.loc[overview.proteins.index] for matrix in overview.values.values())
    cells = np.stack([matrix.to_numpy("<f4") for matrix in matrices])
    return {
        "proteins": _columns(proteins),
        "removed": _columns(pd.DataFrame() if removed is None else removed),
        "experiments": list(overview.experiments.index),
        "quantities": {column: label(column) for column in overview.values},
        "main": overview.main,
        "cells": _base64(zlib.compress(cells.tobytes(), level=1)),
    }


def _columns(frame: pd.DataFrame) -> dict[str, object]:
    return {name: json.loads(frame[name].to_json(orient="records")) for name in frame.columns}


def _template() -> jinja2.Template:
    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    environment.filters |= {"label": label, "image": _image, "number": _number}
    return environment.from_string(_read("report.html"))


def _image(drawing: Drawing) -> str:
    return f"data:image/svg+xml;base64,{_base64(render(drawing, 'svg'))}"


def _number(value: float, form: str = ",.0f") -> str:
    return "" if pd.isna(value) else format(value, form)


def _read(name: str) -> str:
    return (_TEMPLATES / name).read_text(encoding="utf-8")


def _base64(content: bytes) -> str:
    return base64.b64encode(content).decode()

"""Reporters of spectra that are yet to be identified: our own table, and Sage's tmt.tsv."""

from pathlib import Path
from urllib.parse import unquote

import pandas as pd

from protally.files.sheets.columns import Columns
from protally.files.sheets.grid import other_format
from protally.files.sheets.lines import blaming, refuse_first
from protally.files.sheets.long import read_compact
from protally.files.sheets.sheet import column_keys
from protally.formats.ions.measured import places
from protally.formats.ions.reporters import channel_columns
from protally.formats.search.common.runs import parse_spectrum_names, run_names
from protally.naming.channels import KITS
from protally.tables.compact import compacted, expanded
from protally.tables.ions import REPORTERS
from protally.tables.provenance import Provenance

_OF_SAGE = ("filename", "scannr", "ion_injection_time")


def holds_reporters(path: Path) -> bool:
    """Tell whether a file is one of these tables."""
    keys = set() if other_format(path) else set(Columns(path, _OF_SAGE).keys)
    return keys >= column_keys(REPORTERS.required) or (
        keys >= column_keys(_OF_SAGE) and "peptide" not in keys
    )


def read_reporters(path: Path) -> pd.DataFrame:
    """Return a reporter table."""
    table = Columns(path, _OF_SAGE)
    if table.find("scannr") is None:
        return read_compact(path, REPORTERS)
    tags, others = (channel_columns(table, rf"{kind}(\d+)") for kind in ("tmt", "user"))
    names = list(KITS.get(f"tmt{len(tags)}", sorted(tags, key=int)))
    channels = dict(zip(names, (tags[n] for n in sorted(tags, key=int)), strict=True)) or others
    with blaming(path):
        rows = expanded(table.read(places(table, run="filename", spectrum="scannr"), channels))
        refuse_first(rows["spectrum"] == "", "scannr is empty")
        rows["run"] = run_names(rows["run"].map(unquote).astype("str"))
        rows["spectrum"] = spectrum_keys(rows["spectrum"])
    long = compacted(rows).melt(["run", "spectrum"], var_name="channel", value_name="intensity")
    return Provenance(source=("Sage's tmt.tsv",)).on(compacted(REPORTERS.conform(long)))


def spectrum_keys(ids: pd.Series) -> pd.Series:
    """Shorten each spectrum's id to its scan number, if that is all that it holds."""
    scans = parse_spectrum_names(ids)["scan"]
    return ids.mask(scans.notna(), scans.astype("str"))

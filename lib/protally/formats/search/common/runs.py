"""Finding the run, the scan and the charge in what search engines call a spectrum."""

import re

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from protally.files.sheets.lines import extract, for_distinct, whole_numbers
from protally.naming.experiments import run_name

# `run.00123.00123.2`, after SEQUEST's .dta files. MSFragger adds the rank, and MGF titles a file.
_DTA_NAME = r"^(?P<run>.*)\.(?P<scan>\d{1,15})\.\d+\.(?P<charge>\d{0,3})(?:_\d+)?(?:\.dta| .*)?$"
# Other vendors' ids need several numbers to tell spectra apart.
_ONE_NUMBER_ID = r"^(?:controllerType=0 controllerNumber=1 )?(?:scan=|scanId=)?(?P<scan>\d{1,15})$"


def run_names(paths: pd.Series) -> pd.Series:
    """Name runs after their files. `A/f1.raw` and `B/f1.raw` become `A_f1` and `B_f1`."""
    return for_distinct(paths, _distinct_run_names)


def _distinct_run_names(paths: pd.Series) -> pd.Series:
    parts = [(*re.split(r"[\\/]+", p.rstrip("\\/"))[:-1], run_name(p)) for p in paths]
    found = pd.DataFrame({"parts": parts, "name": [part[-1] for part in parts]}, paths.index)
    for depth in range(2, max(map(len, parts), default=0) + 1):
        clashing = found.groupby("name")["parts"].transform("nunique") > 1
        found.loc[clashing, "name"] = ["_".join(p[-depth:]) for p in found["parts"][clashing]]
    return found["name"].astype("str")


def parse_spectrum_names(spectra: pd.Series, *other_patterns: str) -> pd.DataFrame:
    """Return `run`, `scan`, `charge` and any other group of the first pattern that fits a name."""
    parsed, left = [], spectra
    for pattern in (*other_patterns, _DTA_NAME, _ONE_NUMBER_ID):
        fits = left.str.contains(re.sub(r"\(\?P<\w+>", "(?:", pattern))  # Quick, with no groups.
        parsed.append(extract(left[fits], pattern))
        left = left[~fits]
    found = pd.concat(parsed).reindex(spectra.index).fillna("")
    return found.assign(**{name: whole_numbers(found[name], name) for name in ("scan", "charge")})


def name_spectra(matches: pd.DataFrame) -> pd.Series:
    """Give `run.123.123.2` to spectra that the engine only numbers."""
    run, scan, charge = (
        pa.array(matches[name]).cast(pa.large_string()).fill_null("")
        for name in ("run", "scan", "charge")
    )
    names = pc.binary_join_element_wise(run, scan, scan, charge, pa.scalar(".", pa.large_string()))
    spectra = pd.Series(names, matches.index, "str")
    return spectra.str.removeprefix(".") if spectra.str.startswith(".").any() else spectra


def runs_as_experiments(matches: pd.DataFrame) -> pd.DataFrame:
    """Make each `file` a run and an experiment, for engines that write a study as one table."""
    run = run_names(matches["file"])
    matches = matches.assign(run=run, experiment=run)
    return matches if "spectrum" in matches else matches.assign(spectrum=name_spectra(matches))

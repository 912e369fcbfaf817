"""Which LC-MS run each pepXML query is from, and so which queries are of one spectrum."""

from pathlib import Path

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from protally.naming.experiments import run_name

_TPP_NAME = r"[^:,]+\.[0-9]+\.[0-9]+\.[0-9]+"  # run.first scan.last scan.charge
_FEW_RUNS = 3
_SAME_PRECURSOR_MZ = 3  # Allows for average masses and corrected isotopes.


def name_runs(psms: pd.DataFrame, path: Path) -> pd.DataFrame:
    """Replace `summary` and `base_name`, which stand for the `msms_run_summary`, by `run`.

    The spectrum's name is the best guide, because each engine has its own `base_name` for a run.
    """
    usual = psms["spectrum"].str.fullmatch(_TPP_NAME)
    words = pc.split_pattern(pa.array(psms["spectrum"]), ".", max_splits=3, reverse=True)
    prefixes = pd.Series(pc.list_element(words, 0), dtype="str")
    if usual.all() and len(prefixes.unique()) == len(psms["summary"].unique()) == 1:  # Most files.
        return psms.drop(columns=["summary", "base_name"]).assign(run=run_name(prefixes[0]))
    base_names = _run_names(psms["base_name"])
    base_names = base_names.mask(base_names.isin(["", "NA"]), run_name(path.name))
    usual &= ~_are_titles(prefixes, psms["summary"])
    psms = psms.assign(run=_run_names(prefixes.where(usual, base_names)))
    if psms["summary"].nunique() > 1:
        psms["run"] = _part_namesakes(psms, base_names)
    if not usual.all():
        psms["scan"] = psms["scan"].mask(_made_up_scans(psms) & ~usual)
    return psms.drop(columns=["summary", "base_name"])


def _run_names(paths: pd.Series) -> pd.Series:
    codes, distinct = pd.factorize(paths)
    return pd.Series(map(run_name, distinct), dtype="str").take(codes).set_axis(paths.index)


def _are_titles(prefixes: pd.Series, summaries: pd.Series) -> pd.Series:
    """Tell the summaries in which nearly every spectrum would be a run of its own."""
    distinct = prefixes.groupby(summaries).nunique()
    many = (distinct > _FEW_RUNS) & (2 * distinct > summaries.value_counts(sort=False).sort_index())
    return summaries.isin(distinct.index[many])


def _part_namesakes(psms: pd.DataFrame, base_names: pd.Series) -> pd.Series:
    """Part runs that only share a name. Two searches of one run agree on every precursor."""
    keys = ["run", "scan", "charge"]
    masses = psms.groupby([*keys, "summary"])["precursor_mz"].first().groupby(keys)
    spread = masses.max() - masses.min()
    clashing = psms["run"].isin(spread[spread > _SAME_PRECURSOR_MZ].index.get_level_values("run"))
    if not clashing.any():
        return psms["run"]
    summaries = psms["summary"].groupby(base_names)
    numbered = base_names + "#" + summaries.rank(method="dense").astype(int).astype("str")
    return psms["run"].mask(
        clashing, base_names.where(summaries.transform("nunique") == 1, numbered)
    )


def _made_up_scans(psms: pd.DataFrame) -> pd.Series:
    """Tell the runs in which different spectra have one number, as after a search of an MGF."""
    spectra = psms.drop_duplicates(["run", "spectrum"])
    return psms["run"].isin(spectra.loc[spectra.duplicated(["run", "scan", "charge"]), "run"])

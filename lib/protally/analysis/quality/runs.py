"""The quality of each LC-MS run, from its identifications."""

from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd

from protally.abundance.channels import files_of, has_channels
from protally.files.sheets.sheet import column_key
from protally.naming.contaminants import is_contaminant
from protally.naming.design_matching import match_names
from protally.naming.experiments import natural_order
from protally.naming.masses import mass_errors
from protally.psms.tally import Tally
from protally.runtime.arrays import Floats, Integers
from protally.tables.compact import expanded, first_rows, number_rows
from protally.tables.runs import RUN_QUALITY

SAMPLED = 500_000
SPECIFIC = 0.7  # The share of peptides that must end as an enzyme would leave them.
_ORDERS = ("order", "runorder", "injectionorder", "acquisitionorder", "injection")
_TENTHS = {"first_tenth_minutes": 0.1, "half_minutes": 0.5, "last_tenth_minutes": 0.9}


@dataclass(frozen=True)
class RunQuality:
    """A `table` of run quality, and the `times` of some ions: `minutes`, and a row as `run`."""

    table: pd.DataFrame
    times: pd.DataFrame

    @classmethod
    def of_tally(cls, tally: Tally, design: pd.DataFrame | None) -> Self:
        """Weigh each target ion by its accepted spectra."""
        ions, counts = tally.identities, tally.counts
        ion, target = counts["ion"].to_numpy(), ~ions["decoy"].to_numpy()
        sample = tally.sample[target[tally.sample["ion"]]]
        drawn = ions.take(sample["ion"].to_numpy())
        written = drawn["modified_peptide"].mask(drawn["modified_peptide"] == "", drawn["peptide"])
        errors = mass_errors(written, drawn["charge"], sample["precursor_mz"])
        traits = _traits(ions.assign(contaminant=is_contaminant(ions["proteins"]))[target])
        traits = traits.reindex(ions.index)
        spectra = counts["spectra"].to_numpy() * target[ion]
        table = _shares(tally.runs, counts["run"].to_numpy(), ion, traits, spectra, spectra)
        return cls._with_sample(table, sample.assign(mass_error=errors), design)

    @classmethod
    def of_ions(cls, ions: pd.DataFrame, design: pd.DataFrame | None) -> Self:
        """Count each identified ion once in each file, whatever its channels and fragments."""
        run = number_rows([ions["run"]])
        runs = expanded(ions.filter(["run", "experiment", "plex", "channel"]).iloc[first_rows(run)])
        if has_channels(ions):
            runs = runs.assign(run=files_of(runs), experiment=runs["plex"])
            run, runs = number_rows([runs["run"]])[run], runs.drop_duplicates("run")
        ion = number_rows([ions["modified_peptide"], ions["charge"]])
        about = expanded(ions.filter(["peptide", "charge", "contaminant"]).iloc[first_rows(ion)])
        named = (about["peptide"] != "").to_numpy()
        traits = _traits(about[named]).reindex(about.index)
        counted = named[ion]
        if len(runs) < ions["run"].nunique() or ions["variant"].nunique() > 1:
            counted[np.setdiff1d(np.arange(len(ion)), _firsts(run, ion), assume_unique=True)] = (
                False
            )
        signal = ions["intensity"].to_numpy()
        table = _shares(runs, run, ion, traits, counted, signal)
        table["log2_signal"] = np.log2(np.bincount(run, signal))
        own = counted & (ions["psms"] > 0).to_numpy(bool, na_value=True)
        drawn = np.flatnonzero(own & (ion % (1 + len(ion) // SAMPLED) == 0))
        sample = ions.filter(["retention_time", "mass_error"]).take(drawn).assign(run=run[drawn])
        return cls._with_sample(table, sample, design)

    @classmethod
    def _with_sample(
        cls, table: pd.DataFrame, sample: pd.DataFrame, design: pd.DataFrame | None
    ) -> Self:
        sample = sample.reindex(columns=["run", "retention_time", "mass_error"])
        runs, errors = sample["run"].astype(int), sample["mass_error"].astype(float)
        if (errors.abs() > 0.01).any():  # Some programs give the calculated m/z as the observed.
            deviations = (errors - errors.groupby(runs).transform("median")).abs()
            table["mass_error_ppm"] = errors.groupby(runs).median()
            table["mass_error_sd_ppm"] = 1.4826 * deviations.groupby(runs).median()
        minutes = sample["retention_time"].astype(float) / 60
        for name, share in _TENTHS.items():
            table[name] = minutes.groupby(runs).quantile(share)
        table = table[table["ions"] > 0].assign(order=_order(table, design))
        clash = table["run"].duplicated(keep=False) | (table["run"] == "")
        table["run"] = table["run"].mask(
            clash, (table["experiment"] + " " + table["run"]).str.strip()
        )
        ranks = {name: rank for rank, name in enumerate(natural_order(table["run"]))}
        table = table.assign(rank=table["run"].map(ranks)).sort_values(["order", "rank"])
        rows = pd.Series(np.arange(len(table)), table.index)
        times = pd.DataFrame({"run": runs.map(rows), "minutes": minutes}).dropna()
        table = RUN_QUALITY.conform(table).round(2)
        return cls(table.dropna(axis="columns", how="all") if len(table) else table, times)


def missed_cleavages(peptides: pd.Series) -> pd.Series:
    """Tell the peptides with an uncut site of trypsin or Lys-C. Any other enzyme gives NaN."""
    lysine, arginine = (peptides.str.endswith(letter).mean() for letter in "KR")
    if not lysine + arginine >= SPECIFIC:
        return pd.Series(np.nan, peptides.index)
    # A search that lets the enzyme cut before proline counts those sites, and finds such peptides.
    following = "." if peptides.str.startswith("P").mean() > 0.003 else "[^P]"
    return peptides.str.contains("K." if arginine < 0.03 else f"[KR]{following}").astype(float)


def _firsts(run: Integers, ion: Integers) -> Integers:
    return first_rows(number_rows([pd.Series(ion), pd.Series(run)]))


def _traits(ions: pd.DataFrame) -> pd.DataFrame:
    """Say of each ion whether it counts for each column of percentages, or NaN if unknown."""
    charge = ions["charge"].astype(float).clip(upper=4).where(lambda known: known > 0)
    traits = {f"charge_{z}_percent": (charge == z).where(charge.notna()) for z in range(1, 5)}
    traits["missed_cleavage_percent"] = missed_cleavages(ions["peptide"])
    if "contaminant" in ions and ions["contaminant"].any():
        traits["contaminant_percent"] = ions["contaminant"]
    return pd.DataFrame(traits).astype("float32")


def _shares(
    runs: pd.DataFrame, run: Integers, ion: Integers, traits: pd.DataFrame, weights: np.ndarray,
    signal: Floats,
) -> pd.DataFrame:  # fmt: skip
    table = runs[["run", "experiment"]].astype("str").reset_index(drop=True)
    table["ions"] = np.bincount(run[weights > 0], minlength=len(runs))
    kind = number_rows(column for _, column in traits.items())  # Ions are of a few dozen kinds.
    traits = traits.take(first_rows(kind))
    cell = run.astype(np.intp) * len(traits) + kind[ion]
    of_signal = traits.columns.intersection(["contaminant_percent"])
    for names, amounts in ((traits.columns.drop(of_signal), weights), (of_signal, signal)):
        if len(names):
            cells = np.bincount(cell, amounts, len(runs) * len(traits)).reshape(
                len(runs), len(traits)
            )
            known = cells @ traits[names].notna().to_numpy(float)
            known[known == 0] = np.nan
            table[list(names)] = 100 * (cells @ traits[names].fillna(0).to_numpy(float)) / known
    return table


def _order(table: pd.DataFrame, design: pd.DataFrame | None) -> pd.Series | float:
    """Return each run's place in the queue, if the design has a column for that."""
    names = [] if design is None else [n for n in design.columns if column_key(n) in _ORDERS]
    if design is None or not names:
        return np.nan
    places, found = pd.to_numeric(design[names[0]], errors="coerce"), pd.Series(np.nan, table.index)
    for column in ("run", "experiment"):
        listed = table[column].map(match_names(table[column], design[column]))
        found = found.fillna(listed.map(places.groupby(design[column]).first()))
    return found

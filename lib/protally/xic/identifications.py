"""Finding the XIC that each accepted spectrum was taken from."""

import logging

import numpy as np
import pandas as pd

from protally.abundance.proteins import infer_from_psms, with_proteins
from protally.errors import DataError, UsageError, examples
from protally.formats.study.fasta import Database
from protally.naming.experiments import run_name, without_galaxy_marks
from protally.naming.masses import ISOTOPE_STEP, MOST_ISOTOPES_OFF, peptide_masses
from protally.naming.modifications import CARBAMIDOMETHYL, PROTON, unify_shifts
from protally.naming.peptides import as_leucine
from protally.runtime.arrays import Floats, Integers, cheapest
from protally.tables.identifications import ACCEPTED, PSMS
from protally.tables.provenance import Provenance
from protally.xic.tolerance import ppm_apart, usual_width, within_ppm

logger = logging.getLogger(__name__)

UNNAMED = -1
USUAL_CHARGES = [1, 2, 3, 4, 5]
OTHER_VOLTAGE_COST = 2  # Beside 1 each for the wrong m/z, time and charge.
FEW_IN_XICS, ENOUGH_TO_JUDGE = 0.3, 5
_PLACING = ["form", "peptide", "mass", "charge", "precursor_mz"]
_PLACING += ["retention_time", "native_id", "scan"]


class Identifications:
    """A study's accepted target PSMs. Each modified peptide is a `form`, numbered from 0.

    Forms get the `proteins` of a protein table, or by default those that pass the protein FDR.
    """

    def __init__(self, psms: pd.DataFrame | None, proteins: pd.DataFrame | None = None) -> None:
        self._given = psms is not None
        psms = PSMS.empty() if psms is None else psms
        if (psms["status"] == "").any():
            raise UsageError("the PSMs are not yet judged", "pass them through filter_psms")
        self._psm_runs = psms[["experiment", "run"]].drop_duplicates().astype("str")
        self._keys = self._psm_runs.map(_key)
        if self._given and proteins is None:
            proteins = reported_proteins(psms)
        self.provenance = Provenance.of(psms, proteins)
        psms = psms[(psms["status"] == ACCEPTED) & ~psms["decoy"]].reset_index(drop=True)
        psms = psms.assign(modified_peptide=_written(psms))
        spellings = as_leucine(unify_shifts(psms["modified_peptide"]))
        psms["mass"] = peptide_masses(psms["modified_peptide"])
        psms["form"] = pd.factorize(spellings, sort=True)[0]
        forms = psms[["form", "peptide", "modified_peptide", "mass"]].drop_duplicates()
        forms = forms.sort_values(["form", "modified_peptide"]).drop_duplicates("form")
        forms = forms.assign(proteins="") if proteins is None else with_proteins(forms, proteins)
        self.forms = forms.astype({"proteins": "str"}).set_index("form")
        self.forms["sequence"] = pd.factorize(as_leucine(self.forms["peptide"]))[0]
        by_run = psms[_PLACING].groupby([psms["experiment"], psms["run"]], observed=True)
        self._none = psms[_PLACING].take([])
        # Split once: taking a few rows of text costs as much as the whole column.
        self._by_run = dict(iter(by_run))
        self._matched: set[int] = set()
        self._runs_without: list[str] = []
        self._runs: list[str] = []

    def of_run(self, run: str) -> pd.DataFrame:
        """Return a run's PSMs: by their run's name, else by that of a one-run experiment.

        The second way serves workflows in which every search saw its input under the same name.
        """
        known = self._psm_runs
        found = known[self._keys["run"] == _key(run)]
        if found.empty:
            alone = ~known["experiment"].duplicated(keep=False)
            found = known[alone & (self._keys["experiment"] == _key(run))]
        if found.empty:
            staged = self._keys["run"][self._keys["run"].str.endswith(("_mzml", "_mzxml"))]
            same = staged.map(without_galaxy_marks) == without_galaxy_marks(_key(run))
            found = known.loc[staged.index[same]]
        self._matched.update(found.index)
        self._runs.append(run)
        if found.empty:
            self._runs_without.append(run)
        keys = found.itertuples(index=False, name=None)
        return pd.concat([self._none, *(self._by_run.get(key, self._none) for key in keys)])

    def check_runs(self) -> None:
        """After all runs were asked for, tell of those that lack PSMs, and PSMs that lack a run."""
        self._by_run.clear()
        others = examples(sorted(self._psm_runs.drop(index=list(self._matched))["run"]))
        if self._given and not self._matched:
            cause = f"the identifications are of other runs ({others}), not of "
            remedy = "give the runs that were searched, under the names that the search saw"
            raise DataError(cause + examples(sorted(self._runs)), remedy)
        if others:
            logger.warning("identifications of other runs are passed over: %s", others)
        if self._given and self._runs_without:
            logger.warning("no identifications are given for %s", examples(self._runs_without))

    def place(self, psms: pd.DataFrame, xics: pd.DataFrame, ppm: float) -> pd.DataFrame:
        """Return `row`, `form`, `charge` and `psms` for each ion that was seen in an XIC.

        `row` is a position in `xics`, which is one run's table in order of m/z.
        """
        places = possible_mz(psms, psms["mass"].to_numpy())
        wanted = psms[["form"]].assign(time=_times(psms, xics)).join(places, how="inner")
        query, row = within_ppm(wanted["mz"].to_numpy(), xics["mz"].to_numpy(), ppm)
        found, held = wanted.take(query).assign(row=row), xics.take(row)
        time, charge = found["time"].to_numpy(), found["charge"].to_numpy()
        outside = np.maximum(held["start"].to_numpy() - time, time - held["end"].to_numpy())
        own_charge = held["charge"].to_numpy(dtype=float, na_value=np.nan)
        cost = (
            np.abs(ppm_apart(held["mz"].to_numpy(), found["mz"].to_numpy())) / ppm
            + (outside > 0)
            + (own_charge != charge)
            + OTHER_VOLTAGE_COST
            * (np.abs(held["faims_voltage"].to_numpy() - _voltages(time, xics)) > 0)
        )
        # A fragment scan may come just after the last survey scan that shows its precursor.
        near = outside <= usual_width(xics) / 2
        near &= ~found["guessed"].to_numpy() | (own_charge == charge)
        close = np.flatnonzero(near)
        found = found.take(close[cheapest(found.index.to_numpy()[close], cost[close])])
        if len(psms) >= ENOUGH_TO_JUDGE and len(found) < FEW_IN_XICS * len(psms):
            message = "%s: only %d of its %d PSMs fall in an XIC; are they of another run?"
            logger.warning(message, xics["run"].iloc[0], len(found), len(psms))
        return found.groupby(["row", "form", "charge"]).size().reset_index(name="psms")

    def name(self, forms: Integers) -> dict[str, pd.Categorical]:
        """Return the text columns for these forms, which are empty where `UNNAMED`."""
        columns = {}
        for column in ("peptide", "modified_peptide", "proteins"):
            texts = pd.Categorical([*self.forms[column], ""])
            columns[column] = pd.Categorical.from_codes(texts.codes[forms], texts.categories)
        return columns


def reported_proteins(
    psms: pd.DataFrame, database: Database | None = None, decoy_tag: str | None = None
) -> pd.DataFrame:
    """Return the protein table of judged PSMs, as `count` makes it."""
    if not ((psms["status"] == ACCEPTED) & ~psms["decoy"]).any():
        raise DataError("no target PSM is accepted", "check the search, or loosen the cuts")
    return infer_from_psms(psms, database, decoy_tag)


def with_best_names(xics: pd.DataFrame, evidence: pd.DataFrame) -> pd.DataFrame:
    """Return the XICs that are no later isotopes, with their best ion's `form` and `psms`.

    A spectrum overrules the isotope pattern. Where neither tells the charge, it is 0.
    """
    best = evidence.sort_values("psms", kind="stable").drop_duplicates("row", keep="last")
    form, psms = np.full(len(xics), UNNAMED, dtype=np.int32), np.zeros(len(xics), dtype=np.int32)
    charge = xics["charge"].to_numpy(dtype=np.int8, na_value=0, copy=True)
    rows = best["row"].to_numpy()
    form[rows], charge[rows], psms[rows] = best["form"], best["charge"], best["psms"]
    first = (form != UNNAMED) | (xics["isotope"].to_numpy(dtype=int, na_value=0) == 0)
    named = xics.assign(form=form, charge=charge, psms=psms)
    return named.take(np.flatnonzero(first)).reset_index(drop=True)


def _key(name: str) -> str:
    return run_name(name).casefold()


def possible_mz(psms: pd.DataFrame, mass: Floats | None = None) -> pd.DataFrame:
    """List each `mz` and `charge` at which a PSM's monoisotopic peak may be, under its index."""
    mass = peptide_masses(_written(psms)) if mass is None else mass
    psms = psms[["peptide", "charge", "precursor_mz"]].assign(
        mass=mass, guessed=psms["charge"].fillna(0) == 0
    )
    guesses = [psms[psms["guessed"]].assign(charge=charge) for charge in USUAL_CHARGES]
    psms = pd.concat([psms[~psms["guessed"]], *guesses]).astype({"charge": int})
    psms = psms.reset_index(names="psm")

    charge, observed = psms["charge"].abs(), psms["precursor_mz"]
    calculated = psms["mass"] / charge + PROTON
    # Instruments often select a later isotope. A larger gap means an unlisted modification.
    isotopes = ((observed - calculated) * charge / ISOTOPE_STEP).round()
    unlisted = isotopes.abs() > MOST_ISOTOPES_OFF
    alkylated = calculated + psms["peptide"].str.count("C") * CARBAMIDOMETHYL / charge
    places = (
        calculated.mask(unlisted),
        (observed - isotopes.mask(unlisted, 0) * ISOTOPE_STEP / charge).fillna(alkylated),
    )
    columns = psms[["psm", "guessed"]].assign(charge=charge)
    return pd.concat([columns.assign(mz=mz) for mz in places]).dropna().set_index("psm")


def _written(psms: pd.DataFrame) -> pd.Series:
    return psms["modified_peptide"].where(psms["modified_peptide"] != "", psms["peptide"])


def _voltages(times: Floats, xics: pd.DataFrame) -> Floats:
    """Return the FAIMS voltage of the last MS1 scan before each time, which its fragments keep."""
    if xics["faims_voltage"].isna().all():
        return np.full(len(times), np.nan)
    scans = xics.melt("faims_voltage", ["start", "apex", "end"], value_name="time")
    scans = scans.drop_duplicates("time").sort_values("time")
    before = np.searchsorted(scans["time"], times, side="right") - 1
    return scans["faims_voltage"].to_numpy()[np.maximum(before, 0)]


def _times(psms: pd.DataFrame, xics: pd.DataFrame) -> Floats:
    """Take retention times, else read them from scan numbers, trusting a native id most."""
    times = psms["retention_time"]
    clock = xics[["apex_scan", "apex"]].dropna().sort_values("apex_scan").to_numpy(dtype=float)
    if times.hasnans and len(clock):
        native = psms["native_id"].str.extract(r"\b(?:scan|scanId|spectrum)=(\d+)", expand=False)
        scans = native.astype(float).fillna(psms["scan"].astype(float))
        guesses = np.interp(scans, clock[:, 0], clock[:, 1], left=np.nan, right=np.nan)
        return np.where(times.isna(), guesses, times)
    return times.to_numpy()

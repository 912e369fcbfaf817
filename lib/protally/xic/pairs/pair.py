"""Pairing light and heavy XICs within a run, by reciprocal range queries (Khan et al. 2009)."""

import logging
import math
from collections.abc import Iterable, Sequence

import numpy as np
import pandas as pd
from scipy.special import factorial

from protally.errors import DataError, listed
from protally.naming.experiments import natural_order
from protally.naming.masses import ISOTOPE_STEP, heavy_atoms
from protally.naming.modifications import PROTON
from protally.runtime.arrays import Floats, cheapest, significant
from protally.runtime.logs import collecting_warnings
from protally.tables.provenance import Provenance
from protally.tables.xics import PAIRS
from protally.xic.identifications import UNNAMED, Identifications, with_best_names
from protally.xic.pairs.label_sites import Reading, blind_readings, fitting_the_mass, readings_of
from protally.xic.pairs.labels import Label
from protally.xic.runs import each_run, experiments_of
from protally.xic.settings import Pairing
from protally.xic.tolerance import PPM, ppm_apart, usual_ppm, within_ppm

logger = logging.getLogger(__name__)

# Costs beside those of the differences in m/z and time, which reach 1 each.
EXTRA_LABEL_COST, UNSURE_CHARGE_COST, UNNAMED_COST = 0.25, 1.0, 1.0
MOST_COMPARISONS = 2_000_000_000  # In a crowded run, so many leave about 2 GB of possible pairs.
_COMPARISONS_AT_ONCE = 2_000_000
_SIDES = ("light", "heavy")
_MEASURES = ["mz", "start", "end", "apex", "width", "area"]
_IDENTITY = ["charge", "form", "sequence", "faims_voltage"]


@collecting_warnings()
def pair_xics(
    tables: Iterable[pd.DataFrame],
    labels: Sequence[Label],
    psms: pd.DataFrame | None = None,
    settings: Pairing = Pairing(),
    *,
    design: pd.DataFrame | None = None,
    proteins: pd.DataFrame | None = None,
) -> pd.DataFrame:
    """Return the pair table of XIC `tables`. Judged `psms` name pairs, and fix their labels.

    `labels` come from `parse_labels`, `settings` hold the tolerances, and the `design` each run's
    experiment. Peptides get the `proteins` of a protein table, or those that pass the protein FDR.
    """
    identifications = Identifications(psms, proteins)
    records: set[Provenance] = set()
    by_run = {
        run: _pair_run(run, xics, labels, identifications, settings)
        for run, xics in each_run(tables, records)
    }
    identifications.check_runs()
    experiments = experiments_of(list(by_run), design)
    pairs = pd.concat(by_run[run] for run in natural_order(experiments.index))
    names = identifications.name(pairs["form"].to_numpy())
    pairs = PAIRS.conform(pairs.assign(experiment=pairs["run"].map(experiments), **names))
    method = (
        f"Light and heavy chromatograms were paired, for the labels {listed(map(str, labels))}."
    )
    provenance = Provenance.joined([identifications.provenance, *sorted(records, key=str)])
    return provenance.then(method, settings=settings).on(pairs)


def _pair_run(
    run: str,
    xics: pd.DataFrame,
    labels: Sequence[Label],
    identifications: Identifications,
    settings: Pairing,
) -> pd.DataFrame:
    ppm = settings.ppm or usual_ppm(xics)
    evidence = identifications.place(identifications.of_run(run), xics, ppm)
    ions = with_best_names(xics, evidence).fillna({"faims_voltage": 0})
    ions["sequence"] = ions["form"].map(identifications.forms["sequence"])
    blind = blind_readings(labels, settings.max_labels)
    facts = np.ascontiguousarray(ions[_MEASURES + _IDENTITY].to_numpy(dtype=float).T)
    candidates = pd.concat(
        _candidates(facts, _queries(some, identifications.forms, labels, blind), ppm)
        for some in _askers(run, ions, len(blind), ppm)
    )
    candidates = candidates.sort_values("sign", ascending=False, kind="stable", ignore_index=True)
    pairs = _reciprocal_best(candidates).sort_values("light")

    light, heavy = (ions.take(pairs[side].to_numpy()).set_axis(pairs.index) for side in _SIDES)
    for side, found in zip(_SIDES, (light, heavy), strict=True):
        for column in ("xic", "mz", "apex"):
            pairs[f"{side}_{column}"] = found[column]
    logger.log(
        logging.INFO if len(pairs) else logging.WARNING,
        "%s: %d pairs, %d of them identified",
        *(run, len(pairs), (pairs["form"] != UNNAMED).sum()),
    )
    return pairs.assign(
        run=run,
        light_area=light["area"],
        heavy_area=significant(pairs["heavy_area"].to_numpy()),
        heavy_to_light=significant((pairs["heavy_area"] / light["area"]).to_numpy()),
        psms=light["psms"] + heavy["psms"],
    )


def _askers(run: str, ions: pd.DataFrame, readings: int, ppm: float) -> list[pd.DataFrame]:
    """Part the ions that have a charge, so that each part looks at a bounded number of XICs."""
    charged = ions.loc[ions["charge"] > 0, ["form", "charge", "mz"]]
    low, high = (
        np.searchsorted(ions["mz"], charged["mz"] * (1 + side * ppm * PPM)) for side in (-1, 1)
    )
    # A partner's m/z is about as crowded as an ion's own.
    comparisons = readings * int((high - low).sum())
    if comparisons > MOST_COMPARISONS:
        cause = (
            f"pairing the {len(ions):,} XICs of {run} takes {comparisons:,} comparisons, "
            f"and the limit is {MOST_COMPARISONS:,}"
        )
        raise DataError(cause, "lower --max-labels or --ppm, or extract with a --min-intensity")
    parts = max(math.ceil(comparisons / _COMPARISONS_AT_ONCE), 1)
    step = max(math.ceil(len(charged) / parts), 1)
    return [charged.iloc[start : start + step] for start in range(0, len(charged) or 1, step)]


def _queries(
    ions: pd.DataFrame, forms: pd.DataFrame, labels: Sequence[Label], blind: list[Reading]
) -> pd.DataFrame:
    """List where the partner of each ion may be: `mass_shift` up or down (`sign`)."""
    sited = all(label.sites for label in labels)
    allowed = [(UNNAMED, *reading) for reading in blind]
    for form in set(ions["form"]) - {UNNAMED}:
        peptide = str(forms.at[form, "modified_peptide"])
        readings = readings_of(peptide, labels) if sited else blind
        allowed += [(form, *reading) for reading in readings]
    options = pd.DataFrame(allowed, columns=["form", *Reading._fields])
    queries = ions.reset_index(names="own").merge(options)

    named = forms.reindex(queries["form"]).set_axis(queries.index)
    excess = (queries["mz"] - PROTON) * queries["charge"] - named["mass"]
    fitting = fitting_the_mass(queries, excess, named["modified_peptide"])
    queries = queries[fitting & (queries["labels"] > 0)].drop(columns="unlisted").drop_duplicates()
    return queries.sort_values(["sign", "own", "mass_shift"], ascending=[False, True, True])


def _candidates(facts: Floats, queries: pd.DataFrame, ppm: float) -> pd.DataFrame:
    """Return each possible pair with its cost. Each XIC's apex must lie within the other."""
    mz, start, end, apex, width, area, charge, form, sequence, voltage = facts
    wanted = (
        queries["mz"] + queries["sign"] * queries["mass_shift"] / queries["charge"]
    ).to_numpy()
    asked, other = within_ppm(wanted, mz, ppm)
    own = queries["own"].to_numpy()[asked]
    near = np.flatnonzero((start[own] <= (tops := apex[other])) & (tops <= end[own]))
    near = near[(start[other[near]] <= (tops := apex[own[near]])) & (tops <= end[other[near]])]
    asked, own, other = asked[near], own[near], other[near]

    pairs = queries.take(asked)
    up = pairs["sign"].to_numpy() > 0
    light, heavy = np.where(up, own, other), np.where(up, other, own)
    apart = np.abs(apex[own] - apex[other]) / np.maximum(width[own], width[other])
    named, unsure = form[own] != UNNAMED, charge[other] != charge[own]
    spill = area[light] * _spill(mz[light], mz[heavy], charge[own], ppm)
    cost = (ppm_apart(mz[other], wanted[asked]) / ppm) ** 2 + apart**2
    cost += UNSURE_CHARGE_COST * unsure + UNNAMED_COST * ~named
    cost += EXTRA_LABEL_COST * (pairs["labels"].to_numpy() - 1)
    pairs = pairs.assign(light=light, heavy=heavy, cost=cost, heavy_area=area[heavy] - spill)

    possible = (apart <= 1) & (voltage[own] == voltage[other]) & (area[heavy] > 2 * spill)
    # An envelope that lost some of its isotopes shows no charge, or a divisor of the true one.
    possible &= charge[own] % np.maximum(charge[other], 1) == 0
    # An identified XIC pairs only as its own sequence allows, and never with another peptide.
    possible &= (form[other] == UNNAMED) | (sequence[own] == sequence[other])
    return pairs.take(np.flatnonzero(possible)).reset_index(drop=True)


def _spill(light_mz: Floats, heavy_mz: Floats, charge: Floats, ppm: float) -> Floats:
    """Return the size of the light form's isotope that hides in the heavy peak, if one does."""
    isotope = np.rint((heavy_mz - light_mz) * charge / ISOTOPE_STEP)
    hidden = np.abs(light_mz + isotope * ISOTOPE_STEP / charge - heavy_mz) < ppm * PPM * heavy_mz
    return np.where(hidden, heavy_atoms(light_mz * charge) ** isotope / factorial(isotope), 0)


def _reciprocal_best(candidates: pd.DataFrame) -> pd.DataFrame:
    """Take the pairs that are the best of both their XICs, until no XIC is free to pair."""
    taken = [candidates.iloc[:0]]
    while len(candidates):
        ends = candidates[list(_SIDES)].to_numpy()
        best = cheapest(ends.ravel(), candidates["cost"].to_numpy().repeat(2))
        mutual = np.flatnonzero(best.reshape(-1, 2).all(axis=1))
        taken.append(candidates.take(mutual))
        candidates = candidates.take(np.flatnonzero(~np.isin(ends, ends[mutual]).any(axis=1)))
    return pd.concat(taken)

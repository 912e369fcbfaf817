"""Simulated studies for the XIC tools: a dilution series, absent proteins, and labelled runs."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from itertools import product
from pathlib import Path

import numpy as np
import pandas as pd

from simulation import lcms_xml
from simulation.lcms import CARBON_13, Instrument, drifted, make_peptides, record

AMOUNTS = (25, 50, 100, 200, 400, 800)
PEPTIDES_PER_PROTEIN = 8
WRONG_PSMS, LATER_ISOTOPE_PSMS = 0.01, 0.1
SMALL = Instrument(scans=110, seconds_per_scan=3.0, noise_peaks=5, background_ions=2)


@dataclass(frozen=True)
class Labelling:
    """What the light and the heavy form add at each site, and how much sooner the heavy elutes."""

    heavy: Mapping[str, float]
    light: Mapping[str, float] = field(default_factory=dict)
    seconds_sooner: float = 0.0


@dataclass(frozen=True)
class Strangers:
    """Ions that no search identifies, in every run, for a transfer to take by mistake.

    The `crowd` bunches in the middle of the run. A share `isobars` of the peptides have an ion
    within a few ppm, whose time differs by an SD of `isobar_seconds`.
    """

    crowd: int = 0
    isobars: float = 0.0
    isobar_seconds: float = 60.0


LABELLINGS = {
    "Lys8,Arg10": Labelling({"K": 8.014199, "R": 10.008269}),
    "Lys6,Arg6": Labelling({"K": 6.020129, "R": 6.020129}),
    "Dimethyl4": Labelling(dict.fromkeys("nK", 32.056407), dict.fromkeys("nK", 28.0313), 1.0),
    "D5-propionyl": Labelling(dict.fromkeys("nK", 61.057599), dict.fromkeys("nK", 56.026215), 1.5),
}


def write_dilution_series(
    folder: Path,
    seed: int,
    background: int = 150,
    replicates: int = 3,
    amounts: tuple[int, ...] = AMOUNTS,
    instrument: Instrument = Instrument(),
    drift: float = 40.0,
) -> pd.DataFrame:
    """Spike proteins into a constant background in a Latin square, as Mueller et al. 2007 did.

    A third of the spiked peptides have a constant ion of the same m/z that elutes close by.
    Returns the `amount` of each spiked `protein` in each `experiment`.
    """
    rng = np.random.default_rng(seed)
    spiked = [f"SPIKE{number + 1}" for number in range(len(amounts))]
    proteins = [*spiked, *(f"BACK{number + 1}" for number in range(background))]
    peptides = _digest(rng, proteins, instrument)
    victims = peptides[peptides["protein"].isin(spiked)].sample(frac=1 / 3, random_state=rng)
    intruders = victims.assign(
        protein="",
        mz=victims["mz"] * (1 + rng.normal(0, 4e-6, len(victims))),
        time=victims["time"] + rng.uniform(-30, 30, len(victims)),
        height=victims["height"] * rng.lognormal(-0.7, 0.7, len(victims)),
    )
    sample, truth = pd.concat([peptides, intruders], ignore_index=True), []
    for mix in range(len(amounts)):
        amount = dict(zip(spiked, np.roll(amounts, -mix).tolist(), strict=True))
        scale = sample["protein"].map(amount).fillna(np.median(amounts)) / np.median(amounts)
        for replicate in range(replicates):
            run = f"mix{mix + 1}_{replicate + 1}"
            loading = rng.lognormal(0, 0.3) * rng.lognormal(0, 0.12, len(sample))
            times = drifted(rng, sample["time"].to_numpy(), instrument.duration, drift)
            ions = sample.assign(height=sample["height"] * scale * loading, time=times)
            _write_run(rng, folder / f"{run}.mzML", ions, instrument)
            truth += [(protein, run, value) for protein, value in amount.items()]
    return pd.DataFrame(truth, columns=["protein", "experiment", "amount"])


def write_absent_proteins(
    folder: Path,
    seed: int,
    proteins: int = 300,
    strangers: Strangers = Strangers(),
    replicates: int = 2,
    instrument: Instrument = Instrument(),
) -> pd.DataFrame:
    """Write runs of two samples, each of which lacks another third of the proteins.

    Returns each `peptide` in each `run`, with its `mz`, its `time`, and whether it is `present`.
    """
    rng, duration = np.random.default_rng(seed), instrument.duration
    peptides = _digest(rng, [f"PROT{number + 1}" for number in range(proteins)], instrument)
    lacking = np.repeat(np.resize(["", "A", "B"], proteins), PEPTIDES_PER_PROTEIN)
    crowd = _labelled(make_peptides(rng, max(strangers.crowd, 1), duration), {})
    crowd["time"] = duration * rng.beta(6, 6, len(crowd))
    isobars = peptides.sample(frac=strangers.isobars, random_state=rng)
    isobars = isobars.assign(
        mz=isobars["mz"] * (1 + rng.normal(0, 2e-6, len(isobars))),
        time=isobars["time"] + rng.normal(0, strangers.isobar_seconds, len(isobars)),
        height=isobars["height"] * rng.lognormal(-0.7, 1, len(isobars)),
    )
    others = pd.concat([crowd, isobars]).assign(protein="", lacking="")
    mixture = pd.concat([peptides.assign(lacking=lacking), others], ignore_index=True)
    truth = []
    for sample, replicate in product("AB", range(replicates)):
        run = f"{sample}_{replicate + 1}"
        loading = rng.lognormal(0, 0.3) * rng.lognormal(0, 0.25, len(mixture))
        times = drifted(rng, mixture["time"].to_numpy(), duration, duration / 30)
        times += 1.5 * rng.standard_t(4, len(times))  # Some peptides stray far from the curve.
        ions = mixture.assign(height=mixture["height"] * loading, time=times, run=run)
        ions["present"] = ions["lacking"] != sample
        _write_run(rng, folder / f"{run}.mzML", ions[ions["present"]], instrument)
        truth.append(ions.loc[ions["protein"] != "", ["run", "peptide", "mz", "time", "present"]])
    return pd.concat(truth, ignore_index=True)


def write_labelled_run(
    path: Path, seed: int, label: str, proteins: int = 60, instrument: Instrument = Instrument()
) -> pd.DataFrame:
    """Mix a light and a heavy sample, with a fifth as many ions again that have no partner.

    Returns each pair's `light_mz`, `heavy_mz`, `time`, heights, and protein's `heavy_to_light`.
    """
    labelling, rng = LABELLINGS[label], np.random.default_rng(seed)
    names = [f"PROT{number + 1}" for number in range(proteins)]
    peptides = _digest(rng, names, instrument)
    ratios = peptides["protein"].map(dict(zip(names, 2 ** rng.normal(0, 1, proteins), strict=True)))
    rng = np.random.default_rng([seed, *path.stem.encode()])  # Runs of one seed share a sample.
    light, heavy = _labelled(peptides, labelling.light), _labelled(peptides, labelling.heavy)
    heavy["height"] *= ratios
    heavy["time"] -= labelling.seconds_sooner * _added(peptides, dict.fromkeys(labelling.heavy, 1))
    lone = _digest(rng, [""] * (2 * proteins // 5), instrument)
    _write_run(rng, path, pd.concat([light, heavy, lone], ignore_index=True), instrument)
    return peptides[["protein", "peptide", "charge", "time"]].assign(
        light_mz=light["mz"],
        heavy_mz=heavy["mz"],
        light_height=light["height"],
        heavy_height=heavy["height"],
        heavy_to_light=ratios,
    )


def write_test_data(folder: Path) -> None:
    """Write four small label-free runs, two SILAC runs, and the truth of each."""
    label_free, silac = folder / "lcms", folder / "silac"
    truth = write_dilution_series(label_free, 6, 6, 2, (100, 400), SMALL, drift=9)
    _write_table(truth, label_free / "truth.tsv")
    runs = truth[["experiment"]].drop_duplicates()
    _write_table(runs.assign(condition=runs["experiment"].str[:4]), label_free / "design.tsv")
    for run in ("silac_1", "silac_2"):
        pairs = write_labelled_run(silac / f"{run}.mzXML", 8, "Lys8,Arg10", 4, SMALL)
    ratios = pairs[["protein", "heavy_to_light"]].drop_duplicates()
    _write_table(ratios.round(3), silac / "truth.tsv")


def _digest(rng: np.random.Generator, proteins: list[str], instrument: Instrument) -> pd.DataFrame:
    peptides = make_peptides(rng, PEPTIDES_PER_PROTEIN * len(proteins), instrument.duration)
    return _labelled(peptides.assign(protein=np.repeat(proteins, PEPTIDES_PER_PROTEIN)), {})


def _added(peptides: pd.DataFrame, masses: Mapping[str, float]) -> pd.Series:
    sites = "n" + peptides["peptide"]
    return sum((sites.str.count(site) * mass for site, mass in masses.items()), 0 * peptides["mz"])


def _labelled(peptides: pd.DataFrame, masses: Mapping[str, float]) -> pd.DataFrame:
    mz = peptides["mz"] + _added(peptides, masses) / peptides["charge"]
    return peptides.assign(mz=mz, added=pd.Series([masses] * len(peptides), index=peptides.index))


def _write_run(
    rng: np.random.Generator, path: Path, ions: pd.DataFrame, instrument: Instrument
) -> None:
    """Write the spectra, in the format that the suffix names, and a pepXML file beside them."""
    spectra = record(rng, ions, instrument)
    # zlib's output differs between its versions, and test data must not.
    text = lcms_xml.mzxml(spectra) if path.suffix == ".mzXML" else lcms_xml.mzml(spectra, False)
    _write_text(text, path)
    psms = _identify(rng, ions[ions["protein"] != ""], instrument)
    _write_text(lcms_xml.pepxml(path.stem, psms), path.with_suffix(".pep.xml"))


def _identify(rng: np.random.Generator, ions: pd.DataFrame, instrument: Instrument) -> pd.DataFrame:
    """Identify stronger ions more often, never all of them, and a few wrongly."""
    chance = 0.6 * ions["height"] / (ions["height"] + 25 * instrument.floor)
    psms = ions[(rng.random(len(ions)) < chance) & ions["time"].between(0, instrument.duration)]
    later = rng.random(len(psms)) < LATER_ISOTOPE_PSMS
    wrong = rng.random(len(psms)) < WRONG_PSMS
    others = ions.sample(len(psms), replace=True, random_state=rng).set_axis(psms.index)
    psms = psms.assign(
        time=psms["time"] + psms["sigma"] * rng.normal(0, 0.8, len(psms)),
        mz=psms["mz"] + later * CARBON_13 / psms["charge"],
        **{key: psms[key].mask(wrong, others[key]) for key in ("peptide", "protein")},
    ).sort_values("time")
    cycles = (psms["time"] // instrument.seconds_per_scan).clip(lower=0).astype(int)
    scans = cycles * lcms_xml.SCANS_PER_CYCLE + 2 + cycles.groupby(cycles).cumcount()
    return psms.assign(scan=scans).drop_duplicates("scan")


def _write_text(parts: Iterable[str], path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", newline="\n") as file:
        file.writelines(parts)


def _write_table(table: pd.DataFrame, path: Path) -> None:
    table.to_csv(path, sep="\t", index=False, lineterminator="\n")

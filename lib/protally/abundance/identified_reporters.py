"""Giving the reporters of each spectrum the peptide that a search found in it."""

import logging

import pandas as pd

from protally.abundance.proteins import infer_from_psms, with_proteins
from protally.errors import DataError, examples
from protally.formats.ions.reading import as_ion_table
from protally.formats.ions.reporters import from_reporters, only_pure
from protally.formats.ions.spectrum_reporters import spectrum_keys
from protally.formats.ions.verdicts import Verdicts
from protally.formats.study.fasta import Database
from protally.naming.design_matching import match_names
from protally.naming.masses import mass_errors
from protally.tables.compact import compacted, expanded
from protally.tables.identifications import ACCEPTED
from protally.tables.provenance import Provenance

logger = logging.getLogger(__name__)

SAME_PRECURSOR = 2.5  # In m/z. A search may correct the isotope that was picked.
_SPECTRUM = ["run", "spectrum"]


def identified_ions(
    reporters: pd.DataFrame, psms: pd.DataFrame, database: Database | None, contaminants: bool
) -> pd.DataFrame:
    """Return the ion table of some judged PSMs, whose proteins are those at the protein FDR."""
    proteins = infer_from_psms(psms, database, None)
    record = Provenance.of(psms, proteins, reporters)
    spectra = expanded(reporters.drop_duplicates(_SPECTRUM))[[*_SPECTRUM, "purity", "precursor_mz"]]
    found = _matches(psms, spectra["run"].drop_duplicates()).merge(spectra)
    verdicts = Verdicts(found)
    if found.empty or ((found["mz"] - found["precursor_mz"]).abs() > SAME_PRECURSOR).mean() > 0.5:
        cause = "the scan numbers of the search results are not those of the reporters"
        raise DataError(cause, "search the same mzML files, and not peak lists made from them")
    verdicts.leave_out(found.duplicated(_SPECTRUM, keep=False), "of spectra with several peptides")
    only_pure(verdicts, found, "purity")
    channels = reporters[[*_SPECTRUM, "channel", "intensity"]].rename(columns={"intensity": "area"})
    rows = compacted(expanded(channels).merge(found.assign(kept=verdicts.kept)))
    ions = as_ion_table(from_reporters(rows, rows["kept"].to_numpy()), contaminants)
    return record.on(with_proteins(ions, proteins).assign(inferred=True))


def _matches(psms: pd.DataFrame, runs: pd.Series) -> pd.DataFrame:
    """Return the accepted targets, under the names that the reporters have for their spectra."""
    psms = expanded(psms)
    names = match_names(psms["run"], runs)
    single = psms.groupby("experiment")["run"].transform("nunique") == 1
    # In some workflows, every search sees its input under the same name.
    run = psms["run"].map(names)
    run = run.fillna(psms["experiment"][single].map(match_names(psms["experiment"], runs)))
    if lacking := examples(runs[~runs.isin(run)]):
        cause = f"the search results are of {examples(psms['run'])}, and not of {lacking}"
        raise DataError(cause, "give those of every run, under the names that the search saw")
    if others := examples(psms["run"][run.isna()]):
        logger.warning("identifications of other runs are passed over: %s", others)
    psms = psms.assign(run=run)[(psms["status"] == ACCEPTED) & ~psms["decoy"] & run.notna()]
    written = psms["modified_peptide"].mask(psms["modified_peptide"] == "", psms["peptide"])
    scans = psms["scan"].astype("str").fillna("")
    columns = {
        "run": psms["run"].astype("str"),
        "spectrum": spectrum_keys(psms["native_id"].mask(psms["native_id"] == "", scans)),
        "plex": psms["experiment"],
        "written": written,
        "charge": psms["charge"].astype(float),
        "proteins": psms["proteins"],
        "mz": psms["precursor_mz"],
        "minutes": psms["retention_time"] / 60,
        "mass_error": mass_errors(written, psms["charge"], psms["precursor_mz"]),
    }
    return pd.DataFrame(columns)

"""A PSM table as mzTab 1.0."""

import pandas as pd

from simulation.formats.listed import matches_of, sites_of, tabulate


def mztab(psms: pd.DataFrame) -> str:
    """Write a line for each protein of each match. Its `score` is taken for -log10(e-value)."""
    runs = {run: f"ms_run[{number}]" for number, run in enumerate(psms["run"].unique(), start=1)}
    metadata = {
        "mzTab-version": "1.0.0",
        "mzTab-mode": "Summary",
        "mzTab-type": "Identification",
        "psm_search_engine_score[1]": "[MS, MS:1002257, Comet:expectation value, ]",
        **{f"{name}-location": f"file:///in/{run}.mzML" for run, name in runs.items()},
    }
    rows = (
        {
            "PSH": "PSM",
            "sequence": match["peptide"],
            "PSM_ID": number,
            "accession": name,
            "search_engine_score[1]": f"{10 ** -match['score']:.8E}",
            "modifications": ",".join(f"{at}-CHEMMOD:{by:+}" for at, _, by in sites_of(match))
            or "null",
            "retention_time": match["retention_time"],
            "charge": match["charge"],
            "exp_mass_to_charge": match["precursor_mz"],
            "spectra_ref": f"{runs[match['run']]}:scan={match['scan']}",
            "opt_global_cv_MS:1002217_decoy_peptide": int(match["decoy"]),
        }
        for number, match in enumerate(matches_of(psms), start=1)
        for name in match["proteins"].split(";")
    )
    return "".join(f"MTD\t{key}\t{value}\n" for key, value in metadata.items()) + tabulate(rows)

"""Tables small enough to work out by hand."""

import pandas as pd

from protally.psms.tally import tally_psms
from protally.tables.identifications import ACCEPTED, GROUPS, PROTEINS, PSMS


def make_tally(decoys=(), probabilities=None, **experiments):
    """`A={"PEPK": 2}` gives experiment A one run with two spectra of PEPK."""
    rows = [
        {
            "experiment": experiment,
            "run": experiment,
            "spectrum": f"{peptide}.{number}",
            "peptide": peptide,
            "modified_peptide": peptide,
            "charge": 2 + number % 2,
            "decoy": peptide in decoys,
            "probability": (probabilities or {}).get(peptide, 1.0),
            "status": ACCEPTED,
        }
        for experiment, spectra in experiments.items()
        for peptide, count in spectra.items()
        for number in range(count)
    ]
    psms = PSMS.conform(pd.DataFrame(rows)) if rows else PSMS.empty()
    return tally_psms(
        psms, [name for name, spectra in experiments.items() if not any(spectra.values())]
    )


def make_proteins(**peptides):
    """`P1="AK CK"` gives a row its peptides. Names that start with `rev_` are decoys."""
    rows = [
        {"protein": name, "members": name, "peptide": peptide, "decoy": name.startswith("rev_")}
        for name, listed in peptides.items()
        for peptide in listed.split()
    ]
    return PROTEINS.conform(pd.DataFrame(rows).assign(length=100))


def make_entry(entry, members, peptides, **columns):
    """One entry of a group table, which passes the default cuts unless `columns` say otherwise."""
    defaults = {"probability": 1.0, "group_probability": 1.0, "peptide_probability": 1.0}
    return [
        {
            "group": int(entry.partition("-")[0]),
            "entry": entry,
            "protein": member,
            "name": member,
            "decoy": member.startswith("rev_"),
            "peptide": peptide,
            "spectra": 1,
            **defaults,
            **columns,
        }
        for member in members.split()
        for peptide in peptides.split()
    ]


def make_groups(*entries):
    return GROUPS.conform(pd.DataFrame([row for entry in entries for row in entry]))

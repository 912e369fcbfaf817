"""FragPipe's psm.tsv, which Philosopher writes for each experiment after filtering."""

import pandas as pd

from protally.files.sheets.lines import extract, numbers, refuse_first, whole_numbers
from protally.formats.common.peptide_notations import read_peptides
from protally.formats.search.common.columns import (
    ColumnMap,
    From,
    filled,
    flag,
    minus_log,
    probability,
    protein_list,
    q_value,
)
from protally.formats.search.common.format import Format
from protally.formats.search.common.runs import parse_spectrum_names
from protally.naming.modifications import write_modified

_SITE = r"^ *(?:(?P<position>\d{1,6})[A-Z]|(?P<terminus>[NnCc])(?:-term)?)\((?P<shift>[^()]+)\) *$"


def _finish(matches: pd.DataFrame) -> pd.DataFrame:
    named = parse_spectrum_names(matches["spectrum"])
    peptides = read_peptides(matches["peptide"])["peptide"]
    return matches.assign(
        run=named["run"],
        scan=named["scan"],
        peptide=peptides,
        modified_peptide=with_assigned(peptides, matches["sites"]),
        proteins=fragpipe_proteins(matches["protein"], matches["others"]),
        score_name="-log10(expect)" if "score" in matches else "",
    )


def fragpipe_proteins(protein: pd.Series, others: pd.Series | str) -> pd.Series:
    """List the Protein and the Mapped Proteins. A semicolon there is part of a name."""
    listed = protein.str.replace(" .*", "", regex=True) + "," + others
    return protein_list(listed.str.replace(r";(\S)", "\0\\1", regex=True), ",").str.replace(
        "\0", ","
    )


def with_assigned(peptides: pd.Series, assigned: pd.Series) -> pd.Series:
    """Write in `5C(57.0214), N-term(42.0106)`. The Modified Peptide column lacks fixed ones."""
    written = assigned[assigned != ""].str.split(",").explode().astype("str")
    rows = peptides.index.get_indexer(written.index)
    sites = extract(written, _SITE)
    last = peptides.str.len().to_numpy()[rows]
    positions = whole_numbers(sites["position"], "a position").fillna(0)
    unreadable = (sites["shift"] == "") | (positions > last)
    refuse_first(unreadable, "the assigned modification {} does not fit the peptide", written)
    positions = positions.mask(sites["terminus"].isin(["C", "c"]), last + 1)
    return write_modified(peptides, rows, positions, numbers(sites["shift"], "a mass shift"))


PSMS = ColumnMap(
    {
        "spectrum": From("Spectrum", read=filled, required=True),
        "experiment": From("Experiment"),  # Galaxy's FragPipe tool adds it as it joins the tables.
        "peptide": From("Peptide", required=True),
        "sites": From("Assigned Modifications", required=True),
        "protein": From("Protein", required=True),
        "others": From("Mapped Proteins", "Alternative Proteins", default=""),
        "charge": From("Charge", read=whole_numbers),
        "retention_time": From("Retention", read=numbers),
        "precursor_mz": From("Observed M/Z", read=numbers),
        "decoy": From("Is Decoy", read=flag),
        "probability": From("Probability", "PeptideProphet Probability", read=probability),
        "q_value": From("Qvalue", read=q_value),
        "score": From("Expectation", read=minus_log),
        "xcorr": From("XCorr", read=numbers),
        "delta_cn": From("DeltaCN", read=numbers),
        "enzymatic_termini": From("Number of Enzymatic Termini", read=whole_numbers),
    },
    _finish,
)


FORMAT = Format.of_psms("FragPipe psm.tsv", PSMS, filters_proteins=True)

"""FlashLFQ's QuantifiedPeaks.tsv, read by the rules that give its own table of peptides.

A peak's intensity covers all its charges, and the most intense peak stands for a peptide.
"""

import logging
from dataclasses import replace

import numpy as np
import pandas as pd

from protally.files.sheets.columns import Columns
from protally.formats.ions.measured import (
    Asked,
    IonFormat,
    Measured,
    from_long,
    marked,
    places,
)
from protally.formats.ions.verdicts import within_fdr
from protally.formats.search.common.columns import protein_list
from protally.naming.accessions import parted_at_bars
from protally.tables.compact import expanded, spread

logger = logging.getLogger(__name__)

MOST_AMBIGUOUS = 0.3


def _read(table: Columns, asked: Asked) -> Measured:
    texts = places(
        table,
        written="Full Sequence",
        proteins="Protein Group",
        run="File Name",
        type="Peak Detection Type",
        decoy="Decoy Peptide",
        decoy_transfer="Random RT",
    )
    numbers = places(table, area="Peak intensity", q_value=("PIP Q-Value", "MBR Q-Value"))
    rows = table.read(texts, numbers)
    sequences, types, groups = (rows[n].cat.categories for n in ("written", "type", "proteins"))
    # A `|` parts the peptides that claim one peak, and also the members of a protein group.
    ambiguous = rows["written"].isin(sequences[sequences.str.contains("|", regex=False)])
    ambiguous |= rows["type"].isin(types[types.str.contains("Ambiguous")])
    kept = ~marked(rows, "decoy_transfer")
    identified = ~rows["type"].isin(types[types.str.contains("MBR")])
    if "q_value" in rows:
        kept &= within_fdr(rows["q_value"].mask(identified), asked.fdr)
    named = groups.to_series().replace("UNDEFINED", "")
    rows = rows.assign(
        proteins=spread(protein_list(parted_at_bars(named), ";"), rows["proteins"].cat.codes),
        identified=identified,
        decoy=marked(rows, "decoy"),
    )
    if not (claimed := ambiguous.to_numpy() & kept).any():
        return from_long(rows, "max", kept)
    logger.info("left out %s peaks that several peptides claim", f"{claimed.sum():,}")
    return _with_claims(from_long(rows, "max", kept & ~claimed), rows[claimed])


def _with_claims(measured: Measured, peaks: pd.DataFrame) -> Measured:
    """Mark as ambiguous each peptide of a run whose shared peak is over 30% of it."""
    claims = expanded(peaks[["written", "run", "area"]])
    claims = claims.assign(written=claims["written"].str.split("|")).explode("written")
    claims["ion"] = pd.Index(measured.ions["written"]).get_indexer(pd.Index(claims["written"]))
    claims["run"] = pd.Index(measured.runs["run"]).get_indexer(pd.Index(claims["run"]))
    shared = claims[(claims["ion"] >= 0) & (claims["area"] > 0)].groupby(["ion", "run"])["area"]
    own = pd.DataFrame({n: getattr(measured, n) for n in ("ion", "run", "area", "identified")})
    both = own.merge(shared.agg(["max", "sum"]).reset_index(), how="outer")
    area = both["area"].fillna(0)
    ambiguous = both["max"] > MOST_AMBIGUOUS * (both["max"] + area)
    return replace(
        measured,
        ion=both["ion"].to_numpy(np.int32),
        run=both["run"].to_numpy(np.int32),
        area=area.mask(ambiguous, area + both["sum"]).to_numpy(),
        identified=both["identified"].to_numpy(bool, na_value=False),
        ambiguous=ambiguous.to_numpy(),
    )


_FORMAT = IonFormat(
    "FlashLFQ's QuantifiedPeaks.tsv",
    ("File Name", "Full Sequence", "Protein Group", "Peak intensity", "Peak Detection Type"),
    _read,
)
FORMATS = (_FORMAT,)

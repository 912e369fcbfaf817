"""FlashLFQ's QuantifiedPeaks.tsv, read by the rules that give its own table of peptides.

A peak's intensity covers all its charges, and the most intense peak stands for a peptide.
"""

import logging

from protally.files.sheets.columns import Columns
from protally.formats.ions.measured import (
    IonFormat,
    Measured,
    from_long,
    marked,
    places,
    within_fdr,
)
from protally.formats.search.common.columns import protein_list
from protally.tables.compact import spread

logger = logging.getLogger(__name__)


def _read(table: Columns, fdr: float) -> Measured:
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
    if ambiguous.any():
        logger.info("left out %s peaks that several peptides claim", f"{ambiguous.sum():,}")
    kept = ~ambiguous.to_numpy() & ~marked(rows, "decoy_transfer")
    identified = ~rows["type"].isin(types[types.str.contains("MBR")])
    if "q_value" in rows:
        kept &= within_fdr(rows["q_value"].mask(identified), fdr, "transfers")
    named = groups.to_series().replace("UNDEFINED", "")
    listed = named.where(named.str.contains(r"(?:sp|tr)\|"), named.str.replace("|", ";"))
    rows = rows.assign(
        proteins=spread(protein_list(listed, ";"), rows["proteins"].cat.codes),
        identified=identified,
        decoy=marked(rows, "decoy"),
    )
    return from_long(rows, "max", kept)


FORMAT = IonFormat(
    "FlashLFQ's QuantifiedPeaks.tsv",
    ("File Name", "Full Sequence", "Protein Group", "Peak intensity", "Peak Detection Type"),
    _read,
)

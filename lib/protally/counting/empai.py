"""The exponentially modified protein abundance index (Ishihama et al. 2005, MCP 4:1265).

Peptides are observable as in Crux (McIlwain et al. 2012, BMC Bioinformatics 13:308).
"""

import logging
from functools import partial

import pandas as pd

from protally.counting.nsaf import normalise, of_each_row
from protally.errors import DataError, UsageError, did_you_mean, examples
from protally.formats.study.fasta import Database
from protally.proteins.digest import ENZYMES, count_peptides
from protally.runtime.logs import collecting_warnings
from protally.tables.compact import number_rows
from protally.tables.counts import COUNTS
from protally.tables.provenance import Provenance

logger = logging.getLogger(__name__)

OBSERVABLE_LENGTHS = range(6, 51)


@collecting_warnings()
def add_empai(counts: pd.DataFrame, database: Database, enzyme: str = "trypsin") -> pd.DataFrame:
    """Fill in emPAI, 10^(peptides seen / observable peptides) - 1, and each row's share of it.

    `counts` come from `adjust_counts`. The sequences of the `database` of `read_fasta` are cut
    with the `enzyme`. Decoys get none.
    """
    if enzyme not in ENZYMES:
        raise UsageError(f"no enzyme is called {enzyme}", did_you_mean(enzyme, ENZYMES))
    if counts["total_peptides"].isna().all():
        cause = "emPAI needs numbers of peptides, which this table lacks"
        raise DataError(cause, "give the table that count or adjust-counts wrote")
    observable = of_each_row(counts, database, lambda found: _observable(found["sequence"], enzyme))
    observable = observable.where((observable > 0) & ~counts["decoy"])
    if len(lacking := counts["protein"][observable.isna() & ~counts["decoy"]]):
        message = "there is no emPAI for %s: the FASTA file has no observable peptide of theirs"
        logger.warning(message, examples(lacking))
    empai = 10 ** (counts["total_peptides"].astype(float) / observable) - 1
    share = normalise(empai, number_rows([counts["experiment"]]))
    method = (
        f"For emPAI (Ishihama et al. 2005), the peptides of a complete {enzyme} digest with "
        f"{OBSERVABLE_LENGTHS[0]} to {OBSERVABLE_LENGTHS[-1]} residues were observable."
    )
    counts = COUNTS.conform(counts.assign(empai=empai, empai_share=share))
    return Provenance.of(counts).then(method).on(counts)


def _observable(sequences: pd.Series, enzyme: str) -> pd.Series:
    count = partial(count_peptides, enzyme=enzyme, lengths=OBSERVABLE_LENGTHS)
    return sequences.map(count, na_action="ignore").astype(float)

"""A writer for each format of PSMs that protally reads, under the format's name."""

from collections.abc import Callable
from typing import NamedTuple

import pandas as pd

from simulation.formats import mztab, openms, raw_searches, reports, searches, standards


class Writer(NamedTuple):
    """`write` turns one run's PSM table into text. A `filtered` format lists no wrong matches."""

    write: Callable[[pd.DataFrame], str]
    filtered: bool = False


def _stored(psms: pd.DataFrame) -> str:
    return psms.to_csv(sep="\t", index=False, lineterminator="\n")


WRITERS = {
    "pepXML": Writer(standards.pepxml),
    "mzIdentML": Writer(standards.mzid),
    "FragPipe psm.tsv": Writer(searches.fragpipe),
    "MaxQuant msms.txt": Writer(searches.maxquant),
    "Morpheus PSMs": Writer(searches.morpheus),
    "MetaMorpheus": Writer(searches.metamorpheus),
    "Sage": Writer(searches.sage),
    "Percolator": Writer(searches.percolator),
    "Crux Percolator": Writer(searches.crux_percolator),
    "mokapot": Writer(searches.mokapot),
    "idXML": Writer(openms.idxml),
    "mzTab": Writer(mztab.mztab),
    "PeptideShaker PSM report": Writer(reports.peptideshaker),
    "Proteome Discoverer PSMs": Writer(reports.discoverer),
    "Scaffold spectrum report": Writer(reports.scaffold),
    "FlashLFQ generic": Writer(reports.flashlfq, filtered=True),
    "X!Tandem XML": Writer(raw_searches.tandem),
    "Comet text": Writer(raw_searches.comet_text),
    "Crux search": Writer(raw_searches.crux_search),
    "MS-GF+ TSV": Writer(raw_searches.msgf_tsv),
    "SQT": Writer(searches.sqt),
    "DTASelect-filter": Writer(searches.dtaselect, filtered=True),
    "PSM table": Writer(_stored),
}

"""Every format of search results. A file has the first one that recognises it."""

from protally.formats.search.engines import (
    comet,
    dtaselect,
    fragpipe,
    maxquant,
    metamorpheus,
    morpheus,
    msgf,
    percolator,
    sage,
    tandem,
)
from protally.formats.search.reports import discoverer, flashlfq, peptideshaker, scaffold
from protally.formats.search.standards import idxml, mzid, mztab, pepxml, protxml, sqt, stored

FORMATS = (
    pepxml.FORMAT,
    protxml.FORMAT,
    mzid.FORMAT,
    idxml.FORMAT,
    mztab.FORMAT,
    tandem.FORMAT,
    peptideshaker.FORMAT,
    discoverer.FORMAT,
    scaffold.FORMAT,
    fragpipe.FORMAT,
    maxquant.FORMAT,
    morpheus.PSM_FORMAT,
    morpheus.GROUP_FORMAT,
    metamorpheus.FORMAT,
    sage.FORMAT,
    percolator.FORMAT,
    percolator.CRUX_FORMAT,
    percolator.MOKAPOT_FORMAT,
    comet.CRUX_FORMAT,
    comet.FORMAT,
    msgf.FORMAT,
    flashlfq.FORMAT,
    sqt.FORMAT,
    dtaselect.FORMAT,
    stored.PSM_FORMAT,
    stored.GROUP_FORMAT,
)

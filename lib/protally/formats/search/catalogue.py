"""Every format of search results. A file has the first one that recognises it."""

from protally.formats.search.engines import (
    dtaselect,
    fragpipe,
    maxquant,
    metamorpheus,
    morpheus,
    percolator,
    sage,
)
from protally.formats.search.reports import peptideshaker
from protally.formats.search.standards import idxml, mzid, pepxml, protxml, sqt, stored

FORMATS = (
    pepxml.FORMAT,
    protxml.FORMAT,
    mzid.FORMAT,
    idxml.FORMAT,
    peptideshaker.FORMAT,
    fragpipe.FORMAT,
    maxquant.FORMAT,
    morpheus.PSM_FORMAT,
    morpheus.GROUP_FORMAT,
    metamorpheus.FORMAT,
    sage.FORMAT,
    percolator.FORMAT,
    percolator.CRUX_FORMAT,
    percolator.MOKAPOT_FORMAT,
    sqt.FORMAT,
    dtaselect.FORMAT,
    stored.PSM_FORMAT,
    stored.GROUP_FORMAT,
)

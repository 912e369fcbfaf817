"""Rules that judge a match by itself: Florens' criteria, and its modifications."""

import logging
from collections.abc import Iterator

import pandas as pd

from protally.errors import DataError, examples
from protally.naming.residues import RESIDUE_MASSES
from protally.psms.searches import Mask
from protally.psms.settings import ModificationTerm, PsmCriteria

logger = logging.getLogger(__name__)

# A reason to reject matches, and which rows it holds for.
Failure = tuple[str, pd.Series | Mask]

# Florens et al. 2006, Methods 40:303, section 4.2. Higher charges get the cut of charge 3.
FLORENS_MIN_XCORR = {1: 1.8, 2: 2.5, 3: 3.5}
FLORENS_MIN_DELTA_CN = 0.08
FLORENS_MIN_RESIDUES = 7


def florens_failures(psms: pd.DataFrame) -> Iterator[Failure]:
    """Apply the cuts that Florens et al. used for SEQUEST's matches."""
    for column in ("xcorr", "delta_cn", "charge", "enzymatic_termini"):
        known = psms[column].notna().groupby(psms["experiment"]).any()
        if lacking := examples(known.index[~known]):
            cause = f"Florens' criteria need {column}, which is missing from {lacking}"
            raise DataError(cause, "give SEQUEST's or Comet's results, or use another cut")
    min_xcorr = psms["charge"].astype(float).clip(upper=3).map(FLORENS_MIN_XCORR)
    yield "not fully tryptic", psms["enzymatic_termini"].astype(float) != 2
    yield "too short", psms["peptide"].str.len() < FLORENS_MIN_RESIDUES
    yield "DeltCn too low", ~(psms["delta_cn"] >= FLORENS_MIN_DELTA_CN)
    yield "XCorr too low", ~(psms["xcorr"] >= min_xcorr)


def modification_failures(psms: pd.DataFrame, criteria: PsmCriteria) -> Iterator[Failure]:
    """Require one of the modifications to keep, and none of those to drop."""
    if criteria.keep_modifications:
        yield "lacks a wanted modification", ~_has_any(psms, criteria.keep_modifications)
    if criteria.drop_modifications:
        yield "has an unwanted modification", _has_any(psms, criteria.drop_modifications)


def _has_any(psms: pd.DataFrame, terms: tuple[str, ...]) -> pd.Series:
    codes, distinct = pd.factorize(psms["modified_peptide"])
    found = _modifications(pd.Series(distinct, dtype="str"))
    fitting = pd.Series(False, index=found.index)
    for text in terms:
        fits = _fits(found, ModificationTerm.parse(text))
        if not fits.any() and not psms.empty:
            usual = found["site"] + found["shift"].map("[{:+.2f}]".format).astype("str")
            others = examples(usual.value_counts().index, most=5) or "none"
            where = examples(sorted(psms["experiment"].unique()))
            logger.warning("no peptide of %s has %s; its modifications: %s", where, text, others)
        fitting |= fits
    return pd.Series(codes, index=psms.index).isin(found.loc[fitting, "peptide"])


def _modifications(peptides: pd.Series) -> pd.DataFrame:
    """List each mass shift with its peptide's position, and its residue or terminus (n, c)."""
    parts = peptides.str.extractall(r"(?P<site>^|[A-Z-])\[(?P<shift>[+-][\d.]+)\]")
    return pd.DataFrame(
        {
            "peptide": parts.index.get_level_values(0),
            "site": parts["site"].fillna("n").replace({"": "n", "-": "c"}).astype("str").array,
            "shift": parts["shift"].astype(float).array,
        }
    )


def _fits(found: pd.DataFrame, term: ModificationTerm) -> pd.Series:
    masses = found["shift"]
    if not term.is_shift:
        masses = masses + found["site"].map(RESIDUE_MASSES).astype(float)
    at_site = found["site"].isin(list(term.sites)) | (not term.sites)
    return at_site & ((masses - term.mass).abs() <= term.tolerance)

"""SQT files of SEQUEST, ProLuCID, Comet and Crux (McDonald et al. 2004, doi:10.1002/rcm.1603).

An S line starts a spectrum, an M line a match to it, and an L line names a protein of the match.
"""

import logging
import re
from pathlib import Path

import pandas as pd

from protally.files.heads import decode_head
from protally.files.sheets import lines
from protally.files.sheets.lines import Cells, numbers, refuse_first, whole_numbers
from protally.formats.common.modification_names import nearest_shift
from protally.formats.common.peptide_notations import (
    count_tryptic_termini,
    read_peptides,
)
from protally.formats.search.common.format import Format
from protally.formats.search.common.runs import name_spectra
from protally.naming.lists import join_lists
from protally.naming.modifications import PROTON
from protally.naming.peptides import as_leucine
from protally.naming.residues import RESIDUE_MASSES

logger = logging.getLogger(__name__)

_START = re.compile(r"\A\s*(?:H\s+SQTGenerator|(?:H\s.*\n\s*)*S\t *\d+\t *\d+\t *\d+\t)")
_SYMBOL = re.compile(r"([^\w\s=,])= ?([+-]?\d+\.?\d*)")
_STATIC = re.compile(r"\b([A-Z])= ?([+-]?\d+\.?\d*)")
_AVERAGE_EXCESS = 0.2  # How much more a modified residue's average mass may be.


def recognises(head: bytes) -> bool:
    return bool(_START.match(decode_head(head)))


def read(path: Path) -> pd.DataFrame:
    """Read each spectrum's best match. The file names no run."""
    with lines.blaming(path):
        parts = zip(*map(_parse, lines.read_lines(path)), strict=True)
        headers, spectra, matches, loci = (pd.concat(part) for part in parts)
        matches["spectrum"] = lines.preceding(matches.index, spectra.index, "an S line")
        loci["match"] = lines.preceding(loci.index, matches.index, "an M line")
        spectrum_of_locus = lines.preceding(loci.index, spectra.index, "an S line")
        refuse_first(loci["match"] < spectrum_of_locus, "the line does not follow an M line")
        refuse_first(~matches.index.to_series().isin(loci["match"]), "the match has no L line")
        best = _best_matches(matches, loci).join(spectra, on="spectrum")
        written = _with_static_shifts(best["written"], headers["text"])
        peptides = read_peptides(written, _symbols(headers["text"]))
    if unmatched := len(spectra) - len(best):
        logger.info("%s: passed over %s spectra with no match", path.name, f"{unmatched:,}")
    return best.assign(
        **peptides,
        run="",
        spectrum=name_spectra(best.assign(run="")),
        precursor_mz=(best["mass"] - PROTON) / best["charge"] + PROTON,
        score=best["xcorr"],
        score_name="xcorr",
        enzymatic_termini=count_tryptic_termini(best["written"], peptides["peptide"]),
    )


def _parse(block: pd.Series) -> tuple[pd.DataFrame, ...]:
    known = block.str.match(r"H|[SML]\t")
    refuse_first(~known, "the line starts with none of H, S, M and L")
    headers, *others = (block[block.str.startswith(kind)] for kind in "HSML")
    s, m, loci = map(Cells, others)
    refuse_first(pd.concat([s.counts < 7, m.counts < 10]), "the line is cut off")
    spectra = {
        "scan": whole_numbers(s.column(1), "the scan"),
        "charge": whole_numbers(s.column(3), "the charge"),
        "mass": numbers(s.column(6), "the mass"),
    }
    matches = {
        "rank": whole_numbers(m.column(1), "the rank"),
        "xcorr": numbers(m.column(5), "XCorr"),
        "written": m.column(9),
    }
    names = lines.up_to(loci.column(1), " ")
    return tuple(map(pd.DataFrame, ({"text": headers}, spectra, matches, {"name": names})))


def _best_matches(matches: pd.DataFrame, loci: pd.DataFrame) -> pd.DataFrame:
    """Take each spectrum's first rank, with DeltCn from the best match of another sequence.

    Programs disagree on which line holds a DeltCn, so it is worked out again.
    """
    ranked = matches.sort_values(["spectrum", "rank"], kind="stable")
    letters = lines.for_distinct(ranked["written"], _letters)
    same = letters == letters.groupby(ranked["spectrum"]).transform("first")
    runner_up = ranked[~same].groupby("spectrum")["xcorr"].first()
    owners = loci["match"].map(ranked.loc[same, "spectrum"])
    named = loci.assign(spectrum=owners).dropna().drop_duplicates(["spectrum", "name"])
    proteins = join_lists(named["name"], named["spectrum"])
    best = ranked.drop_duplicates("spectrum")
    gap = 1 - best["spectrum"].map(runner_up).fillna(0) / best["xcorr"].where(best["xcorr"] > 0)
    return best.assign(
        delta_cn=gap.clip(0, 1).round(4),
        proteins=best["spectrum"].map(proteins),
    )


def _letters(written: pd.Series) -> pd.Series:
    return as_leucine(written.str.replace(r"^[^.]*\.|\.[^.]*$|[^A-Z]", "", regex=True))


def _with_static_shifts(written: pd.Series, headers: pd.Series) -> pd.Series:
    """Apply `H StaticMod C=160.03`, which gives the mass of every such residue."""
    declared = dict(_STATIC.findall("\n".join(headers[headers.str.match(r"H\s+StaticMod")])))
    shifts = {r: _static_shift(r, mass) for r, mass in declared.items() if r in RESIDUE_MASSES}
    if not (shifts := {residue: shift for residue, shift in shifts.items() if abs(shift) > 0.3}):
        return written
    # Neither a flank, nor a letter in a modification's name.
    pattern = re.compile(rf"[{''.join(shifts)}](?!(?<=\..)$|[^()\[\]]*[)\]])(?<!^.(?=\.))")
    return lines.for_distinct(
        written,
        lambda texts: texts.str.replace(
            pattern, lambda m: f"{m[0]}[{shifts[m[0]]:+f}]", regex=True
        ),
    )


def _static_shift(residue: str, declared: str) -> float:
    """Some programs write the shift itself, and SEQUEST may write an average mass."""
    if declared[0] in "+-" or nearest_shift(float(declared), 0.01):
        return float(declared)
    shift = float(declared) - RESIDUE_MASSES[residue]
    return shift if nearest_shift(shift, 0.01) else nearest_shift(shift, _AVERAGE_EXCESS) or shift


def _symbols(headers: pd.Series) -> dict[str, float]:
    """Read `H DiffMod STY#=+79.97`. A symbol that stands for several masses keeps its name."""
    declared = headers[headers.str.match(r"H\s+(?:Diff|Dynamic)Mod")]
    pairs = {(symbol, float(mass)) for symbol, mass in _SYMBOL.findall("\n".join(declared))}
    symbols = [symbol for symbol, _ in pairs]
    return {symbol: mass for symbol, mass in pairs if symbols.count(symbol) == 1}


FORMAT = Format("SQT", recognises, read_psms=read)

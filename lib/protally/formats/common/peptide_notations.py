"""The many ways in which search engines write a modified peptide, read into our one."""

import re
from collections.abc import Mapping
from functools import partial

import pandas as pd

from protally.files.sheets.lines import for_distinct, refuse_first
from protally.formats.common.modification_names import named_shift
from protally.naming.modifications import write_modified

_FLANKED = r"^[A-Z_*-]{1,3}\.(.+)\.[A-Z_*-]{1,3}$"
_TOKEN = re.compile(
    r"(?P<residues>[A-Z]+)"
    r"|\[(?P<square>(?:[^\[\]]|\[[^\[\]]*\])+)\]"
    r"|\((?P<round>(?:[^()]|\([^()]*\))+)\)"
    r"|(?P<bare>[+-]\d+\.?\d*|[*#@^~$%!&+])"
    r"|(?P<terminus>[nc.-])"
    r"|(?P<unknown>.)"
)
# MaxQuant keeps two letters of a name, so the residue must tell the rest. Prosit writes `m`.
_SHORT_FORMS = (
    (r"p([STY])", r"\1(ph)"),
    (r"m", "M(ox)"),
    (r"K\(gl\)", "K(gg)"),
    (r"^\(gl\)Q|^Q\(gl\)", "(pyro-q)Q"),
    (r"^\(gl\)E|^E\(gl\)", "(pyro-e)E"),
    (r"C\(ca\)", "C(carbamidomethyl)"),
    (r"([KR])\(me\)", r"\1(methyl)"),
)
# PeptideShaker writes `NH2-AM<ox>K-COOH`, and a modified terminus by its short name.
_OF_PEPTIDESHAKER = (
    (r"^NH2-|-COOH$", ""),
    (r"^ace-", "(acetyl)"),
    (r"^(pyro|TMT|iTRAQ)-", r"(\1)"),
    (r"<cmm>", "(carbamidomethyl)"),
    (r"<p>", "(ph)"),
    (r"<([^<>]+)>", r"(\1)"),
)
_NAMED = r"\[[^\]]*\]|\([^)]{3,}\)"
_OUTSIDE_BRACKETS = r"(?![^()\[\]]*(?:[)\]]|(?:\([^()]*\)|\[[^\[\]]*\])[^()\[\]]*[)\]]))"

Site = tuple[int, float]


def read_peptides(written: pd.Series, symbols: Mapping[str, float] | None = None) -> pd.DataFrame:
    """Return `peptide` and `modified_peptide` for texts such as `K.n[42.01]AM(ox)S*K.R`.

    A modification whose mass neither the text nor `symbols` gives keeps its name, in brackets.
    """
    return for_distinct(written, partial(_read_distinct, symbols=symbols or {}))


def _read_distinct(written: pd.Series, symbols: Mapping[str, float]) -> pd.DataFrame:
    bare = written.str.replace(_FLANKED, r"\1", regex=True).str.strip("_")
    if bare.str.endswith(("-COOH", ">")).any() or bare.str.startswith("NH2-").any():
        for pattern, ours in _OF_PEPTIDESHAKER:
            bare = bare.str.replace(pattern, ours, regex=True)
    plain = bare.str.fullmatch("[A-Z]+")
    parsed = [_parse(text, symbols) for text in _spell_out(bare[~plain]).tolist()]
    others = pd.DataFrame(
        [texts for *texts, _ in parsed], bare.index[~plain], ["peptide", "named"], dtype="str"
    )
    refuse_first(others["peptide"] == "", "{} is not a peptide", written[~plain])
    sites = [(row, *site) for row, (*_, found) in enumerate(parsed) for site in found]
    rows, positions, shifts = zip(*sites, strict=True) if sites else ((), (), ())
    modified = write_modified(others["named"], rows, positions, shifts)
    return pd.DataFrame(
        {
            "peptide": bare.where(plain, others["peptide"]),
            "modified_peptide": bare.where(plain, modified),
        },
        dtype="str",
    )


def _spell_out(texts: pd.Series) -> pd.Series:
    """Name the modifications that a small letter stands for. Brackets may hold any letters."""
    short = texts.str.replace(_NAMED, "", regex=True).str.contains(r"[mp]|\((?:gl|ca|me)\)")
    spelt = texts[short]
    for pattern, name in _SHORT_FORMS:
        spelt = spelt.str.replace(re.compile(f"(?:{pattern}){_OUTSIDE_BRACKETS}"), name, regex=True)
    return texts.mask(short, spelt)


def _parse(text: str, symbols: Mapping[str, float]) -> tuple[str, str, list[Site]]:
    """Return the sequence, the same with named modifications, and where in that shifts go."""
    sequence, named, sites, at_end = "", "", [], False
    for found in _TOKEN.finditer(text):
        kind = str(found.lastgroup)
        token = found[kind]
        if kind == "unknown" or (kind == "residues" and at_end):
            return "", "", []
        if kind == "residues":
            sequence, named = sequence + token, named + token
        elif kind == "terminus":
            at_end = bool(sequence)
        elif (shift := symbols.get(token, named_shift(token))) is not None:
            sites.append((len(named) + at_end if sequence else 0, shift))
        else:
            label = "[" + re.sub("[^ -Z^-~]", "_", token) + "]"  # ASCII, with no inner brackets.
            named += f"-{label}" if at_end else label if sequence else f"{label}-"
    return sequence, named, sites


def count_tryptic_termini(flanked: pd.Series, peptides: pd.Series) -> pd.Series:
    """Count the ends of `K.PEPTIDER.A` that follow K or R, or are the protein's own."""
    first = flanked.str.match(r"[A-Z]{0,2}[KR*-]\.")
    last = peptides.str.endswith(("K", "R")) | flanked.str.endswith((".*", ".-"))
    return (first.astype("Int64") + last).where(flanked.str.match(_FLANKED))

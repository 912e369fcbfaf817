"""mzTab 1.0 (Griss et al. 2014, doi:10.1074/mcp.O113.036681): a study's final report.

Each line starts with the name of its section. A PSM has a line for each of its proteins.
"""

import re
from collections.abc import Iterator
from functools import partial
from itertools import product
from pathlib import Path
from urllib.parse import unquote

import pandas as pd

from protally.errors import DataError
from protally.files.heads import decode_head
from protally.files.sheets import lines
from protally.files.sheets.lines import extract, numbers, refuse_first, whole_numbers
from protally.files.sheets.widths import check_widths
from protally.formats.common.peptide_notations import read_peptides
from protally.formats.search.common.columns import Convert, From, flag, protein_list, select_columns
from protally.formats.search.common.format import Format
from protally.formats.search.common.listed_groups import groups_with_ions
from protally.formats.search.common.listed_sites import N_TERMINUS, Site, modify_peptides
from protally.formats.search.common.named_scores import is_plain_score, judge_by, meaning_of
from protally.formats.search.common.repeated_rows import join_proteins
from protally.formats.search.common.runs import run_names
from protally.formats.search.common.titles import read_ids
from protally.naming.lists import among, split_lists

_NULLS = pd.Series(list(map("".join, product("nN", "uU", "lL", "lL"))), dtype="str")
_HEADERS = {"PSM": "PSH", "PRT": "PRH"}
_REFERENCE = r"^ms_run\[(?P<number>\d+)\]:(?P<id>[^|]*)"
# The first of the possible positions, and the modification, once parameters are taken out.
_SITE = re.compile(r" *(?:(\d+|null)[\d|]*-)?((?:CHEMMOD:)?(.*?))\|? *")
# OpenMS lists each protein by itself, then again in its groups.
_NO_ENTRIES = ["protein_details", "general_protein_group"]


def _text(cells: pd.Series, heading: str) -> pd.Series:
    null = among(cells, _NULLS)
    return cells.mask(null, "") if null.any() else cells


def _first(read: Convert) -> Convert:
    """Read the first of the values that `|` parts."""
    return lambda cells, heading: read(lines.up_to(cells, "|"), heading)


def _flag(cells: pd.Series, heading: str) -> pd.Series:
    """OpenMS writes words, and `target+decoy` for a peptide that both have."""
    words = {"decoy": "1", "target": "0", "target+decoy": "0"}
    return lines.for_distinct(cells, lambda few: flag(_text(few, heading).replace(words), heading))


def _not_false(cells: pd.Series, heading: str) -> pd.Series:
    return ~cells.str.lower().isin(["false", "0"])


_PSMS = {
    "peptide": From("sequence", required=True),
    "id": From("PSM_ID", required=True),
    "proteins": From("accession", read=_text, required=True),
    "reference": From("spectra_ref", read=_text, required=True),
    "sites": From("modifications", read=_text, default=""),
    "retention_time": From("retention_time", read=_first(numbers), default=""),
    "charge": From("charge", read=whole_numbers),
    "precursor_mz": From("exp_mass_to_charge", read=_first(numbers)),
    "decoy": From(
        "opt_global_cv_MS:1002217_decoy_peptide", "opt_global_target_decoy", read=_flag, default=""
    ),
    "rank": From("opt_global_cv_PRIDE:0000091_rank", "opt_global_rank", read=numbers, default=""),
    "passes": From("opt_global_pass_threshold", read=_not_false, default=""),
}
_PROTEINS = {
    "name": From("accession", required=True),
    "others": From("ambiguity_members", read=_text, default=""),
    "description": From("description", read=_text, default=""),
    "decoy": From(
        "opt_global_cv_PRIDE:0000303_decoy_hit", "opt_global_target_decoy", read=_flag, default=""
    ),
    "kind": From("opt_global_result_type", "opt_global_protein_group_type", default=""),
}


def recognises(head: bytes) -> bool:
    """A file that lists only proteins or small molecules names no score of PSMs."""
    text = decode_head(head)
    is_mztab = re.search(r"(?m)^MTD\tmzTab-version\t *1", text)
    return bool(is_mztab and re.search(r"(?m)^(MTD\tpsm_search_engine_score|PSH\t)", text))


class _Sections:
    """A file's metadata, and the rows of the sections that were asked for."""

    def __init__(self, path: Path, *wanted: str) -> None:
        starts = "|".join(["MTD", *wanted, *(_HEADERS[name] for name in wanted)])
        self._lines = pd.concat(b[b.str.match(f"({starts})\t")] for b in lines.read_lines(path))
        pairs = extract(self._starting("MTD"), r"^MTD\t(?P<key>[^\t]*)\t(?P<value>[^\t]*)")
        self.metadata = dict(zip(pairs["key"].str.strip(), pairs["value"].str.strip(), strict=True))

    def table(self, section: str, columns: dict[str, From], scored: str) -> pd.DataFrame:
        """Return a section's columns, and its scores as `judge_by` gives them."""
        headers, rows = self._starting(_HEADERS[section]), self._starting(section)
        if headers.empty:
            cause = f"this mzTab file has no {section} section"
            raise DataError(cause, "check that it is whole, or give the results that it reports")
        refuse_first(
            headers.iloc[1:] != "", f"a second {section} section starts, as in joined files"
        )
        header = headers.iloc[0].rstrip()
        width = header.count("\t") + 1
        check_widths(lines.count_cells(rows), width, width)
        scores, other = self._scores(header.split("\t"), scored)
        found = select_columns(rows, header, columns | scores)
        return found.assign(**judge_by(found.assign(score_name=other)))

    def has(self, section: str) -> bool:
        return not self._starting(section).empty

    def _starting(self, prefix: str) -> pd.Series:
        rows: pd.Series = self._lines[self._lines.str.startswith(prefix)]
        return rows

    def _scores(self, headings: list[str], scored: str) -> tuple[dict[str, From], str]:
        """Find the columns of known scores, and the name of another that could stand in."""
        scores: dict[str, From] = {}
        other = ""
        for heading in headings:
            name = re.sub(r"^opt_global_(cv_\w+:\d+_)?", "", heading).replace("_", " ")
            if found := re.fullmatch(r"(?:best_)?(search_engine_score\[\d+\])", heading):
                parameter = self.metadata.get(f"{scored}_{found[1]}", "")
                name = ",".join(parameter.split(",")[2:-1]).strip(' "')
                if not other and not meaning_of(name) and is_plain_score(name):
                    scores["score"], other = From(heading, read=numbers), name
            if meaning := meaning_of(name):
                scores.setdefault(meaning, From(heading, read=numbers))
        return scores, other


def read_psms(path: Path) -> pd.DataFrame:
    with lines.blaming(path):
        sections = _Sections(path, "PSM", "PRT")
        matches = _matches(sections)
    if sections.has("PRT"):
        return matches.assign(proteins_filtered=True)
    # Only a stated FDR, a failed match or a list of proteins shows that anything was filtered.
    filtered = "false_discovery_rate" in sections.metadata or not matches["passes"].all()
    return matches if filtered else matches.drop(columns="passes")


def read_groups(path: Path) -> pd.DataFrame:
    """Make an entry of each protein and its ambiguity members."""
    with lines.blaming(path):
        sections = _Sections(path, "PSM", "PRT")
        proteins, matches = sections.table("PRT", _PROTEINS, "protein"), _matches(sections)
    if not (entries := proteins[~proteins["kind"].isin(_NO_ENTRIES)]).empty:
        proteins = entries
    names = split_lists(protein_list(proteins["name"] + "," + proteins["others"], ","))
    members = proteins.loc[names.index].assign(group=names.index, name=names)
    members["description"] = members["description"].mask(members.index.duplicated(), "")
    return groups_with_ions(members.drop_duplicates(["group", "name"]), matches, path)


def _matches(sections: _Sections) -> pd.DataFrame:
    rows = sections.table("PSM", _PSMS, "psm")
    rows = rows[~(rows["rank"] > 1)]
    places = lines.for_distinct(rows["reference"], _places)
    runs = lines.for_distinct(places.pop("number"), partial(_runs, metadata=sections.metadata))
    ids = places.pop("id")
    sequences = lines.for_distinct(rows["peptide"], _without_names)
    # De novo programs write the modifications into the sequence.
    inline = read_peptides(rows["peptide"][lines.for_distinct(rows["peptide"], _has_masses)])
    sequences.update(inline["peptide"])
    peptides = modify_peptides(sequences, rows["sites"], _sites)
    peptides.update(inline[rows["sites"][inline.index] == ""])
    by_maxquant = "MaxQuant" in sections.metadata.get("software[1]", "")  # It writes minutes.
    rows = rows.assign(
        **peptides,
        **places,
        run=runs,
        experiment=runs,
        spectrum=ids.where(ids.str.contains(r"\d"), "PSM_ID=" + rows["id"]),
        retention_time=rows["retention_time"] * (60 if by_maxquant else 1),
        proteins=protein_list(rows["proteins"], "[,;]"),
    )
    return join_proteins(rows, -rows["score"])


def _places(references: pd.Series) -> pd.DataFrame:
    places = extract(references, _REFERENCE)
    return places.assign(**read_ids(places["id"]))


def _has_masses(peptides: pd.Series) -> pd.Series:
    return peptides.str.contains(r"\[|[+-]\d")


def _without_names(peptides: pd.Series) -> pd.Series:
    return peptides.str.replace(r"\.|\([^()]*\)", "", regex=True)  # As in OpenMS.


def _runs(numbers_of_runs: pd.Series, metadata: dict[str, str]) -> pd.Series:
    """Name each `ms_run` after its file, and after its number too if that is not enough."""
    listed = (re.fullmatch(r"ms_run\[(\d+)\]-location", key) for key in metadata)
    files = pd.Series({f[1]: unquote(metadata[f[0]]) for f in listed if f}, dtype="str")
    if len(files) == 1:
        numbers_of_runs = numbers_of_runs.replace("", files.index[0])
    unlisted = ~numbers_of_runs.isin([*files.index, ""])
    refuse_first(unlisted, "the metadata do not list ms_run {}", numbers_of_runs)
    if len(files) > 1 and files.str.contains(r"(?i)allspectra.*\.apl$").all():
        cause = "its runs are Andromeda's peak lists, which pool the spectra of all raw files"
        raise DataError(cause, "give MaxQuant's msms.txt")
    names = run_names(files.replace(["null", ""], "ms_run"))
    names = names.mask(names.duplicated(keep=False), names + "#" + names.index.astype("str"))
    return numbers_of_runs.map(names).astype("str").fillna("")


def _sites(listed: str) -> Iterator[Site]:
    """Read `0-UNIMOD:1,3[MS, MS:1001876, , 0.8]|4-CHEMMOD:+79.9663`."""
    for item in re.sub(r"\[[^\]]*\]", "", listed).split(","):
        found = _SITE.fullmatch(item)
        assert found
        if found[3] not in ("", "0"):  # A neutral loss alone, or the word for no modification.
            yield int(found[1]) if (found[1] or "").isdecimal() else N_TERMINUS, found[3]


FORMAT = Format("mzTab", recognises, read_psms, read_groups)

"""OpenMS's idXML: runs, each with its proteins and then the hits of its spectra."""

import logging
import re
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from protally.errors import DataError, examples
from protally.files.xml.columns import read_batches
from protally.files.xml.elements import Batch, Elements, Layout, Rows, first_rows, follow
from protally.files.xml.stream import root_name
from protally.formats.common.peptide_notations import read_peptides
from protally.formats.search.common.format import Format
from protally.formats.search.common.listed_groups import groups_with_ions
from protally.formats.search.common.named_scores import judge_by, meaning_of
from protally.formats.search.common.runs import run_names
from protally.formats.search.common.titles import log_pooled_runs, read_ids
from protally.formats.search.common.xml_hits import log_unmatched, protein_lists, top_hits
from protally.naming.residues import RESIDUE_MASSES

logger = logging.getLogger(__name__)

RUN, SPECTRUM, HIT = "IdentificationRun", "PeptideIdentification", "PeptideHit"
_SCORED = ("score_type", "higher_score_better")
LAYOUT: Layout = {
    RUN: ("search_engine",),
    "ProteinIdentification": _SCORED,
    "ProteinHit": ("id", "accession", "score", "sequence"),
    SPECTRUM: (*_SCORED, "MZ", "RT", "spectrum_reference"),
    HIT: ("score", "sequence", "charge", "protein_refs"),
    "UserParam": ("name", "value"),
}
_MODIFIED = r"(?:\((?:[^()]|\([^()]*\))+\)|\[[^\[\]]+\])*"
_PEPTIDE = rf"[.n]?{_MODIFIED}(?:[A-Z]{_MODIFIED})+(?:[.c]{_MODIFIED})?"
# A number without a sign is the mass of the whole residue or terminus.
_WHOLE_MASS = re.compile(r"(^|[A-Zc])\[(\d+\.?\d*)\](?![^(]*\))")
_REMEDY = "write the file again with the OpenMS tool that made it"


class _RunLists(NamedTuple):
    """The lists of a file, or of one batch. `run_key` is the number of a run's start tag."""

    proteins: pd.DataFrame
    run_notes: pd.DataFrame
    spectra: pd.DataFrame


def recognises(head: bytes) -> bool:
    return root_name(head) == "IdXML"


def _read_parts(path: Path) -> _RunLists:
    batches = read_batches(path, LAYOUT, [SPECTRUM, "ProteinHit"], _read_batch)
    return _RunLists(*(pd.concat(same, ignore_index=True) for same in zip(*batches, strict=True)))


def read(path: Path) -> pd.DataFrame:
    """Read the best hit of every spectrum that has one."""
    parts = _read_parts(path)
    matches = _matches_in(parts, path)
    log_unmatched(path, len(parts.spectra), len(matches))
    log_pooled_runs(path, matches["run"])
    return matches


def read_groups(path: Path) -> pd.DataFrame:
    """Read the indistinguishable proteins that an inference, such as Epifany's, has noted."""
    parts = _read_parts(path)
    notes = parts.run_notes[parts.run_notes["name"].str.startswith("indistinguishable_proteins")]
    if (runs := notes["run_key"].nunique()) != 1:
        cause = f"this file holds {'several lists of' if runs else 'no'} protein groups"
        raise DataError(cause, "read it with read-psms; infer-proteins then makes groups", path)
    ids = notes["value"].str.split(",").str[1:].explode().astype("str")  # A score comes first.
    _names_of(ids, parts.proteins, path)
    members = parts.proteins[parts.proteins["run_key"] == notes["run_key"].iloc[0]]
    groups = members["id"].map(dict(zip(ids, ids.index.astype("str"), strict=True)))
    kind, higher = members.iloc[0][["score_type", "higher_is_better"]]
    scores = pd.DataFrame({meaning_of(kind): members["score"]})
    scores["score"] = members["score"] if higher else -members["score"]
    members = members.assign(**judge_by(scores), group=groups.fillna(members["id"]))
    return groups_with_ions(members, _matches_in(parts, path), path)


def _matches_in(parts: _RunLists, path: Path) -> pd.DataFrame:
    matches = parts.spectra[parts.spectra["peptide"].notna()].reset_index(drop=True)
    ids = matches["protein_ids"].str.split().explode().dropna()
    names = _names_of(ids, parts.proteins, path)
    return _with_runs(matches, parts.run_notes, path).assign(
        **judge_by(matches), proteins=protein_lists(names, ids.index.to_numpy(int), len(matches))
    )


def _names_of(ids: pd.Series, proteins: pd.DataFrame, path: Path) -> pd.Series:
    """Return the accessions of the `ProteinHit` elements with these ids."""
    listed = proteins[["id", "name"]].drop_duplicates().set_index("id")["name"]
    if repeated := examples(listed.index[listed.index.duplicated()]):
        raise DataError(f"different <ProteinHit> elements have the id {repeated}", _REMEDY, path)
    names = ids.map(listed).astype("str")
    if absent := examples(ids[names.isna()]):
        cause = f"the file refers to a <ProteinHit> that it does not list: {absent}"
        raise DataError(cause, _REMEDY, path)
    return names


def _with_runs(matches: pd.DataFrame, notes: pd.DataFrame, path: Path) -> pd.DataFrame:
    """Find each spectrum's file: a merged run lists several, and its spectra point to theirs."""
    lists = notes[notes["name"] == "spectra_data"].drop_duplicates("run_key")
    files = lists.set_index("run_key")["value"].str.strip("[]").str.split(", ?").explode()
    files = files.astype("str").replace("UNKNOWN", "")
    numbered = files.set_axis([files.index, files.groupby(level=0).cumcount()])
    merged = matches["run_key"].map(files.groupby(level=0).nunique()) > 1
    indexes = matches["file_index"].where(merged, 0).fillna(-1)
    own = numbered.reindex(pd.MultiIndex.from_arrays([matches["run_key"], indexes]))
    runs = run_names(own.set_axis(matches.index).replace("", None).fillna(matches["origin"]))
    if (lost := merged & (runs == "")).any():
        message = "%s: runs were merged, and spectra do not name theirs; scan numbers are not used"
        logger.warning(message, path)
    # Times and masses may be rounded, so within one search each element is a spectrum of its own.
    repeats = matches.groupby(["run_key", runs, "place"]).cumcount()
    places = matches["place"].mask(repeats > 0, matches["place"] + " #" + repeats.astype("str"))
    return matches.assign(
        run=runs,
        file_number=pd.Series(pd.factorize(matches["run_key"])[0] + 1, dtype="str"),
        spectrum=matches["spectrum"].mask(lost).fillna(places),
        scan=matches["scan"].mask(lost),
        native_id=matches["native_id"].mask(lost, ""),
    )


def _read_batch(xml: Batch) -> _RunLists:
    return _RunLists(_proteins(xml), _run_notes(xml), _spectra(xml))


def _run_keys(elements: Elements, xml: Batch) -> Rows:
    return xml[RUN].starts[elements.rows_inside(xml[RUN])]


def _note(notes: Elements, owners: Rows, count: int, *names: str) -> Elements:
    """Return each owner's first `UserParam` of these names."""
    named = np.logical_or.reduce([notes.has("name", name) for name in names])
    return notes.first_for(np.where(named, owners, -1), count)


def _proteins(xml: Batch) -> pd.DataFrame:
    hits, notes = xml["ProteinHit"], xml["UserParam"]
    lists = xml["ProteinIdentification"].take(hits.rows_inside(xml["ProteinIdentification"]))
    kinds, descriptions = (
        _note(notes, notes.rows_in(hits), len(hits), name).text("value")
        for name in ("target_decoy", "Description")
    )
    columns = {
        "run_key": _run_keys(hits, xml),
        "id": hits.text("id"),
        "name": hits.text("accession"),
        "description": descriptions,
        "length": hits.text("sequence").str.len().where(lambda length: length > 0),
        "decoy": kinds == "decoy",
        "score": hits.numbers("score"),
        "score_type": lists.text("score_type"),
        "higher_is_better": _higher_is_better(lists),
    }
    return pd.DataFrame(columns)


def _run_notes(xml: Batch) -> pd.DataFrame:
    notes, lists, proteins = xml["UserParam"], xml["ProteinIdentification"], xml["ProteinHit"]
    notes = notes.where((notes.rows_in(lists) >= 0) & (notes.rows_in(proteins) < 0))
    columns = {name: notes.text(name) for name in ("name", "value")}
    return pd.DataFrame({"run_key": _run_keys(notes, xml), **columns})


def _higher_is_better(scored: Elements) -> pd.Series:
    return scored.text("higher_score_better").isin(["true", "1"])


def _spectra(xml: Batch) -> pd.DataFrame:
    """Return a row for each spectrum, with no `peptide` if it has no hit."""
    spectra, hits, notes = xml[SPECTRUM], xml[HIT], xml["UserParam"]
    if notes.has("name", "xl_type").any():
        raise DataError("this holds cross-linked peptides", "give a standard search", notes.path)
    queries = hits.rows_inside(spectra)
    merits = hits.numbers("score") * np.where(_higher_is_better(spectra), 1, -1)[queries]
    top = top_hits(queries, -merits, len(spectra))
    matched = np.flatnonzero(top >= 0)
    best, owners = hits.take(top[matched]), first_rows(top[matched], len(hits))
    found = _hits(best, spectra.take(matched), notes, follow(notes.rows_in(hits), owners))

    # Without a reference, OpenMS knows a spectrum by its time and precursor.
    ids, times = spectra.text("spectrum_reference"), spectra.text("RT")
    numbers = "#" + pd.Series(spectra.starts, dtype="str")
    places = ("RT=" + times + " MZ=" + spectra.text("MZ")).where(times.str.contains(r"\d"), numbers)
    note = partial(_note, notes, notes.rows_in(spectra), len(spectra))
    columns = {
        "run_key": _run_keys(spectra, xml),
        "file_index": note("id_merge_index", "map_index").integers("value"),
        "origin": note("file_origin").text("value"),
        "place": places,
        "spectrum": ids.where(ids.str.contains(r"\d")),
        **read_ids(ids),
        "retention_time": spectra.numbers("RT"),
        "precursor_mz": spectra.numbers("MZ"),
    }
    return pd.DataFrame(columns).join(found.set_axis(matched))


def _hits(hits: Elements, spectra: Elements, notes: Elements, owners: Rows) -> pd.DataFrame:
    """Read hits, given the spectrum of each, and the hit that each `UserParam` is of."""
    main, kinds = pd.Series(hits.numbers("score")), spectra.text("score_type")
    note = partial(_note, notes, owners, len(hits))
    known: dict[str, pd.Series] = {}
    for name in sorted(notes.text("name")[owners >= 0].unique()):  # Percolator's terms come first.
        if (meaning := meaning_of(name)) and meaning not in known:
            known[meaning] = pd.Series(note(name).numbers("value"))
    for kind in filter(meaning_of, kinds.unique()):
        known[meaning_of(kind)] = main.where(kinds == kind, known.get(meaning_of(kind), np.nan))
    higher = _higher_is_better(spectra)
    return _peptides(hits).assign(
        **known,
        score=main.where(higher, -main),
        score_name=kinds.where(higher, "-" + kinds),
        charge=hits.integers("charge").replace(0, None),
        protein_ids=hits.text("protein_refs"),
        decoy=note("target_decoy").text("value") == "decoy",
    )


def _peptides(hits: Elements) -> pd.DataFrame:
    """Read `.(Acetyl)AM(Oxidation)C[160.03]K.(Amidated)`."""
    written = hits.text("sequence", required=True)
    hits.refuse(~written.str.fullmatch(_PEPTIDE).to_numpy(), "is not a peptide", "sequence")
    written = written.str.replace(r"^[.n]|\.$", "", regex=True)
    written = written.str.replace(r"([A-Z)\]])\.([(\[])", r"\1c\2", regex=True)
    whole = written[written.str.contains(r"\[\d")]
    written[whole.index] = whole.str.replace(_WHOLE_MASS, _as_shift, regex=True)
    return read_peptides(written)


def _as_shift(found: re.Match[str]) -> str:
    site, mass = found.groups()
    return f"{site}[{float(mass) - RESIDUE_MASSES.get(site or 'n', 0):+.4f}]"


FORMAT = Format("idXML", recognises, read, read_groups)

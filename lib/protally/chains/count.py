"""The whole way from search results to NSAF, in memory."""

import logging
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from protally.counting.adjustment import adjust_compactly, with_plain_names
from protally.counting.empai import add_empai
from protally.counting.nsaf import add_nsaf, entries_of
from protally.counting.settings import CountSettings
from protally.errors import DataError, UsageError
from protally.files.inputs import Input, Location, as_inputs
from protally.formats.search.engines import dtaselect
from protally.formats.search.groups import groups_in
from protally.formats.search.opening import Opened
from protally.formats.search.study import SearchFiles, find_study
from protally.formats.study.design import read_design
from protally.formats.study.fasta import Database, Fasta, open_fasta
from protally.formats.study.gene_map import read_gene_map
from protally.proteins import genes as gene_steps
from protally.proteins.coverage import uncovered_spectra
from protally.proteins.filter import filter_groups
from protally.proteins.representatives import select_representatives
from protally.proteins.sightings import read_sightings
from protally.psms.tally import Tally
from protally.psms.tally_files import TalliedFiles
from protally.runtime.logs import collecting_warnings
from protally.runtime.parallel import ONE_WORKER, Workers
from protally.runtime.threads import reader_threads
from protally.tables.provenance import Provenance

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Identified:
    """A study's proteins and spectra, and what each step made on the way there.

    Of a large `database`, only the reported proteins are sure to be there.
    """

    removed: pd.DataFrame
    proteins: pd.DataFrame
    groups: pd.DataFrame
    kept_groups: pd.DataFrame
    sightings: pd.DataFrame | None
    gene_map: pd.DataFrame | None
    design: pd.DataFrame | None
    study: SearchFiles
    spectra: TalliedFiles
    database: pd.DataFrame | None


@dataclass(frozen=True)
class Counted(Identified):
    """The `counts` table and its `account`, and all that was `Identified` for them."""

    counts: pd.DataFrame
    account: pd.DataFrame


@collecting_warnings()
def count(
    inputs: Iterable[Location | Input],
    settings: CountSettings = CountSettings(),
    *,
    fasta: Location | None = None,
    genes: Location | None = None,
    design: Location | None = None,
    combined: Location | None = None,
    workers: Workers = ONE_WORKER,
    compact: bool = False,
) -> Counted:
    """Count the spectra of each protein in each experiment.

    `inputs` are search results and protXML files, or folders of them. `fasta`, `genes` and `design`
    are the files of the database, the gene map and the design, and `combined` is the protXML made
    from all experiments. `settings` holds every cut, and `workers` the cores to use.
    With `compact`, the counts hold proteins and experiments as categories, which saves memory.
    """
    found = identify(
        inputs,
        settings,
        fasta=fasta,
        genes=genes,
        design=design,
        combined=combined,
        workers=workers,
    )
    counts, account = adjust_compactly(found.proteins, found.spectra.tally, settings.sharing)
    counts = add_indices(counts, found.database, settings)
    counts = counts if compact else with_plain_names(counts)
    return Counted(**vars(found), counts=counts, account=account)


def identify(
    inputs: Iterable[Location | Input],
    settings: CountSettings,
    *,
    fasta: Location | None,
    genes: Location | None,
    design: Location | None,
    combined: Location | None,
    workers: Workers,
) -> Identified:
    """Take `count` as far as the proteins and the tally of spectra."""
    if settings.empai and not fasta:
        raise UsageError("emPAI needs the proteins' sequences", "give --fasta")
    study = find_study(
        as_inputs(inputs), Path(combined) if combined else None, infer=settings.infer
    )
    layout = read_design(design) if design else None
    with reader_threads(workers.processes):  # From a worker, the groups would come in two copies.
        groups = _read_combined(study.combined_file, settings.decoy_tag)
    database, sightings = open_fasta(fasta), read_sightings(study.experiment_files, workers)
    spectra = TalliedFiles(
        study.psm_files, settings.psms, design=layout, decoy_tag=settings.decoy_tag, workers=workers
    )
    tally = spectra.tally

    if groups is not None and not _covers(groups, tally, study, chosen=combined is not None):
        groups = sightings = None
    if groups is None:
        groups = _infer_groups(study, tally, database, settings.decoy_tag)
    kept, removed = filter_groups(
        groups, settings.proteins, sightings=sightings, psms=tally, design=layout
    )
    proteins = select_representatives(kept, sightings)

    gene_map = None
    if genes:
        gene_map = read_gene_map(genes, proteins["protein"].unique())
    elif settings.genes_from_headers and database is not None:
        gene_map = gene_steps.gene_map_from_fasta(database.genes())
    elif settings.genes_from_headers:
        gene_map = gene_steps.gene_map_from_descriptions(proteins)
    if gene_map is not None:
        proteins = gene_steps.roll_up_genes(proteins, gene_map)

    entries = entries_of(proteins, database) if database else None
    return Identified(
        removed, proteins, groups, kept, sightings, gene_map, layout, study, spectra, entries
    )


def add_indices(
    counts: pd.DataFrame, database: Database | None, settings: CountSettings
) -> pd.DataFrame:
    """Add NSAF, and emPAI if it is wanted, as far as the `database` allows."""
    if database is None and not (counts["length"] > 0).any():
        logger.warning("no protein has a length, so NSAF is left empty; --fasta gives lengths")
    else:
        counts = add_nsaf(counts, database)
    if settings.empai and database is not None:
        counts = add_empai(counts, database, settings.empai)
    return Provenance.of(counts).on(counts)


def _read_combined(file: Opened | None, decoy_tag: str | None) -> pd.DataFrame | None:
    if file is None:
        return None
    if (groups := groups_in(file, decoy_tag)).empty:
        remedy = "run ProteinProphet again, or use --infer"
        raise DataError("there are no protein groups", remedy, file.path)
    return groups


def _covers(groups: pd.DataFrame, tally: Tally, study: SearchFiles, chosen: bool) -> bool:
    """Tell whether the groups are of all experiments. If the user has `chosen` them, they must."""
    if groups["probability"].isna().all():
        return True
    if not (lacking := uncovered_spectra(groups, tally, study.combined_names_all)):
        return True
    cause = f"the protXML lacks the peptides of many accepted spectra ({lacking})"
    if chosen:
        raise DataError(cause, "give the one made from all inputs, or use --infer", study.combined)
    logger.warning("%s: %s, so the proteins are inferred without it", study.combined, cause)
    return False


def _infer_groups(
    study: SearchFiles, tally: Tally, database: Fasta | None, decoy_tag: str | None
) -> pd.DataFrame:
    from protally.proteins.inference.grouping import infer_proteins  # Its imports take a while.

    groups = infer_proteins(tally, database, decoy_tag=decoy_tag)
    # DTASelect lists lengths and descriptions beside its spectra.
    listed = [file for file in study.psm_files if file.format is dtaselect.FORMAT]
    if listed and database is None:
        known = pd.concat(map(groups_in, listed)).groupby("name")[["length", "description"]].first()
        groups.update(known.reindex(groups["name"]).set_axis(groups.index))
    return groups

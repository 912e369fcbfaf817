"""The whole way from search results to NSAF, in memory."""

import logging
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from protally.counting import genes as gene_steps
from protally.counting.account import check_same_study
from protally.counting.adjustment import adjust_counts
from protally.counting.nsaf import add_nsaf
from protally.counting.protein_filter import filter_groups
from protally.counting.representatives import select_representatives
from protally.counting.settings import CountSettings
from protally.counting.sightings import read_sightings
from protally.counting.study import Study, find_study
from protally.counting.tally import Tally
from protally.counting.tally_files import TalliedFiles
from protally.errors import DataError
from protally.formats.design import read_design
from protally.formats.fasta import read_fasta
from protally.formats.gene_map import read_gene_map
from protally.formats.groups import group_format, read_groups
from protally.inputs import Input, Location, as_inputs
from protally.parallel import ONE_WORKER, Workers

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Counted:
    """The `counts` table and its `account`, and what each step made on the way there."""

    counts: pd.DataFrame
    account: pd.DataFrame
    removed: pd.DataFrame
    proteins: pd.DataFrame
    groups: pd.DataFrame
    kept_groups: pd.DataFrame
    sightings: pd.DataFrame | None
    gene_map: pd.DataFrame | None
    design: pd.DataFrame | None
    study: Study
    spectra: TalliedFiles


def count(
    inputs: Iterable[Location | Input],
    settings: CountSettings = CountSettings(),
    *,
    fasta: Location | None = None,
    genes: Location | None = None,
    design: Location | None = None,
    combined: Location | None = None,
    workers: Workers = ONE_WORKER,
) -> Counted:
    """Count the spectra of each protein in each experiment. An input is a file or a folder."""
    study = find_study(
        as_inputs(inputs), Path(combined) if combined else None, infer=settings.infer
    )
    layout = read_design(design) if design else None
    database = read_fasta(fasta) if fasta else None
    spectra = TalliedFiles(
        study.psm_files, settings.psms, design=layout, decoy_tag=settings.decoy_tag, workers=workers
    )
    tally = spectra.tally

    groups = _find_groups(study, tally, database, settings.decoy_tag)
    sightings = read_sightings(study.experiment_groups, workers)
    kept, removed = filter_groups(
        groups, settings.proteins, sightings=sightings, psms=tally, design=layout
    )
    proteins = select_representatives(kept, sightings)

    gene_map = None
    if genes:
        gene_map = read_gene_map(genes, proteins["protein"].unique())
    elif settings.genes_from_headers and database is not None:
        gene_map = gene_steps.gene_map_from_fasta(database)
    elif settings.genes_from_headers:
        gene_map = gene_steps.gene_map_from_descriptions(proteins)
    if gene_map is not None:
        proteins = gene_steps.roll_up_genes(proteins, gene_map)

    counts, account = adjust_counts(proteins, tally, settings.sharing)
    if database is None and not (counts["length"] > 0).any():
        logger.warning("no protein has a length, so NSAF is left empty; --fasta gives lengths")
    else:
        counts = add_nsaf(counts, database)
    return Counted(
        counts,
        account,
        removed,
        proteins,
        groups,
        kept,
        sightings,
        gene_map,
        layout,
        study,
        spectra,
    )


def _find_groups(
    study: Study, tally: Tally, database: pd.DataFrame | None, decoy_tag: str | None
) -> pd.DataFrame:
    if study.combined:
        groups = read_groups(study.combined, decoy_tag=decoy_tag)
        if groups.empty:
            remedy = "run ProteinProphet again, or use --infer"
            raise DataError("there are no protein groups", remedy, study.combined)
        if groups["probability"].notna().any():
            check_same_study(groups, tally, study.combined)
        return groups

    from protally.counting.inference import infer_proteins  # Its imports take a while.

    groups = infer_proteins(tally, database, decoy_tag=decoy_tag)
    # DTASelect lists lengths and descriptions beside its spectra.
    listed = [read_groups(file.path) for file in study.psm_files if group_format(file.path)]
    if listed and database is None:
        known = pd.concat(listed).groupby("name")[["length", "description"]].first()
        groups.update(known.reindex(groups["name"]).set_axis(groups.index))
    return groups

"""Reading a study, an experiment to a worker, into the little that its table needs."""

from functools import partial
from operator import call
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd

from protally.compat.abacus.files import Experiment, StudyFiles
from protally.compat.abacus.parameters import Parameters
from protally.compat.abacus.rules.entries import keep_in_combined, keep_in_experiment
from protally.compat.abacus.rules.evidence import Evidence
from protally.compat.abacus.rules.genes import gene_evidence
from protally.compat.abacus.rules.listing import Listing, add_spectra, read_listing
from protally.compat.abacus.rules.notation import check_names
from protally.compat.abacus.rules.proteins import protein_evidence
from protally.compat.abacus.rules.spectra import count_ions, pool
from protally.formats.study.fasta import Fasta, open_fasta
from protally.runtime.parallel import Workers

_POOL_EVERY = 16


class AbacusInput(NamedTuple):
    """The combined file's kept ions with all their spectra, each experiment, and the FASTA file."""

    combined: pd.DataFrame
    experiments: dict[str, Evidence]
    database: Fasta | None


def read_study(
    files: StudyFiles, parameters: Parameters, gene_map: pd.DataFrame | None, workers: Workers
) -> AbacusInput:
    """Read every file once. With a `gene_map`, the experiments' rows are genes."""
    jobs: list[partial[Any]] = [
        partial(_read_combined, parameters, files.combined),
        partial(open_fasta, parameters.fasta),
    ]
    jobs += [partial(_read_experiment, parameters, gene_map, each) for each in files.experiments]
    results = workers.map(call, jobs)
    listing, database = next(results), next(results)
    experiments, ions = {}, []
    for experiment, (evidence, own_ions) in zip(files.experiments, results, strict=True):
        experiments[experiment.search.tag] = evidence
        ions.append(own_ions)
        if len(ions) == _POOL_EVERY:
            ions = [pool(pd.concat(ions))]
    combined = add_spectra(listing, pool(pd.concat(ions)), parameters)
    return AbacusInput(keep_in_combined(combined, parameters), experiments, database)


def _read_combined(parameters: Parameters, path: Path) -> Listing:
    listing = read_listing(parameters, path)
    check_names(listing.groups, path, parameters.decoy_tag)
    return listing


def _read_experiment(
    parameters: Parameters, gene_map: pd.DataFrame | None, experiment: Experiment
) -> tuple[Evidence, pd.DataFrame]:
    ions = count_ions(parameters, experiment.search)
    listing = read_listing(parameters, experiment.summary)
    groups = keep_in_experiment(add_spectra(listing, ions, parameters), parameters)
    if gene_map is None:
        return protein_evidence(groups), ions
    return gene_evidence(groups, gene_map, parameters), ions

"""The XIC steps in a row, from runs to proteins."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import pandas as pd

from protally.abundance.figure import correlation_figure
from protally.abundance.inputs import as_ions
from protally.abundance.proteins import in_every_experiment, targets_of
from protally.abundance.quantify import IonInputs, check_database
from protally.abundance.settings import Quantification
from protally.chains.ions import quantified
from protally.errors import UsageError
from protally.files.inputs import Input
from protally.formats.study.fasta import Database
from protally.naming.experiments import run_name
from protally.report.inputs import Results
from protally.runtime import logs
from protally.runtime.figures import Drawing
from protally.runtime.parallel import ONE_WORKER, Workers
from protally.tables.abundances import RATIOS
from protally.tables.provenance import Provenance
from protally.xic.grouping.group import group_xics
from protally.xic.identifications import Identifications
from protally.xic.inputs import extract_runs
from protally.xic.pairs.labels import Label
from protally.xic.pairs.pair import pair_xics
from protally.xic.pairs.ratios import protein_ratios
from protally.xic.peptide_figure import Chromatograms
from protally.xic.run_figures import shift_figure
from protally.xic.runs import experiments_of, refuse_repeat
from protally.xic.settings import Extraction, Grouping, Pairing


@dataclass(frozen=True)
class Runs:
    """mzML or mzXML files, their judged PSMs, and the `peptide` to draw.

    `proteins` is the protein table of the PSMs. With a `database`, it sets the rows of the result.
    """

    files: Sequence[Input]
    psms: pd.DataFrame | None = None
    design: pd.DataFrame | None = None
    extraction: Extraction = field(default_factory=Extraction)
    peptide: str | None = None
    workers: Workers = ONE_WORKER
    database: Database | None = None
    proteins: pd.DataFrame | None = None

    def xics(self) -> Iterator[pd.DataFrame]:
        """Extract the runs, once their names are known to fit: a mistake should not cost hours."""
        runs: list[str] = []
        identifications = Identifications(self.psms, self.proteins)
        for file in self.files:
            refuse_repeat(run := run_name(file.experiment or file.path.name), runs)
            runs.append(run)
            identifications.of_run(run)
        with logs.silenced():
            identifications.check_runs()
            experiments_of(runs, self.design)
        return extract_runs(self.files, self.extraction, self.workers)


@dataclass(frozen=True)
class Quantified:
    """Tables and figures by name. The `results` are for the report."""

    results: Results
    tables: dict[str, pd.DataFrame]
    figures: dict[str, Drawing]


def label_free(
    runs: Runs,
    grouping: Grouping = Grouping(),
    quantification: Quantification = Quantification(),
    with_peptides: bool = False,
) -> Quantified:
    """Extract, group and quantify."""
    if runs.psms is None:
        raise UsageError("proteins cannot be quantified without identifications", "add --psms")
    check_database(quantification, runs.database)
    chromatograms = Chromatograms(runs.psms, runs.peptide)
    xics = chromatograms.watch(runs.xics())
    groups = group_xics(xics, runs.psms, grouping, design=runs.design, proteins=runs.proteins)
    rows = None if runs.database is None else runs.proteins
    inputs = IonInputs(groups.table, quantification, runs.database, rows)
    results, tables = quantified(inputs, with_peptides, runs.design)
    return Quantified(
        results,
        tables | {"groups": groups.table, "alignments": groups.alignments},
        {
            "shifts": shift_figure(groups.anchors),
            "correlations": correlation_figure(as_ions(groups.table)),
            "chromatograms": chromatograms.of_groups(groups.table),
        },
    )


def labelled(runs: Runs, labels: Sequence[Label], pairing: Pairing = Pairing()) -> Quantified:
    """Extract and pair. Without identifications there are pairs, but no proteins."""
    if runs.psms is None:
        pairs = pair_xics(runs.xics(), labels, None, pairing, design=runs.design)
        return Quantified(
            Results(RATIOS.empty(), runs.design), {"ratios": RATIOS.empty(), "pairs": pairs}, {}
        )
    chromatograms = Chromatograms(runs.psms, runs.peptide, labels)
    xics = chromatograms.watch(runs.xics())
    pairs = pair_xics(xics, labels, runs.psms, pairing, design=runs.design, proteins=runs.proteins)
    ratios = protein_ratios(pairs, pairing)
    if runs.database is not None and runs.proteins is not None:
        every = in_every_experiment(ratios, ratios["experiment"], targets_of(runs.proteins))
        ratios = Provenance.of(ratios).on(every.fillna({"pairs": 0, "peptides": 0}))
    figures = {"chromatograms": chromatograms.of_pairs(pairs)}
    results = Results(ratios, runs.design, peptides=runs.proteins, database=runs.database)
    return Quantified(results, {"ratios": ratios, "pairs": pairs}, figures)

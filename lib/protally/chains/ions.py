"""From ions to what a report is made of: proteins or sites, and the quality of their runs."""

from collections.abc import Sequence

import pandas as pd

from protally.abundance.channels import has_channels
from protally.abundance.inputs import as_ions
from protally.abundance.peptides import peptide_abundances
from protally.abundance.quantify import IonInputs, protein_abundances
from protally.abundance.study import IonStudy
from protally.analysis.quality.labels import label_section
from protally.analysis.quality.runs import RunQuality
from protally.analysis.section import Section
from protally.report.inputs import Results


def quantified(
    inputs: IonInputs, with_peptides: bool, design: pd.DataFrame | None
) -> tuple[Results, dict[str, pd.DataFrame]]:
    """Return the results, and their tables by name. The `design` is that of the comparison."""
    study = IonStudy.of(inputs.ions, inputs.design).with_proteins(inputs.database, inputs.proteins)
    complete = inputs.database is not None or inputs.proteins is not None
    table = protein_abundances(study, inputs.settings, inputs.database, complete)
    tables = {"abundance": table}
    if with_peptides:
        tables["peptides"] = peptide_abundances(study, inputs.settings, inputs.database)
    peptides = study.links()
    del study
    ions = as_ions(inputs.ions)
    results = Results(
        table,
        design,
        peptides=peptides,
        database=inputs.database,
        runs=RunQuality.of_ions(ions, design),
        quality=of_labels(ions, design, table),
    )
    return results, tables


def of_labels(
    ions: pd.DataFrame, design: pd.DataFrame | None, table: pd.DataFrame
) -> Sequence[Section]:
    """Return the section on the labels, if there are any."""
    return [label_section(ions, design, table)] if has_channels(ions) else []

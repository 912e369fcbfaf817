"""Peptide abundances from the intensities of ions."""

import pandas as pd

from protally.abundance.normalisation import run_factors
from protally.abundance.settings import Quantification
from protally.abundance.study import IonStudy
from protally.formats.study.fasta import Database
from protally.naming.lists import split_lists
from protally.proteins.sequences import located, with_places
from protally.runtime import logs
from protally.runtime.arrays import significant
from protally.tables.compact import compacted, expanded
from protally.tables.details import PEPTIDE_ABUNDANCE

_METHOD = "The normalised intensities of each modified peptide were summed over its charges."


@logs.collecting_warnings()
def quantify_peptides(
    ions: pd.DataFrame,
    settings: Quantification = Quantification(),
    *,
    database: Database | None = None,
    proteins: pd.DataFrame | None = None,
    design: pd.DataFrame | None = None,
) -> pd.DataFrame:
    """Return the abundance of each modified peptide of the `ions` in each experiment.

    The runs are normalised as the `settings` say. The `database` gives positions. It serves with
    `proteins` and the `design` as in `quantify_proteins`.
    """
    study = IonStudy.of(ions, design).with_proteins(database, proteins)
    return peptide_abundances(study, settings, database)


def peptide_abundances(
    study: IonStudy, settings: Quantification, database: Database | None
) -> pd.DataFrame:
    """Do the same for a study that has its proteins. Peptides of no reported one are left out."""
    table = expanded(study.features.table[["modified_peptide", "peptide", "proteins"]])
    with logs.silenced():  # The proteins' step tells of these.
        unwanted = [*study.contaminants(), ""]
        factors = run_factors(study.features, settings.normalise)
    wanted = (~split_lists(table["proteins"]).isin(unwanted)).groupby(level=0).any()
    rows, names = pd.factorize(table["modified_peptide"].where(wanted), sort=True)
    matrix = study.sums(rows, factors)
    matrix = matrix.apply(lambda column: significant(column.to_numpy()))
    peptides = table.drop_duplicates("modified_peptide").set_index("modified_peptide").loc[names]
    peptides = peptides[["peptide"]].rename_axis("modified_peptide").reset_index()
    peptides = expanded(with_places(peptides, located(study.links(), database)))
    long = study.long(peptides.assign(scale=settings.normalise), matrix)
    return study.provenance.then(_METHOD).on(compacted(PEPTIDE_ABUNDANCE.conform(long)))

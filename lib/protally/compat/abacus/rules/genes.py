"""Abacus's rules at gene level. Ions come without their charge."""

import logging
from collections.abc import Iterable

import pandas as pd

from protally.compat.abacus.parameters import Parameters
from protally.compat.abacus.rules.entries import require_some
from protally.compat.abacus.rules.evidence import Evidence, count_study
from protally.errors import DataError, examples

logger = logging.getLogger(__name__)

_PROBABILITIES = ["group_probability", "probability"]


def with_genes(groups: pd.DataFrame, gene_map: pd.DataFrame) -> pd.DataFrame:
    """Move each protein to `member`, and put its gene in its place. A decoy's is `decoy-GROUP`."""
    rows = groups.merge(gene_map[["protein", "gene"]], how="left")
    gene = rows["gene"].mask(rows["decoy"], "decoy-" + rows["group"].astype("str"))
    best = rows["best_probability"].mask(rows["decoy"], rows["peptide_probability"])
    return rows.assign(member=rows["protein"], protein=gene, best_peptide=best)[gene.notna()]


def gene_evidence(groups: pd.DataFrame, gene_map: pd.DataFrame, parameters: Parameters) -> Evidence:
    """Summarise one experiment's listed peptides by gene."""
    listed = with_genes(groups[groups["decoy"] | (groups["spectra"] > 0)], gene_map)
    peptides = _by_peptide(listed.sort_values("form"))
    if parameters.min_experiment_peptide > parameters.min_peptide:
        best = peptides.groupby("protein")["best_peptide"].transform("max")
        peptides = peptides[best >= parameters.min_experiment_peptide]
    # Where a gene's proteins differ in probability, Abacus reports the pair that it met last.
    pairs = peptides.groupby(["protein", *_PROBABILITIES], sort=False, as_index=False)
    rows = pairs.agg({"best_peptide": "max"}).drop_duplicates("protein", keep="last")
    return Evidence.of(rows, _weighed(peptides))


def choose_genes(
    combined: pd.DataFrame,
    experiments: Iterable[Evidence],
    gene_map: pd.DataFrame,
    parameters: Parameters,
) -> pd.DataFrame:
    """Return a row for each reported gene, with the study's counts."""
    _check_map(combined, gene_map, parameters)
    listed = with_genes(combined, gene_map)
    highest = dict.fromkeys([*_PROBABILITIES, "best_peptide", "decoy"], "max")
    genes = listed.groupby("protein").agg({**highest, "group": "nunique"})
    genes = genes.assign(groups=genes["group"].mask(genes["decoy"], 0))
    genes = genes.join(count_study(_weighed(_by_peptide(listed))))

    least = parameters.min_best_peptide
    genes = genes[genes["best_peptide"] > least]
    require_some(genes, f"a gene, and a spectrum above maxIniProbTH={least:g}")
    if genes["decoy"].any():
        logger.warning(
            "as in Abacus, decoy-N is the group numbered N in each file, whatever it holds; "
            "for a gene-level FDR use protally count"
        )
    seen = pd.concat(evidence.rows.index.to_series() for evidence in experiments).value_counts()
    genes = genes.join(seen.rename("experiments"), how="inner")
    require_some(genes, "its gene in an experiment's protXML file, after iniProbTH and epiTH")
    return genes.sort_index().reset_index(names="protein")


def gene_members(combined: pd.DataFrame, gene_map: pd.DataFrame) -> pd.DataFrame:
    """List every `protein` of each `gene`, seen or not, with its `name` and protXML's `length`."""
    seen = combined.drop_duplicates("protein").set_index("protein")
    decoys = seen[seen["group"].isin(seen.loc[seen["decoy"], "group"])].reset_index()
    decoys = decoys.assign(gene="decoy-" + decoys["group"].astype("str"))
    members = pd.concat([gene_map, decoys], ignore_index=True)[["gene", "protein"]]
    members = members.join(seen[["name", "length"]], on="protein")
    return members.fillna({"name": members["protein"]})


def _by_peptide(listed: pd.DataFrame) -> pd.DataFrame:
    peptides = listed.groupby(["protein", "ion"], sort=False, as_index=False)
    return peptides[[*_PROBABILITIES, "best_peptide", "spectra"]].max()


def _weighed(peptides: pd.DataFrame) -> pd.DataFrame:
    return peptides.assign(weight=1 / peptides.groupby("ion")["ion"].transform("size"))


def _check_map(combined: pd.DataFrame, gene_map: pd.DataFrame, parameters: Parameters) -> None:
    targets = combined.loc[~combined["decoy"], ["entry", "protein"]].drop_duplicates()
    entries = targets.merge(gene_map, how="left").groupby("entry").first()
    lost = entries[entries["gene"].isna()]
    if len(lost) == len(entries):
        cause = f"the gene map has none of the proteins, such as {examples(lost['protein'])}"
        remedy = f"it names them as in {examples(gene_map['protein'])}"
        raise DataError(cause, remedy, parameters.gene_map)
    if not lost.empty:
        message = "as in Abacus, proteins that have no gene are left out: %s"
        logger.warning(message, examples(lost["protein"]))

"""Sentences that say what a run of `count` really did, for its methods paragraph."""

from collections.abc import Iterator

from protally.counting.chain import Counted
from protally.counting.empai import OBSERVABLE_LENGTHS
from protally.counting.settings import CountSettings
from protally.proteins.settings import DEFAULT_PROTEIN_FDR, ONE_PEPTIDE_LEEWAY, ProteinCriteria
from protally.psms.settings import DEFAULT_FDR, DEFAULT_MIN_PROBABILITY, PsmCriteria
from protally.psms.tally import Tally


def describe_methods(counted: Counted, settings: CountSettings) -> list[str]:
    """Describe the steps before the sharing of spectra."""
    matches = _listed(_psm_cuts(settings.psms, counted.spectra.tally))
    unit = "Each peptide" if settings.psms.keep_chimeras else "The top match"
    sentences = [f"{unit} of each spectrum was counted once if it had {matches}."]
    if not counted.study.combined:
        sentences.append("Proteins were inferred by parsimony, with I and L taken as the same.")
    sentences.append(f"Proteins needed {_listed(_protein_cuts(settings.proteins, counted))}.")
    if not counted.study.combined and counted.proteins["q_value"].notna().any():
        fdr = DEFAULT_PROTEIN_FDR if settings.proteins.fdr is None else settings.proteins.fdr
        if (among_their_kind := ONE_PEPTIDE_LEEWAY * fdr) < 1:
            sentences.append(
                f"Proteins with one peptide also needed a q-value of at most {among_their_kind:g} "
                "among themselves."
            )
    sentences += _list_rules(settings.proteins)
    if (observed := counted.account["study_entrapment_fdr"]).notna().any():
        sentences.append(f"Entrapment proteins made up {observed.max():.1%} of those reported.")
    if counted.gene_map is not None:
        sentences.append("Peptides were assigned to genes before their spectra were shared.")
    if least := settings.sharing.min_experiment_peptide_probability:
        sentences.append(
            f"A protein was counted only in experiments where a peptide had probability {least:g}."
        )
    if settings.sharing.round_shares:
        sentences.append("Each share of a peptide's spectra was rounded to a whole number.")
    if settings.empai:
        sentences.append(
            f"For emPAI (Ishihama et al. 2005), the peptides of a complete {settings.empai} digest "
            f"with {OBSERVABLE_LENGTHS[0]} to {OBSERVABLE_LENGTHS[-1]} residues were observable."
        )
    return sentences


def _psm_cuts(criteria: PsmCriteria, tally: Tally) -> Iterator[str]:
    if not criteria.has_cut:
        modelled = tally.counts["best_probability"].notna()
        by_probability = f"a probability of at least {DEFAULT_MIN_PROBABILITY:g}"
        by_fdr = f"a q-value of at most {DEFAULT_FDR:g}"
        usual = [by_probability] * bool(modelled.any()) + [by_fdr] * (not modelled.all())
        yield f"{' or, without one, '.join(usual)} (unless its list was filtered before)"
    if criteria.min_probability is not None:
        yield f"a probability of at least {criteria.min_probability:g}"
    if criteria.chosen_fdr is not None:
        yield f"a q-value of at most {criteria.chosen_fdr:g}"
    if criteria.min_score is not None:
        yield f"a score of at least {criteria.min_score:g}"
    if criteria.florens:
        yield "the tryptic ends, length, DeltCn and XCorr that Florens et al. ask for"
    if criteria.keep_modifications:
        yield f"one of the modifications {', '.join(criteria.keep_modifications)}"
    if criteria.drop_modifications:
        yield f"none of the modifications {', '.join(criteria.drop_modifications)}"


def _protein_cuts(criteria: ProteinCriteria, counted: Counted) -> Iterator[str]:
    proteins = counted.proteins
    if criteria.fdr is None and proteins["probability"].notna().any():
        yield f"a protein probability of at least {criteria.min_combined_probability:g}"
        if criteria.min_experiment_probability:
            yield f"one of {criteria.min_experiment_probability:g} in some experiment"
        if counted.kept_groups["peptide_probability"].notna().any():
            yield f"a peptide with a probability of {criteria.min_best_peptide_probability:g}"
    elif proteins["q_value"].notna().any():
        fdr = DEFAULT_PROTEIN_FDR if criteria.fdr is None else criteria.fdr
        yield f"a target-decoy q-value of at most {fdr:g}"
    else:
        yield "no cut on their FDR, which could not be estimated"
    if criteria.min_peptides > 1:
        yield f"at least {criteria.min_peptides} peptides"
    if unique := criteria.min_unique_peptides:
        yield f"at least {unique} unique peptide{'s' * (unique > 1)}"


def _list_rules(criteria: ProteinCriteria) -> Iterator[str]:
    if (runs := criteria.min_runs_for_one_peptide) > 1:
        yield f"A protein with one peptide was kept only if it was seen in {runs} runs."
    if criteria.contaminant_prefixes or criteria.contaminants:
        yield "Contaminants were removed."
    if criteria.control_proteins != "keep":
        done = "removed" if criteria.control_proteins == "remove" else "flagged"
        yield f"Proteins with spectra in the negative controls were {done}."


def _listed(parts: Iterator[str]) -> str:
    *most, last = parts
    return f"{', '.join(most)} and {last}" if most else last

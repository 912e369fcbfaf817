# ruff: noqa: RUF009 (`_key` returns a field)
"""Abacus's settings: each key, what it means and which values it takes."""

import math
import re
import textwrap
from collections.abc import Callable, Collection
from dataclasses import dataclass, field, fields
from functools import partial
from pathlib import Path
from typing import Any

from protally.compat.abacus.columns import PRINT_C, PRINT_E
from protally.errors import UsageError, did_you_mean

OUTPUTS = ("Default", "Custom", "Gene", "Peptide", "ProtQspec", "GeneQspec")


def choose(word: str, choices: Collection[str]) -> str:
    """Return the choice that the word is, in any letter case."""
    for choice in choices:
        if choice.lower() == word.lower():
            return choice
    raise UsageError(f"{word} is not known", did_you_mean(word, choices))


def _probability(text: str) -> float:
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not value <= 1:
        raise UsageError(f"{text} is not a probability", "give a number up to 1, such as 0.9")
    return max(value, 0.0)  # Abacus's own form writes -1 for no cut.


def _flag(text: str) -> bool:
    return choose(text, ("true", "false")) == "true"


def _output(text: str) -> str:
    return "ProtQspec" if text.lower() == "qspec" else choose(text, OUTPUTS)


def _words(choices: Collection[str], text: str) -> tuple[str, ...]:
    return tuple(choose(word, choices) for word in re.findall(r"[^,;\s]+", text))


def _terms(text: str) -> tuple[str, ...]:
    terms = re.findall(r"[^;]+", re.sub(r"\s", "", text))
    for term in terms:
        if not re.fullmatch(r"[+-]([A-Za-z]|\[\d+\])+", term):
            remedy = "write + or -, a residue and its whole mass, as in +M[147];-C[160]"
            raise UsageError(f"{term} is not a modification", remedy)
    return tuple(term.upper().replace("N[43]", "n[43]") for term in terms)


def _key(name: str, parse: Callable[[str], object], default: object, meaning: str) -> Any:
    return field(default=default, metadata={"key": name, "parse": parse, "meaning": meaning})


@dataclass(frozen=True)
class Parameters:
    """A parameter file. A key that is missing or blank has its default."""

    combined_file: Path | None = _key(
        "combinedFile", Path, None, "The protXML file of all experiments together."
    )
    folder: Path | None = _key(
        "srcDir", Path, None, "The folder of each experiment's pepXML and protXML files."
    )
    fasta: Path | None = _key("fasta", Path, None, "The protein database, for lengths.")
    gene_map: Path | None = _key(
        "gene2prot", Path, None, "A table of gene, protein and, if you like, description."
    )
    output_file: Path = _key("outputFile", Path, Path("ABACUS_output.tsv"), "The table to write.")
    output: str = _key("output", _output, "Default", f"Its kind: {', '.join(OUTPUTS)}.")
    min_best_peptide: float = _key(
        "maxIniProbTH", _probability, 0.99, "The probability that a protein's best peptide needs."
    )
    min_peptide: float = _key(
        "iniProbTH", _probability, 0.5, "The probability that any spectrum or peptide needs."
    )
    min_experiment_peptide: float = _key(
        "epiTH", _probability, 0.0, "What a protein's best peptide needs in each experiment."
    )
    min_protein: float = _key(
        "minCombinedFilePw", _probability, 0.9, "What a protein needs in the combined file."
    )
    decoy_tag: str = _key("decoyTag", str, "", "What the names of decoy proteins start with.")
    modifications: tuple[str, ...] = _key(
        "reqAAmods", _terms, (), "Modifications to require and to avoid, as in +M[147];-C[160]."
    )
    recalculate_weights: bool = _key(
        "recalcPepWts", _flag, False, "Call a peptide unique when only one protein group has it."
    )
    verbose: bool = _key(
        "verboseResults", _flag, False, "Add a row, REPRESENTATIVE:::MEMBER, for every member."
    )
    nsaf: bool = _key("asNSAF", _flag, False, "Add NSAF columns, scaled by a power of ten.")
    combined_columns: tuple[str, ...] = _key(
        "printC", partial(_words, PRINT_C), (), f"For Custom, any of: {', '.join(PRINT_C)}."
    )
    experiment_columns: tuple[str, ...] = _key(
        "printE", partial(_words, PRINT_E), (), f"And of each experiment: {', '.join(PRINT_E)}."
    )
    keep_database: bool = _key("keepDB", _flag, False, "Also write the SQLite database.")
    database_name: str = _key("dbName", str, "ABACUS", "Its file name, before .sqlite.")
    pepxml_suffix: str = _key("pepXMLsuffix", str, "pep.xml", "How pepXML files' names end.")
    protxml_suffix: str = _key("protXMLsuffix", str, "prot.xml", "How protXML files' names end.")

    def __post_init__(self) -> None:
        if self.by_gene and not self.gene_map:
            raise UsageError(f"output={self.output} needs a gene map", "set gene2prot")
        if self.needs_lengths and not self.fasta:
            asked = "asNSAF=true" if self.nsaf else f"output={self.output}"
            raise UsageError(f"{asked} needs protein lengths", "set fasta")
        if self.output == "Custom" and not (self.combined_columns or self.experiment_columns):
            raise UsageError("output=Custom names no columns", "set printC or printE")

    @property
    def by_gene(self) -> bool:
        return self.output in ("Gene", "GeneQspec")

    @property
    def by_peptide(self) -> bool:
        return self.output == "Peptide"

    @property
    def needs_lengths(self) -> bool:
        return self.output.endswith("Qspec") or (self.nsaf and not self.by_peptide)

    @property
    def peptide_cuts(self) -> str:
        """The settings that remove peptides, for messages."""
        return f"iniProbTH={self.min_peptide:g}{' and reqAAmods' if self.modifications else ''}"

    @property
    def database_file(self) -> Path:
        return Path(f"{self.database_name.removesuffix('.sqlite')}.sqlite")

    def by_key(self) -> dict[str, object]:
        """Return the values under Abacus's names for them."""
        return {key: getattr(self, about.name) for key, about in KEYS.items()}


KEYS = {about.metadata["key"]: about for about in fields(Parameters)}


def template() -> str:
    """Return a parameter file in which every key is explained and has its default."""
    paragraphs = ["# Fill in the paths, then run: protally abacus -p THIS_FILE"]
    for key, about in KEYS.items():
        comment = textwrap.indent(textwrap.fill(about.metadata["meaning"], 78), "# ")
        value = str(about.default).lower() if isinstance(about.default, bool) else about.default
        paragraphs.append(f"{comment}\n{key}={'' if value in (None, ()) else value}")
    return "\n\n".join(paragraphs) + "\n"

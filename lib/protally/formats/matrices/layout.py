"""What a format says of a protein table: which column holds what."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from protally.files.sheets.sheet import column_key

Headings = dict[str, str]
"""The heading of each experiment's column."""

Quantities = dict[str, Headings]
"""The columns of the file behind each column of our table, such as `abundance`."""

# The headings under which programs say something of a protein, the most telling first.
ABOUT = {
    "protein": ("protein", "majority protein ids", "protid", "protein id", "accession",
                "accession number", "protein accession", "protein group", "protein ids",
                "pg.proteingroups", "pg.proteinaccessions", "protein groups"),
    "gene": ("gene", "gene names", "genes", "gene name", "gene symbol", "pg.genes"),
    "description": ("description", "first protein description", "protein description", "defline",
                    "genedescription", "pg.proteindescriptions", "protein names",
                    "protein descriptions", "fasta headers"),
    "others": ("indistinguishable proteins",),
    "length": ("length", "protlen", "avgprotlen", "protein length", "sequence length", "length aa",
               "len"),
    "probability": ("probability", "all_localpw", "max_localpw", "protein probability"),
    "q_value": ("q_value",),
    "study_peptides": ("study_peptides", "n.sequences", "combined total peptides",
                       "unique stripped peptides", "razor + unique peptides"),
    "decoy": ("decoy", "reverse", "is decoy", "eg.isdecoy"),
    "contaminant": ("potential contaminant", "contaminant", "is contaminant"),
    "site_only": ("only identified by site",),
    **{name: (name,) for name in ("flag", "members", "alternatives", "one_peptide", "entrapment",
                                  "scale", "inconclusive")},
}  # fmt: skip


class Verdict(NamedTuple):
    """Rows whose cell matches the `pattern` are left out as `words`, or only flagged with them."""

    heading: str
    pattern: str
    words: str
    leaves_out: bool = True


@dataclass(frozen=True)
class Layout:
    """`about` has a heading for some keys of `ABOUT`, and `measures` come with the best first.

    If the samples' headings have nothing in common, the layout is `open_ended`, and lists every
    column that may be one. A long table has an `experiment` column, and one heading for each
    quantity. With `logs`, the program writes logarithms to base 2 unless it is told not to.
    `as_typed` rows keep their names, which are no lists of accessions.
    """

    about: dict[str, str]
    measures: dict[str, Quantities]
    verdicts: tuple[Verdict, ...] = ()
    open_ended: bool = False
    experiment: str = ""
    logs: bool = False
    as_typed: bool = False
    warning: str = ""

    def headings(self, measure: str) -> Iterator[str]:
        """Yield every heading that the reading of a measure needs."""
        yield from self.about.values()
        yield from (verdict.heading for verdict in self.verdicts)
        yield from filter(None, [self.experiment])
        for headings in self.measures[measure].values():
            yield from headings.values()


@dataclass
class TableHeader:
    """A row of headings, found in any letter case, and with R's dots for spaces."""

    names: list[str]
    _claimed: set[str] = field(default_factory=set)

    def __post_init__(self) -> None:
        self._by_key = {column_key(name): name for name in reversed(self.names) if name}
        # Some R packages write underscores for spaces. Elsewhere they belong to samples' names.
        self._space = "[ .]" if any(re.search("[ .]", name) for name in self.names) else "_"

    def find(self, *spellings: str) -> str:
        """Return the first of these headings that is there, as the file spells it, or ""."""
        return next(filter(None, (self._by_key.get(column_key(s)) for s in spellings)), "")

    def about(self, **own: Iterable[str]) -> dict[str, str]:
        """Find the columns of `ABOUT`, under a program's `own` headings where it has some."""
        return self.only(**(ABOUT | own))

    def only(self, **spellings: Iterable[str]) -> dict[str, str]:
        """Find each role's column under the first of its spellings that is there."""
        found = {role: self.find(*names) for role, names in spellings.items()}
        return {role: heading for role, heading in found.items() if heading}

    def matching(self, pattern: str) -> Headings:
        """Claim the free headings that fit a pattern, whose one group is the experiment."""
        fits = re.compile(pattern, re.IGNORECASE).fullmatch
        found = [match for name in self.names if name not in self._claimed if (match := fits(name))]
        self._claimed.update(match[0] for match in found)
        return {match[1]: match[0] for match in found}

    def samples(self, form: str) -> Headings:
        """Do the same for a form such as `LFQ intensity {}`. Ask for longer forms first."""
        gap = "_+" if self._space == "_" else r"\W+"
        before, after = (gap.join(re.findall(r"\w+", part)) for part in form.split("{}"))
        return self.matching(
            (before and before + self._space) + "(.+)" + (after and self._space + after)
        )

    def others(self, known: Iterable[str]) -> list[str]:
        """List the headings that are none of these."""
        keys = set(map(column_key, known))
        return [name for name in self.names if name and column_key(name) not in keys]


def measures_of(
    abundances: Mapping[str, Headings], peptides: Headings | None = None, **others: Quantities
) -> dict[str, Quantities]:
    """Gather the measures whose first quantity has a column, each abundance with its `peptides`."""
    measures = {
        name: {"abundance": headings, "peptides": peptides or {}}
        for name, headings in abundances.items()
    }
    return {
        name: {column: headings for column, headings in quantities.items() if headings}
        for name, quantities in (measures | others).items()
        if next(iter(quantities.values()))
    }


def without(headings: Headings, names: Iterable[str]) -> Headings:
    """Leave out the columns that only seem to be of an experiment, by lower-case names."""
    unwanted = set(names)
    return {name: heading for name, heading in headings.items() if name.lower() not in unwanted}

"""The controlled terms of mzML, as columns: what each spectrum or array says under an accession."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Self, TypeVar

import numpy as np
import pandas as pd
import pyarrow as pa

from protally.files.xml.elements import Batch, Elements, Layout, Mask, Numbers, Rows, follow
from protally.runtime.arrays import within

Meaning = TypeVar("Meaning")

GROUP, REFERENCE, TERM = "referenceableParamGroup", "referenceableParamGroupRef", "cvParam"
LAYOUT: Layout = {
    GROUP: ("id",),
    REFERENCE: ("ref",),
    TERM: ("accession", "value", "name", "unitAccession", "unitName"),
}


class Groups:
    """The groups of terms in a file's header, to which its spectra may refer."""

    def __init__(self, header: Batch) -> None:
        owners = header[TERM].rows_in(header[GROUP])
        self._terms, self._owners = header[TERM].where(owners >= 0), owners[owners >= 0]
        self._numbers = {name: row for row, name in enumerate(header[GROUP].text("id"))}

    def terms_in(self, xml: Batch, outer: Elements) -> Elements:
        """Return a batch's terms, after those that the references inside `outer` stand for."""
        references = xml[REFERENCE].where(xml[REFERENCE].rows_in(outer) >= 0)
        if not references:
            return xml[TERM]
        groups = references.text("ref").map(self._numbers).to_numpy(float)
        references.refuse(np.isnan(groups), "names a group of terms that is not defined", "ref")
        reference, term = within(groups, groups, self._owners.astype(float))
        return replace(
            xml[TERM],
            attributes=pa.concat_tables(
                [self._terms.take(term.astype(np.int64)).attributes, xml[TERM].attributes]
            ),
            starts=np.concatenate([references.starts[reference], xml[TERM].starts]),
        )


@dataclass(frozen=True)
class Terms:
    """The terms of `count` owners, whose rows `owners_of` gives for any terms."""

    terms: Elements
    rows: dict[str, Rows]
    owners_of: Callable[[Elements], Rows]
    count: int

    @classmethod
    def of(cls, terms: Elements, owners_of: Callable[[Elements], Rows], count: int) -> Self:
        codes, accessions = pd.factorize(terms.text("accession"))
        order = np.argsort(codes.astype(np.min_scalar_type(len(accessions))), kind="stable")
        rows = np.split(order, np.bincount(codes).cumsum())
        return cls(terms, dict(zip(accessions, rows, strict=False)), owners_of, count)

    def for_owners(self, owners_of: Callable[[Elements], Rows], count: int) -> Self:
        return replace(self, owners_of=owners_of, count=count)

    def for_rows(self, rows: Rows, count: int) -> Self:
        """Give each owner's terms to the one of `count` others that `rows` has for it."""
        return self.for_owners(lambda terms: follow(self.owners_of(terms), rows), count)

    def first(self, *accessions: str) -> Elements:
        """Return each owner's term of the first of these accessions that it has, or nulls."""
        return self.terms.take(self._find(accessions))

    def has(self, *accessions: str) -> Mask:
        return self._find(accessions) >= 0

    def numbers(self, *accessions: str) -> Numbers:
        terms = self.first(*accessions)
        values = terms.numbers("value")
        terms.refuse(np.isinf(values), "is not a finite number", "value")
        return values

    def meanings(self, known: Mapping[str, Meaning]) -> list[Meaning | None]:
        """Return what the first of the `known` accessions that each owner has stands for."""
        choices = np.array([*known.values(), None], object)
        found = np.select([self.has(key) for key in known], range(len(known)), -1)
        return list(choices[found])

    def called(self, word: str) -> set[str]:
        """Return the accessions that have this word in their names."""
        names = self.terms.take(np.array([rows[0] for rows in self.rows.values()], int)).text(
            "name"
        )
        return {key for key, name in zip(self.rows, names, strict=True) if word in name}

    def _find(self, accessions: tuple[str, ...]) -> Rows:
        found = np.full(self.count + 1, -1)  # Terms of no owner land in the spare last place.
        for rows in (self.rows[key] for key in reversed(accessions) if key in self.rows):
            found[self.owners_of(self.terms.take(rows))] = rows
        return found[:-1]

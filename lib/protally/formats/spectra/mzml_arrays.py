"""The arrays of mzML's spectra: which are the m/z and the intensities, and how they are packed."""

from collections.abc import Callable

import numpy as np

from protally.files.xml.elements import (
    CONTENT,
    Batch,
    Elements,
    Layout,
    Mask,
    Numbers,
    Rows,
    first_rows,
    follow,
)
from protally.formats.spectra.numpress import Numpress
from protally.formats.spectra.scans import decode_array, refuse_mobility
from protally.formats.spectra.terms import Terms
from protally.runtime.arrays import Floats

ARRAY = "binaryDataArray"
LAYOUT: Layout = {ARRAY: ("arrayLength",), "binary": (CONTENT,)}

MZ_ARRAY, INTENSITY_ARRAY = "MS:1000514", "MS:1000515"
DTYPES = {"MS:1000521": "<f4", "MS:1000523": "<f8", "MS:1000519": "<i4", "MS:1000522": "<i8"}
UNCOMPRESSED = "MS:1000576"
# Zlib alone, on floats that were truncated first, and after each numpress scheme.
ZLIB = ("MS:1000574", "MS:1003088", "MS:1002746", "MS:1002747", "MS:1002748")
NUMPRESS: dict[str, Numpress] = {
    **dict.fromkeys(("MS:1002312", "MS:1002746"), "linear"),
    **dict.fromkeys(("MS:1002313", "MS:1002747"), "pic"),
    **dict.fromkeys(("MS:1002314", "MS:1002748"), "slof"),
}
MOBILITY_ARRAYS = [
    f"MS:100{term}" for term in (2477, 2816, 2893, 3006, 3007, 3008, 3153, 3154, 3155, 3156)
]
NONSTANDARD_ARRAY = "MS:1000786"


class Arrays:
    """The arrays of a batch, given all its `terms`."""

    def __init__(self, xml: Batch, terms: Terms) -> None:
        self._arrays, self._binaries = xml[ARRAY], xml["binary"]
        self._terms = terms.for_owners(lambda found: found.rows_in(xml[ARRAY]), len(xml[ARRAY]))

    def of_mz(self) -> Elements:
        return self._arrays.where(self._terms.has(MZ_ARRAY))

    def sized(self) -> Elements:
        """Return the arrays that state a length of their own, other than 0."""
        return self._arrays.where(self._arrays.numbers("arrayLength") > 0)

    def peaks(
        self, spectra: Elements, owners: Rows
    ) -> tuple[Numbers, Callable[[int], list[Floats]]]:
        """Return the number of points of each of the `spectra`, and what unpacks its two arrays.

        `owners` has each array's spectrum.
        """
        if (mobile := self._of_mobility() & (owners >= 0)).any():
            place = f"line {spectra.line(owners[mobile][0])}"
            refuse_mobility("a mobility for each peak", spectra.path, place)
        both = [
            first_rows(np.where(self._terms.has(content), owners, -1), len(spectra))
            for content in (MZ_ARRAY, INTENSITY_ARRAY)
        ]
        own = np.array([self._arrays.take(rows).numbers("arrayLength") for rows in both])
        points, others = np.where(np.isnan(own), spectra.numbers("defaultArrayLength"), own)
        spectra.refuse(np.isnan(points), "has no array length")
        lacking = np.sum(np.less(both, 0), axis=0)
        faulty = (points != others) | (lacking == 1) | ((lacking == 2) & (points != 0))
        spectra.refuse(faulty, "lacks an m/z and an intensity array of one length")
        mz, intensity = (self._unpacker(rows, points) for rows in both)
        return points, lambda row: [mz(row), intensity(row)]

    def _of_mobility(self) -> Mask:
        """Older writers name such an array in their own words."""
        names = self._terms.first(NONSTANDARD_ARRAY).text("value")
        named, listed = names.str.contains("(?i)mobility|drift"), self._terms.has(*MOBILITY_ARRAYS)
        return np.where(self._terms.has(NONSTANDARD_ARRAY), named, listed)

    def _unpacker(self, rows: Rows, points: Numbers) -> Callable[[int], Floats]:
        """Return what unpacks one of the arrays at these `rows`."""
        terms = self._terms.for_rows(first_rows(rows, len(self._arrays)), len(rows))
        strange = terms.first(*terms.called("compression") - {UNCOMPRESSED, *ZLIB, *NUMPRESS})
        strange.refuse(strange.starts >= 0, "is not zlib or numpress", "name")
        dtypes, schemes = terms.meanings(DTYPES), terms.meanings(NUMPRESS)
        untyped = ~terms.has(*DTYPES, *NUMPRESS) & (rows >= 0)
        self._arrays.take(rows).refuse(untyped, "does not say whether it has 32 or 64 bits")
        zipped = terms.has(*ZLIB).tolist()  # Older writers give numpress and zlib as two terms.
        binaries = follow(rows, first_rows(self._binaries.rows_in(self._arrays), len(self._arrays)))
        texts, places, counts = (
            self._binaries.attributes[CONTENT],
            binaries.tolist(),
            points.tolist(),
        )

        def unpack(n: int) -> Floats:
            text = texts[places[n]].as_py() if places[n] >= 0 else None
            return decode_array(text, counts[n], dtypes[n], zipped[n], schemes[n])

        return unpack

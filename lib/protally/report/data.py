"""Reading no more of a table than its report uses."""

import pandas as pd

from protally.analysis.measures import COUNTS_FIRST, DETAILS, request_for
from protally.analysis.quality.overview import MOST_CELLS, shown_quantities
from protally.analysis.settings import Quantity
from protally.files.inputs import Location
from protally.formats.results.quantities import read_compact_quantities
from protally.tables.matrix import choose_quantity
from protally.tables.quantities import OF_DETAILS, OF_PROTEINS

_USED = (*OF_PROTEINS, *COUNTS_FIRST, "unique_spectra", "nsaf", "peptides")


def read_for_report(
    path: Location, quantity: Quantity, design: pd.DataFrame | None = None
) -> pd.DataFrame:
    """Read only what a report uses. Of a large table, the lesser numbers keep seven digits."""
    table = read_compact_quantities(
        path,
        [*_USED, *filter(None, [quantity.column])],
        request_for(quantity, design, any_rows=True),
    )
    if len(table) > MOST_CELLS:
        main = choose_quantity(table, quantity.column, COUNTS_FIRST)
        shown = {*OF_PROTEINS, *OF_DETAILS, *shown_quantities(table, main), *DETAILS.get(main, ())}
        for column in table.select_dtypes("number").columns.drop(main):
            values = table.pop(column)
            if column in shown:
                table[column] = values.to_numpy("float32", na_value=float("nan"))
    return table

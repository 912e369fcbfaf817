"""Reading chosen attributes of chosen elements into columns."""

from collections import defaultdict
from pathlib import Path

import numpy as np
import pyarrow as pa

from protally.formats.xml_elements import ROW, START, TEXT, Elements, Layout
from protally.formats.xml_stream import iter_events, local_name


def read_columns(path: Path, layout: Layout) -> dict[str, Elements]:
    """Return the elements of each name in the layout."""
    starts, ends, rows = defaultdict(list), defaultdict(list), defaultdict(list)
    for number, (event, element) in enumerate(iter_events(path, layout)):
        name = local_name(element)
        if event == "end":
            ends[name].append(number)
        else:
            starts[name].append(number)
            rows[name].append([element.get(attribute) for attribute in layout[name]])
    found = {}
    for name, attributes in layout.items():
        columns = {a: pa.array([r[i] for r in rows[name]], TEXT) for i, a in enumerate(attributes)}
        columns[START] = pa.array(starts[name], pa.int64())
        columns[ROW] = pa.array(np.arange(len(starts[name])))
        found[name] = Elements(path, name, pa.table(columns), np.array(ends[name], dtype=np.int64))
    return found

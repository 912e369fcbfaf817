"""Sites as an ion table, so that designs, fractions and plexes are dealt with as for proteins."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from protally.runtime.arrays import Integers
from protally.sites.settings import SiteCriteria
from protally.tables.compact import first_rows, number_rows, spread
from protally.tables.provenance import Provenance

_OF_AREAS = ["experiment", "fraction", "run", "plex", "channel", "intensity"]


@dataclass(frozen=True)
class MeasuredSites:
    """`ions` have a `site` of `table` as their `modified_peptide`. `source` has the real ions."""

    ions: pd.DataFrame
    table: pd.DataFrame
    source: pd.DataFrame | None = None


def as_site_ions(
    areas: pd.DataFrame,
    lines: Integers,
    sites: pd.DataFrame,
    rows: Integers,
    criteria: SiteCriteria,
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Give each of the `lines` of `areas` to one of the `rows` of `sites`. Return each site too."""
    if criteria.by_multiplicity:
        sites = sites.assign(site=sites["site"] + "_M" + sites["multiplicity"].astype("str"))
    else:
        sites = sites.drop(columns="multiplicity", errors="ignore")
    # A run without sites is still one of the study, and a channel is judged by all its signal.
    run = number_rows([areas["run"]])
    firsts = first_rows(run)
    rest = np.bincount(run, areas["intensity"])
    ions = areas.filter(_OF_AREAS).take(np.concatenate([firsts, lines])).reset_index(drop=True)
    ions.loc[: len(firsts) - 1, "intensity"] = rest
    rows = np.concatenate([np.full(len(firsts), len(sites)), rows])
    names = spread(pd.concat([sites["site"], pd.Series([""])]), rows)
    nothing = spread(pd.Series([""]), np.zeros(len(rows), np.int8))
    ions = ions.assign(
        ion=names.codes,
        modified_peptide=names,
        **dict.fromkeys(("peptide", "variant", "proteins"), nothing),
        charge=np.int8(0),
    )
    return Provenance.of(areas).on(ions), sites.drop_duplicates("site")

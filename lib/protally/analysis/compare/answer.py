"""Going on from quantities to the proteins that change, where the design allows it."""

import logging
from dataclasses import dataclass, field

import pandas as pd

from protally.analysis.compare.comparison import compare_measures
from protally.analysis.compare.figure import title_of
from protally.analysis.compare.samples import conditions_of
from protally.analysis.compare.study import take_measures
from protally.analysis.measures import Proteome
from protally.analysis.settings import Contrast, Quantity
from protally.errors import DataError, examples
from protally.naming.design_matching import describe_experiments
from protally.runtime import logs
from protally.runtime.parallel import ONE_WORKER, Workers
from protally.tables.analyses import COMPARISON
from protally.tables.rows import as_changes

logger = logging.getLogger(__name__)

MOST_CONDITIONS = 25


@dataclass(frozen=True)
class Answer:
    """A comparison table, or the `obstacle` that left it empty."""

    changes: pd.DataFrame = field(default_factory=COMPARISON.empty)
    obstacle: str = ""


def find_answer(
    table: pd.DataFrame,
    design: pd.DataFrame,
    quantity: Quantity = Quantity(),
    reference: str | None = None,
    proteome: Proteome | None = None,
    workers: Workers = ONE_WORKER,
) -> Answer:
    """Compare each condition that can be compared. A design that forbids it is no error."""
    with logs.silenced():
        experiments = describe_experiments(design, table["experiment"].unique())
    named = conditions_of(experiments).loc[lambda names: names != ""].unique()
    if table.empty:
        return _not_compared("no protein was reported", logging.INFO)
    if len(named) < 2:
        found = f"one condition, {named[0]}" if len(named) else "no conditions"
        remedy = "name two or more in a column called condition"
        return _not_compared(f"the design has {found}; {remedy}", logging.INFO)
    if len(named) > MOST_CONDITIONS:
        return _not_compared(f"the design has {len(named):,} conditions; the compare tool does all")
    try:
        measures = take_measures(table, None, quantity)
        return Answer(compare_measures(measures, design, Contrast(reference), proteome, workers))
    except DataError as error:
        if proteome:  # Whoever gives it wants the comparison.
            raise
        return _not_compared(str(error))


def given_answer(changes: pd.DataFrame, proteins: pd.Index) -> Answer:
    """Take a comparison that was made before, if it is of these proteins."""
    changes = as_changes(changes)
    for side in ("condition", "reference"):
        changes[side] = changes[side].astype("str").replace("", f"the {side}")
    if len(foreign := changes["protein"][~changes["protein"].isin(proteins)]):
        cause = f"the comparison has proteins that the quantities lack ({examples(foreign)})"
        raise DataError(cause, "give the comparison that was made from this table")
    if changes.duplicated(["protein", "contrast", "condition", "reference"]).any():
        raise DataError("the comparison has a protein twice", "give it as compare wrote it")
    if changes["q_value"].count() < changes["p_value"].count():
        raise DataError("the comparison lacks q-values", "give it as compare wrote it")
    for _, part in changes.groupby(["contrast", "condition", "reference"], sort=False):
        logger.info("took the changes of %s", title_of(part), extra={"contrast": title_of(part)})
    return Answer(changes, obstacle="the comparison table is empty" * changes.empty)


def _not_compared(obstacle: str, level: int = logging.WARNING) -> Answer:
    logger.log(level, "no conditions were compared: %s", obstacle)
    return Answer(obstacle=logs.worded(obstacle))

"""What a design means for a comparison: which experiments count, and the independent samples."""

import logging
import re
from collections.abc import Sequence
from dataclasses import dataclass
from hashlib import sha256
from itertools import compress

import numpy as np
import pandas as pd

from protally.abundance.fractions import find_lacking
from protally.analysis.compare.linear_model import Flags, Floats, Rows
from protally.analysis.measures import Measure
from protally.analysis.settings import Contrast
from protally.errors import DataError, UsageError, did_you_mean, examples
from protally.naming.design_matching import describe_experiments, match_names
from protally.naming.spellings import one_spelling
from protally.tables.typed import DESIGN

logger = logging.getLogger(__name__)

CONTROL = "control"
FEWEST_TO_COPY = 10  # Two runs may agree in fewer distinct values by chance.
# A run has failed if it has under this share of its replicates' proteins, and those have so many.
FAILED_SHARE, FEWEST_TO_FAIL = 0.2, 50

# The words that mark a reference, surest first.
_REFERENCE_WORDS = (
    "control|controls|ctrl|ctl|ctr",
    "untreated|mock|vehicle|dmso|placebo|sham|igg|baseline|healthy|normal|not_applicable",
    "wt|wildtype|wild_type|parental",
)


@dataclass(frozen=True)
class Samples:
    """A `table` of the design's columns for each sample, and the row of each experiment in it.

    Experiments with the same `sample` and `condition` are technical replicates of one sample. A
    `sample` under several conditions is a subject that was measured under each.
    """

    table: pd.DataFrame
    of_experiments: pd.Series

    @property
    def experiments(self) -> Rows:
        """How many experiments each sample has."""
        return np.bincount(self.of_experiments)

    @property
    def groups(self) -> Flags:
        """Conditions x samples: which samples are replicates of each other."""
        codes, conditions = pd.factorize(self.table["condition"])
        return np.eye(len(conditions), dtype=bool)[:, codes]

    def add_up(self, runs: Floats | Flags) -> Floats:
        """Sum the technical replicates in a matrix of proteins by experiments."""
        places = self.of_experiments.to_numpy()
        order = np.argsort(places, kind="stable")
        starts = np.flatnonzero(np.diff(places[order], prepend=-1))
        return np.add.reduceat(runs[:, order], starts, axis=1, dtype=float)


def conditions_of(experiments: pd.DataFrame) -> pd.Series:
    """Return each experiment's condition. Without one it is "control" or the bait, if anything."""
    fallback = experiments["bait"].mask(experiments["control"], CONTROL)
    return one_spelling(experiments["condition"].mask(experiments["condition"] == "", fallback))


def usual_reference(samples: pd.DataFrame, tested: str | None) -> str:
    """Return the condition that is marked as a control or is named like one, or else the first."""
    others = samples[samples["condition"] != tested]
    names = others["condition"].drop_duplicates()
    words = names.map(lambda name: re.sub(r"[\W_]+", "_", name.casefold()))
    candidates = [others["condition"][others["control"]]]
    candidates += [names[words.str.fullmatch(known)] for known in _REFERENCE_WORDS]
    candidates += [
        names[words.str.contains(f"(?:^|_)(?:{known})(?:_|$)")] for known in _REFERENCE_WORDS
    ]
    return str(pd.concat([*candidates, names]).iloc[0])


def choose_experiments(
    measures: Sequence[Measure], design: pd.DataFrame, contrast: Contrast
) -> tuple[pd.DataFrame, list[str]]:
    """Describe the experiments that take part, and name those that are excluded or have failed."""
    names = measures[0].values.columns
    design = design.assign(**DESIGN.conform(design).set_axis(design.index))
    experiments = describe_experiments(design, names)
    experiments["condition"] = conditions_of(experiments)
    if plexes := measures[-1].plexes:
        batches = experiments.index.to_series().map(plexes).fillna("") + " " + experiments["batch"]
        experiments["batch"] = batches.str.strip().astype("str")
    unwanted = match_names(contrast.exclude, names)
    for name in set(contrast.exclude) - set(unwanted):
        raise UsageError(f"no experiment is called {name}", did_you_mean(name, names))
    experiments = experiments.drop(list(unwanted.values()), errors="ignore")
    excluded = [*unwanted.values(), *design["experiment"][design["exclude"]]]
    if (unnamed := experiments["condition"] == "").any() and not unnamed.all():
        logger.warning(
            "left out, as they have no condition: %s", examples(unnamed.index[unnamed], 10)
        )
        experiments = experiments[~unnamed]
    for measure in measures:
        failed = _failed(measure, experiments)
        failed += _copies(measure, experiments.drop(failed))
        experiments, excluded = experiments.drop(failed), [*excluded, *failed]
    if measures[0].counted:
        _require_all_fractions(
            design[~design["exclude"] & design["experiment"].isin(experiments.index)]
        )
    return experiments, list(dict.fromkeys(excluded))


def merge_replicates(experiments: pd.DataFrame, trend: str | None) -> Samples:
    """Make one sample of the experiments that differ in nothing that is compared."""
    keys = ["sample", "condition", *filter(None, [trend])]
    places = experiments.groupby(list(dict.fromkeys(keys)), dropna=False).ngroup()
    by_sample = experiments.groupby(places)
    table = by_sample.first()
    # Injections may lie in several batches, which then make a batch of their own.
    texts: list[str] = list(table.select_dtypes("str").columns)
    for name in compress(texts, by_sample[texts].nunique().max() > 1):
        table[name] = by_sample[name].agg(lambda values: ", ".join(sorted(set(values) - {""})))
    order = places.unique()  # As in the design.
    return Samples(
        table.loc[order].reset_index(drop=True), places.map(pd.Series(range(len(order)), order))
    )


def _failed(measure: Measure, experiments: pd.DataFrame) -> list[str]:
    found = (measure.values > 0).sum()[experiments.index]
    usual = found.groupby(experiments["condition"]).transform(
        "quantile", 0.5, interpolation="higher"
    )
    if empty := examples(found.index[found == 0], 10):
        logger.warning("left out, as they hold nothing: %s", empty)
    few = (found > 0) & (found < FAILED_SHARE * usual) & (usual >= FEWEST_TO_FAIL)
    for name in found.index[few]:
        message = "left out %s as a failed run: it has %d proteins, where its replicates have %d"
        logger.warning(message, name, found[name], usual[name])
    return list(found.index[few | (found == 0)])


def _copies(measure: Measure, experiments: pd.DataFrame) -> list[str]:
    """List the experiments that repeat an earlier one in every value, and so are no replicates."""
    originals: dict[bytes, str] = {}
    copies = []
    for name, condition in experiments["condition"].items():
        values = measure.values[str(name)].fillna(0).to_numpy()
        original = originals.setdefault(sha256(values.tobytes()).digest(), str(name))
        if original == name or len(np.unique(values)) < FEWEST_TO_COPY:
            continue
        if experiments["condition"][original] != condition:
            cause = f"{original} and {name} have the same values, but not the same condition"
            raise DataError(cause, "one is a copy; correct it, or exclude it")
        logger.warning("left out %s, which is a copy of %s in every value", name, original)
        copies.append(str(name))
    return copies


def _require_all_fractions(design: pd.DataFrame) -> None:
    """The proteins of a lost fraction have no spectra, which would pass for a change."""
    if len(runs := design[design["fraction"] != ""]) and len(lacking := find_lacking(runs)):
        cause = examples(lacking["experiment"] + " lacks fraction " + lacking["fraction"])
        raise DataError(cause, "exclude that experiment, or that fraction in all experiments")

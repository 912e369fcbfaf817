"""The questions that are put to a study, each as weights of its conditions or as a trend."""

import logging
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from itertools import combinations

from protally.analysis.compare.expressions import parse_contrast, quoted
from protally.analysis.compare.samples import Samples, usual_reference
from protally.analysis.settings import Contrast
from protally.errors import DataError, UsageError, did_you_mean, listed

logger = logging.getLogger(__name__)

ANY_CONDITION, THE_REST = "any condition", "the rest"


@dataclass(frozen=True)
class Question:
    """A contrast: its `name`, those of its two sides, and the `weights` of conditions in it.

    Without weights it is a `trend` along a column, or asks whether any of its `parts` is not 0.
    """

    name: str
    condition: str
    reference: str
    weights: dict[str, float] = field(default_factory=dict)
    trend: str | None = None
    parts: tuple["Question", ...] = ()

    @classmethod
    def of_pair(cls, condition: str, reference: str) -> "Question":
        name = f"{quoted(condition)} - {quoted(reference)}"
        return cls(name, condition, reference, {condition: 1, reference: -1})


def questions_of(samples: Samples, contrast: Contrast) -> list[Question]:
    """Return the questions about conditions. One that lacks replicates does not stop the others."""
    asked = contrast.expressions or contrast.all_pairs or contrast.against_rest
    by_default = not (asked or contrast.any_difference or contrast.trend)
    if not (by_default or asked or contrast.any_difference or contrast.condition):
        return []
    sizes = samples.table["condition"].value_counts(sort=False).drop("", errors="ignore")
    known = list(sizes.index)
    if len(known) < 2:
        cause = f"the design has {f'one condition, {known[0]}' if known else 'no conditions'}"
        raise DataError(cause, "name two or more in a column called condition")
    for name in (contrast.reference, contrast.condition):
        require_condition(name, known)
    if contrast.reference is not None and contrast.reference == contrast.condition:
        raise UsageError("a condition cannot be its own reference", "name two different ones")
    reference = contrast.reference or usual_reference(samples.table, contrast.condition)
    replicated = [name for name in known if sizes[name] > 1]
    questions = {q.name: q for q in _questions(contrast, by_default, reference, known, replicated)}
    answerable, obstacles = [], {}
    for name, question in questions.items():
        sides = [*question.weights, *[reference] * bool(question.parts)]
        if single := next((side for side in sides if side not in replicated), None):
            obstacles[name] = _no_replicates(single, samples)
        else:
            answerable.append(question)
    if not answerable:
        raise next(iter(obstacles.values()), _no_replicates(sizes.idxmin(), samples))
    for name, obstacle in obstacles.items():
        logger.warning("%s was not tested: %s", name, obstacle)
    return answerable


def trend_along(column: str) -> Question:
    return Question(f"trend in {column}", f"high {column}", f"low {column}", trend=column)


def _questions(
    contrast: Contrast, by_default: bool, reference: str, known: list[str], replicated: list[str]
) -> Iterator[Question]:
    others = [name for name in known if name != reference]
    if by_default or contrast.condition:
        tested = [contrast.condition] if contrast.condition else others
        yield from (Question.of_pair(name, reference) for name in tested)
    for text in contrast.expressions:
        weights = parse_contrast(text, known)
        sides = (
            listed(n for n, weight in weights.items() if sign * weight > 0) for sign in (1, -1)
        )
        yield Question(" ".join(text.split()), next(sides), next(sides), weights)
    if contrast.all_pairs:
        yield from (Question.of_pair(b, a) for a, b in combinations([reference, *others], 2))
    for name in known * contrast.against_rest:
        if rest := [other for other in replicated if other != name]:
            weights = {name: 1} | dict.fromkeys(rest, -1 / len(rest))
            yield Question(f"{quoted(name)} - {THE_REST}", name, THE_REST, weights)
    parts = tuple(Question.of_pair(name, reference) for name in others if name in replicated)
    if contrast.any_difference and parts:
        yield Question("any difference", ANY_CONDITION, reference, parts=parts)


def _no_replicates(condition: object, samples: Samples) -> DataError:
    repeated = samples.experiments[samples.table["condition"] == condition].sum() > 1
    what = "only technical replicates of one sample" if repeated else "no replicates"
    cause = f"{condition} has {what}, so a change cannot be told from the noise between samples"
    return DataError(cause, "give each condition two samples or more")


def require_condition(name: str | None, known: Collection[str]) -> None:
    """Stop if the user has named a condition that is not among the `known` ones."""
    if name is not None and name not in known:
        raise UsageError(f"the design has no condition {name}", did_you_mean(name, known))

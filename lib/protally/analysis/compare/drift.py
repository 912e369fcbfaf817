"""The noise between conditions that their replicates cannot show.

Repeated injections agree closely: dynamic exclusion even makes their counts agree better than
chance. Injections of another day or another vial do not. Proteins drift, in all replicates alike.
And a few animals may by chance differ from a few others in a whole set of proteins at once.
Both are measured on the bulk of the proteins.
"""

import logging
from dataclasses import replace

import numpy as np
from scipy import special

from protally.analysis.compare.empirical_null import LEAST_SHIFT, Null, Range, fit_null
from protally.analysis.compare.estimates import score_of
from protally.analysis.compare.linear_model import Floats

logger = logging.getLogger(__name__)

FEWEST_PROTEINS = 100
INJECTION_VARIANCE = 0.8  # Of Poisson's. Independent samples vary more, not less.
INJECTION_SD = 0.2  # In log2, of the typical well-measured abundance.
LEAST_INFLATION, MOST_INFLATION, MOST_DRIFT = 0.5, 2.5, 0.25
LEAST_SHIFT_OF_COUNTS = 0.7  # Counts drift further than intensities, and skewly.
MARGIN = 1.1  # The drift of counts is a rough estimate, and has heavier tails than a normal one.
LEAST_GAIN = 3.0  # In log likelihood, for more noise to be believed.


def are_injections(variances: Floats) -> bool:
    """Tell from well-counted proteins' variances between replicates, as shares of Poisson's."""
    return len(variances) >= FEWEST_PROTEINS and bool(np.median(variances) < INJECTION_VARIANCE)


def noise_of_counts(scores: Floats, errors: Floats, span: float, injections: bool) -> Null:
    """Take well-counted proteins' normal scores and log2 errors. The sides lie `span` apart."""
    if len(scores) < FEWEST_PROTEINS:
        return Null()
    if injections:
        null = _if_clear(
            scores, errors, span, (LEAST_INFLATION, 1), MOST_DRIFT, LEAST_SHIFT_OF_COUNTS
        )
        return replace(null, drift=MARGIN * null.drift)
    return _if_clear(scores, errors, span, (1, MOST_INFLATION), 0)


def drift_of_abundances(
    changes: Floats, errors: Floats, df: Floats, variances: Floats, span: float
) -> float:
    """Return the SD to add to the errors of well-measured proteins, given their variances."""
    if len(changes) < FEWEST_PROTEINS or np.median(variances) >= INJECTION_SD**2:
        return 0.0
    scores = np.sign(changes) * score_of(special.stdtr(df, -np.abs(changes / errors)))
    return _if_clear(
        scores,
        np.abs(changes / np.where(scores == 0, 1, scores)).clip(errors),
        span,
        (1, 1),
        MOST_DRIFT,
    ).drift


def _if_clear(
    scores: Floats,
    errors: Floats,
    span: float,
    inflation: Range,
    most_drift: float,
    least_shift: float = LEAST_SHIFT,
) -> Null:
    changes, errors = span * scores * errors, span * errors
    null = fit_null(
        changes, errors, inflation=inflation, most_drift=most_drift, least_shift=least_shift
    )
    if (null.inflation, null.drift) == (1, 0) or (
        fit_null(changes, errors, least_shift=least_shift).loss - null.loss < LEAST_GAIN
    ):
        return Null()
    if null.drift > 0.01:
        message = (
            "the replicates agree like repeated injections, so the noise was taken from the "
            "unchanged proteins, which drift by %.0f%% between the conditions"
        )
        logger.info(message, 100 * (2**null.drift - 1))
    elif null.inflation > 1:
        message = (
            "the unchanged proteins vary %.1f times as much as replicates do; that is allowed for"
        )
        logger.info(message, null.inflation)
    return replace(null, drift=null.drift / span)

"""What the scores of idXML and mzTab mean. Both list any that a pipeline made, by name or term."""

import re
from functools import cache

import numpy as np
import pandas as pd

from protally.formats.search.common.xml_scores import (
    DELTA_CN,
    MAIN_SCORES,
    Q_VALUE,
    SMALLEST_RATE,
)

# OpenMS names some scores by their term in the PSI-MS vocabulary, or after the engine.
_ALIASES = {
    "ms:1001491": "q-value",
    "ms:1001492": "percolator score",
    "ms:1001493": "pep",
    "ms:1002052": "specevalue",
    "ms:1002054": "q-value",
    "ms:1002252": "xcorr",
    "ms:1002253": "deltacn",
    "ms:1002257": "expect",
    "mascot": "ionscore",
    "mascot:score": "ionscore",
    "omssa": "expect",
    "percolator": "percolator score",
    "xtandem": "hyperscore",
}
ERROR_PROBABILITY = "-log10(PEP)"
_LEVEL = "(psm|protein( group)?)(-level)?"
# Most telling first. A plain `score` could be any, so the file has to say which way it runs.
_SCORES = {
    "percolator score": "",
    ERROR_PROBABILITY: "(percolator.|andromeda )?pep|posterior error probability",
}
_SCORES |= {name: pattern for name, pattern in MAIN_SCORES.items() if name != "score"}
_SCORES["probability"] = rf"(\w+ )?(posterior|\w+prophet|peptide|{_LEVEL}) probability"
_MEANINGS = _SCORES | {
    "q_value": f"{Q_VALUE}|(target-decoy )?{_LEVEL} (q-value|global fdr)",
    "delta_cn": DELTA_CN,
}


@cache
def meaning_of(name: str) -> str:
    """Return what we call a score, or "" if it is not known. OpenMS adds `_score` to old ones."""
    name = name.lower().strip()
    if re.search(r"(?<!percolator)[_ ]score$", name) and (older := meaning_of(name[:-6])):
        return older
    name = _ALIASES.get(name, name)
    fitting = (key for key, known in _MEANINGS.items() if re.fullmatch(f"(.*:)? *({known})", name))
    return next(fitting, "")


def is_plain_score(name: str) -> bool:
    """Tell another score for which higher is better: all that are called so, but for FDR scores."""
    return bool(re.search(r"(?i)(?<!fdr)score$", name))


def judge_by(matches: pd.DataFrame) -> pd.DataFrame:
    """Return the PSM table's scores, from the columns that are named by `meaning_of`.

    A row with none of those keeps its `score` and `score_name`.
    """
    known = matches.reindex(columns=[*_MEANINGS, "score"]).astype(float)
    candidates = {key: known[key] for key in _SCORES} | {"-log10(q-value)": known["q_value"]}
    score = pd.Series(np.nan, known.index)
    name = pd.Series(matches.get("score_name", ""), known.index, "str")
    for key, values in candidates.items():
        if not values.count():
            continue
        name = name.mask(score.isna() & values.notna(), key)
        is_rate = key.startswith("-log10")
        score = score.fillna(0 - np.log10(values.clip(lower=SMALLEST_RATE)) if is_rate else values)
    # A run with probabilities is cut by them, which must not displace the FDR that the file gives.
    probability = known["probability"].fillna(1 - known[ERROR_PROBABILITY])
    return known[["xcorr", "delta_cn"]].assign(
        q_value=known["q_value"].clip(upper=1),
        probability=np.nan if known["q_value"].notna().all() else probability,
        score=score.fillna(known["score"]),
        score_name=name,
    )

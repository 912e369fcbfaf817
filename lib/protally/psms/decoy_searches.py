"""Joining a separate search of decoys to the search of targets that it belongs to."""

import re

import pandas as pd

RUN = ["experiment", "run"]

_SEARCH_KIND = re.compile(
    r"(?:^|[._ -])(?:targets?|decoys?|forward|fwd|reversed?|rev|shuffled?|random)(?=$|[._ -])",
    re.IGNORECASE,
)


def join_decoy_searches(psms: pd.DataFrame) -> pd.DataFrame:
    """Give each run of decoys alone the experiment and run names of its targets.

    Words such as `target` and `decoy` are ignored in names. The run names must agree, else the
    experiment names must; where several runs fit, both must.
    """
    if not psms["decoy"].any() or all(len(psms[name].unique()) == 1 for name in RUN):
        return psms
    by_run = psms.groupby(RUN)["decoy"]
    share = by_run.mean()
    targets, decoys = list(share.index[share == 0]), list(share.index[share == 1])
    if not (targets and decoys):
        return psms
    partners = {run: _partner(run, targets) for run in decoys}
    joined = pd.DataFrame([partners.get(run, run) for run in share.index], columns=RUN)
    labels = joined.take(by_run.ngroup().to_numpy()).set_axis(psms.index)
    return psms.assign(experiment=labels["experiment"], run=labels["run"])


def _partner(decoys: tuple[str, str], targets: list[tuple[str, str]]) -> tuple[str, str]:
    experiment, run = map(_stem, decoys)
    same_experiment = {target for target in targets if _stem(target[0]) == experiment}
    same_run = {target for target in targets if _stem(target[1]) == run}
    # A fraction with one chance decoy and nothing else is no separate search.
    same_name = same_experiment if _SEARCH_KIND.search(" ".join(decoys)) else set()
    fitting = (same_experiment & same_run, same_run, same_name)
    return next((found.pop() for found in fitting if len(found) == 1), decoys)


def _stem(name: str) -> str:
    return _SEARCH_KIND.sub("", name).strip("._ -")

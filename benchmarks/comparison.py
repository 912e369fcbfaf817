"""How true `compare` is on real and simulated studies, beside edgeR and limma if R is given.

The real studies need PROTALLY_REFERENCE_DATA.
"""

import logging
import os
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

import protally
from benchmarks.measure import PROTALLY, Bench, Row, measure
from protally.analysis.measures import COUNTS_FIRST, take_measure
from protally.analysis.settings import Q_CUT
from protally.tables.typed import DESIGN
from simulation.comparisons import Plan, simulate

SEEDS = 5
DOSES = ((100, 200), (200, 400), (200, 600), (100, 600), (400, 600))
PLANS = {
    "2 against 2": Plan(replicates=2),
    "3 against 3": Plan(),
    "6 against 6": Plan(replicates=6),
    "3 against 3, 15% lost at random": Plan(random=0.15),
    "3 against 3, a sharp limit, one side 2.8 times shallower": Plan(
        softness=0, missing=0.3, shallower=1.5
    ),
    "5 against 5, noisy samples": Plan(replicates=5, biological=0.7),
    "3 against 3, half of the proteins rise": Plan(changed=0.5, switched=0, changes=(1, 1.5, 2, 3)),
    "3 against 3, no change, one side 2 times shallower": replace(
        Plan(), changed=0, switched=0, shallower=1, random=0.1
    ),
}


def rows(bench: Bench) -> Iterator[Row]:
    folder = bench.folder / "comparison"
    folder.mkdir(parents=True, exist_ok=True)
    bench = replace(bench, folder=folder)
    logging.getLogger("protally").setLevel(logging.ERROR)
    if reference := os.environ.get("PROTALLY_REFERENCE_DATA"):
        yield from _spike_in(bench, Path(reference) / "ups1-yeast")
        yield from _pools(bench, Path(reference) / "iprg2016")
    for name, plan in PLANS.items():
        yield from _simulated(name, plan)


def _spike_in(bench: Bench, study: Path) -> Iterator[Row]:
    counts = protally.read_quantities(study / "counts.tsv")
    counts = counts[~counts["protein"].str.endswith("-R")]
    samples = pd.read_csv(
        study / "samples.tsv", sep="\t", header=0, names=["experiment", "condition"]
    )
    spiked = counts["protein"][counts["protein"].str.contains("_HUMAN")].unique()
    results: dict[str, list[pd.DataFrame]] = {}
    for low, high in DOSES:
        design = samples[samples["condition"].isin([f"U{low}", f"U{high}"])]
        truth = pd.Series(np.log2(high / low), spiked)
        for name, result in _side_by_side(bench, counts, design, "edgeR").items():
            result = result.assign(truth=truth.reindex(result.index, fill_value=0))
            results.setdefault(name, []).append(result)
    for name, parts in results.items():
        precision = np.mean([_average_precision(part) for part in parts])
        each = ", ".join("{}/{}".format(*_calls(part)) for part in parts)
        true, false = _calls(pd.concat(parts))
        summary = f"{true} true and {false} false calls ({each}); mean average precision"
        yield Row(f"UPS1 in yeast, five contrasts, {name}", result=f"{summary} {precision:.3f}")
    changed = pd.concat(results["protally"]).query("truth > 0").dropna(subset="p_value")
    share = (changed["log2_fold_change"] / changed["truth"]).median()
    summary = (
        f"a median of {share:.2f} times the truth; {_covered(changed).mean():.1%} in the interval"
    )
    yield Row("UPS1 in yeast, fold changes of the spiked proteins", result=summary)


def _pools(bench: Bench, study: Path) -> Iterator[Row]:
    """Mixture C has pool A alone, and mixture B pool B."""
    table = bench.folder / "abundance.tsv"
    measure(PROTALLY, "xic-quantify", study / "ionquant" / "combined_ion.tsv", "-o", table)
    runs = [f"{mixture}{number}" for mixture in "BC" for number in "123"]
    design = pd.DataFrame({"experiment": runs, "condition": [run[0] for run in runs]})
    for name, result in _side_by_side(
        bench, protally.read_quantities(table), design, "limma"
    ).items():
        ways = result.index.to_series().str[-6:].map({"_poolA": 1, "_poolB": -1}).dropna()
        agreement = (ways * np.sign(result["log2_fold_change"]))[result["q_value"] < Q_CUT]
        summary = f"{(agreement > 0).sum()} of {len(ways)} pool proteins called the right way"
        yield Row(
            f"iPRG 2016, C against B, from ions, {name}",
            result=f"{summary}, {(agreement < 0).sum()} the wrong way",
        )


def _side_by_side(
    bench: Bench, table: pd.DataFrame, design: pd.DataFrame, peer: str
) -> dict[str, pd.DataFrame]:
    design = DESIGN.conform(design.assign(sample=design["experiment"]))
    results = {"protally": protally.compare(table, design).set_index("protein")}
    if bench.rscript:
        matrix, sheet, output = (bench.folder / name for name in ("matrix", "design", "peer"))
        take_measure(table, protally.Quantity(), COUNTS_FIRST).values.to_csv(matrix, sep="\t")
        design.to_csv(sheet, sep="\t", index=False)
        script = Path(__file__).with_name("comparison_peers.R")
        measure(bench.rscript, script, peer, matrix, sheet, output)
        theirs = pd.read_csv(output, sep="\t", index_col="protein")
        results[peer] = theirs.reindex(results["protally"].index)
    return results


def _simulated(name: str, plan: Plan) -> Iterator[Row]:
    results: dict[str, list[pd.DataFrame]] = {"counts": [], "abundances": [], "both": []}
    for study in (simulate(plan, seed) for seed in range(100, 100 + SEEDS)):
        tables = (study.counts, None), (study.abundances, None), (study.counts, study.abundances)
        for parts, (table, second) in zip(results.values(), tables, strict=True):
            result = protally.compare(table, study.design, second_table=second)
            parts.append(result.set_index("protein").assign(truth=study.truth))
    for kind, parts in results.items():
        tested = pd.concat(parts).dropna(subset="p_value")
        lone = tested[tested["note"].str.startswith("only") & np.isfinite(tested["truth"])]
        true, false = _calls(tested)
        yield Row(
            f"simulated, {name}, {kind}",
            result=f"{true} true and {false} false calls ({false / max(true + false, 1):.1%}); "
            f"{_covered(tested).mean():.1%} in the interval, and {_covered(lone).mean():.1%} "
            f"of the {len(lone)} that one side lacks by chance",
        )


def _calls(result: pd.DataFrame) -> tuple[int, int]:
    changed = result["truth"][result["q_value"] < Q_CUT] != 0
    return int(changed.sum()), int((~changed).sum())


def _covered(result: pd.DataFrame) -> pd.Series:
    return result["truth"].between(result["log2_fold_change_low"], result["log2_fold_change_high"])


def _average_precision(result: pd.DataFrame) -> float:
    changed = result.sort_values(["p_value", "protein"])["truth"] != 0
    return float((changed.cumsum() / np.arange(1, len(changed) + 1))[changed].mean())

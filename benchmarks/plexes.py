"""Real reporter studies beside MSstatsTMT. They are found through PROTALLY_REFERENCE_DATA."""

import os
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.measure import PROTALLY, Bench, Row, measure

PEER = Path(__file__).with_name("plexes_peer.R")
CERULOPLASMINS = {"rat": "P13635", "mouse": "Q61147", "human": "P00450"}


def rows(bench: Bench) -> Iterator[Row]:
    if not (reference := os.environ.get("PROTALLY_REFERENCE_DATA")):
        return
    (folder := bench.folder / "plexes").mkdir(exist_ok=True)
    studies: dict[str, tuple[list[str], Callable[[pd.DataFrame], str]]] = {
        "ceruloplasmin": (["msstatstmt.csv.gz"], _ratios),
        "discoverer-five-plexes": (["PSMs.txt.gz", "annotation.csv"], _scatter),
    }
    for study, (names, judge) in studies.items():
        table, *design = (Path(reference, "tmt", study, name).absolute() for name in names)
        options = [f"--design={file}" for file in design]
        cost = measure(PROTALLY, "xic-quantify", table, *options, "-o", folder / "ours.tsv")
        ours = pd.read_csv(folder / "ours.tsv", sep="\t")
        channels = ours["experiment"].str.replace(".*_", "", regex=True)
        result, peers = judge(ours.assign(log=np.log2(ours["abundance"]), channel=channels)), {}
        if bench.rscript:
            peer = bench.rscript, PEER, folder / "peer.tsv", table, *design
            peers["MSstatsTMT"] = measure(*peer, cwd=folder)  # It writes logs where it runs.
            theirs = pd.read_csv(folder / "peer.tsv", sep="\t", dtype={"Channel": str})
            theirs = theirs.rename(columns=str.lower).rename(columns={"abundance": "log"})
            result += f". MSstatsTMT: {judge(theirs)}"
        yield Row(f"xic-quantify, {study}", cost, peers, result)


def _ratios(values: pd.DataFrame) -> str:
    logs = values.pivot(index="protein", columns="channel", values="log")
    ratios = (logs["117"] - logs["114"]).reindex(list(CERULOPLASMINS.values()))
    return ", ".join(
        f"{kind} {ratio:+.2f}" for kind, ratio in zip(CERULOPLASMINS, ratios, strict=True)
    )


def _scatter(values: pd.DataFrame) -> str:
    """These proteins are of the constant background."""
    deviations = values.groupby("protein")["log"].std()
    return f"{len(deviations)} proteins, with a median log2 SD of {deviations.median():.3f}"

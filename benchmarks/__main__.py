"""Generate the benchmarks' data, run them, and print one table.

python -m benchmarks [NAME...] [--abacus-jar FILE] [--biosaur2 PROGRAM]
"""

import argparse
import os
import platform
import tempfile
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules

from benchmarks.measure import Bench, Row
from protally.errors import did_you_mean

HEADER = "| Task | Seconds | MB | Beside | Result |\n|---|--:|--:|---|---|"


def format_row(row: Row) -> str:
    cost, peers = row.cost, []
    if cost is None:
        return f"| {row.task} | | | | {row.result} |"
    for name, peer in row.peers.items():
        ratio = peer.seconds / cost.seconds
        peers.append(
            f"{ratio:.1f}x as fast as {name} ({peer.seconds:.1f} s, {peer.megabytes:,.0f} MB)"
        )
    cells = (
        row.task,
        f"{cost.seconds:.1f}",
        f"{cost.megabytes:,.0f}",
        "; ".join(peers),
        row.result,
    )
    return f"| {' | '.join(cells)} |"


def main() -> None:
    found = (module.name for module in iter_modules([str(Path(__file__).parent)]))
    modules = {name: import_module(f"benchmarks.{name}") for name in found if name != "__main__"}
    benchmarks = {name: module.rows for name, module in modules.items() if hasattr(module, "rows")}

    parser = argparse.ArgumentParser("python -m benchmarks", description="Run the benchmarks.")
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"of {', '.join(benchmarks)}")
    parser.add_argument("--abacus-jar", type=Path, help="also run this Abacus, with java")
    parser.add_argument("--biosaur2", type=Path, help="also run this biosaur2 program")
    parser.add_argument("--isobaric-analyzer", type=Path, help="also run this program of OpenMS")
    parser.add_argument("--picked-group-fdr", type=Path, help="a Python that has it, to run it too")
    parser.add_argument("--lfq-python", type=Path, help="a Python with directlfq and triqler")
    parser.add_argument("--rscript", type=Path, help="an Rscript, to run the peers that it has")
    parser.add_argument("--ramus", type=Path, help="proteinGroups.txt of Ramus et al. 2016")
    parser.add_argument("--folder", type=Path, help="keep the data here, for the next time")
    args = parser.parse_args()
    for name in set(args.names) - set(benchmarks):
        parser.error(f"no benchmark is called {name}; {did_you_mean(name, benchmarks)}")

    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print(HEADER)
    with tempfile.TemporaryDirectory(prefix="protally-benchmarks-") as scratch:
        places = (
            args.folder or Path(scratch),
            args.abacus_jar,
            args.biosaur2,
            args.picked_group_fdr,
            args.lfq_python,
            args.rscript,
            args.ramus,
            args.isobaric_analyzer,
        )
        bench = Bench(*(place and place.absolute() for place in places))
        bench.folder.mkdir(parents=True, exist_ok=True)
        for name in args.names or benchmarks:
            for row in benchmarks[name](bench):
                print(format_row(row), flush=True)


if __name__ == "__main__":
    main()

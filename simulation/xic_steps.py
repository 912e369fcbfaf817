"""Tables for testing one XIC step at a time, small enough to work out by hand.

Protein A has two peptides and B six, all identified in the early run. The late run lags by 30 s.
In it, and in the heavy form of the labelled run, A is four times as abundant and B the same.
"""

from pathlib import Path

import pandas as pd

from protally.files.sheets.tsv import write_table
from protally.naming.masses import peptide_masses
from protally.naming.modifications import PROTON

LAG, LYS8 = 30, 8.014199


def write_test_data(folder: Path) -> None:
    numbers = pd.Series(range(1, 9))
    peptides = numbers.map(lambda number: "AGEDS" + "V" * number + "K").astype("str")
    names = pd.DataFrame({"peptide": peptides, "proteins": ["A"] * 2 + ["B"] * 6})
    mz = (peptide_masses(peptides) / 2 + PROTON).round(6)
    early = _xics(pd.DataFrame({"run": "early", "mz": mz, "apex": 100 * numbers}), 1000 * numbers)
    changed = early["area"] * names["proteins"].map({"A": 4, "B": 1})
    late = _xics(early.assign(run="late", apex=early["apex"] + LAG), changed)
    heavy = _xics(early.assign(mz=(mz + LYS8 / 2).round(6)), changed).assign(xic=numbers + 8)

    spectra = names.assign(spectrum=numbers, retention_time=early["apex"], charge=2, probability=1)
    groups = (
        xics.drop(columns="shape").assign(group=numbers, experiment=xics["run"], psms=psms)
        for xics, psms in ((early, 1), (late, 0))
    )
    tables = {
        "early": early,
        "late": late,
        "labelled": pd.concat([early, heavy]),
        "psms": spectra.assign(experiment="early", run="early"),
        "groups": pd.concat(xics.join(names) for xics in groups),
        "design": pd.DataFrame({"experiment": ["early", "late"], "condition": ["before", "after"]}),
    }
    (folder / "xic_steps").mkdir(exist_ok=True)
    for name, table in tables.items():
        write_table(table, folder / "xic_steps" / f"{name}.tsv")


def _xics(ions: pd.DataFrame, areas: pd.Series) -> pd.DataFrame:
    return ions.assign(
        xic=ions.index + 1,
        start=ions["apex"] - 10,
        end=ions["apex"] + 10,
        area=areas,
        height=areas / 10,
        width=10,
        signal_to_noise=areas / 100,
        charge=2,
        shape="00;50;99;50;00",
    )

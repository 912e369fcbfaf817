"""SDRF-Proteomics, the sample sheet of public repositories, as a design table."""

from dataclasses import replace

import pandas as pd

from protally.errors import DataError
from protally.files.sheets.cells import refuse_cells
from protally.files.sheets.sheet import Sheet, column_key
from protally.naming.channels import channel_name
from protally.naming.experiments import channel_of, run_name
from protally.naming.spellings import folded

_NOT_APPLICABLE = "not applicable"
_NOT_GIVEN = ("", "not available", _NOT_APPLICABLE)


def as_design(sheet: Sheet) -> Sheet | None:
    """Return an SDRF file with the columns of a design table, and None for any other sheet."""
    row = sheet.find_header(["source name"], lambda keys: "experiment" not in keys)
    if row is None:
        return None
    cells = sheet.headed(row).cells
    keys = cells.columns.map(column_key)

    def column(name: str) -> pd.Series:
        found = cells.loc[:, keys == column_key(name)]
        values = found.iloc[:, 0] if found.shape[1] else pd.Series("", cells.index, "str")
        return values.mask(values.str.lower().isin(_NOT_GIVEN), "").rename(name)

    source, file = column("source name"), column("comment[data file]")
    if (file == "").all():
        cause = "this SDRF file names no runs"
        raise DataError(cause, "fill in the column comment[data file]", sheet.path)
    for names in (source, file):
        refuse_cells(names, names == "", "is empty", "fill it in on every row", sheet.path)
    source, condition = (
        _one_case(source),
        _conditions(cells.loc[:, keys.str.startswith("factorvalue")]),
    )
    label = column("comment[label]").map(channel_name).astype("str")
    labelled = bool((label.groupby(file).nunique() > 1).any())
    samples = (source + "\t" + condition).groupby([file, label * int(labelled)])
    remedy = "give each its own comment[label], such as TMT126 or SILAC heavy"
    refuse_cells(
        file, samples.transform("nunique") > 1, "holds several samples", remedy, sheet.path
    )

    replicate = column("characteristics[biological replicate]")
    sample = _told_apart(_told_apart(source, condition), replicate)
    fraction = column("comment[fraction identifier]")
    experiment = _told_apart(sample, column("comment[technical replicate]"))
    if labelled:
        experiment = _told_apart(_told_apart(experiment, _plexes(file, label, experiment)), label)
        file = channel_of(file.map(run_name).astype("str"), label)
        pooled = column("characteristics[pooled sample]").str.match("(?i)pooled|SN=")
        pooled |= source.str.match("(?i)pool|bridge")
        condition = condition.mask(pooled & (not pooled.all()), "pool")
    # Files that all claim one fraction are repeated injections, which nobody numbered.
    repeated = fraction.groupby(experiment).transform("nunique") == 1
    experiment = _told_apart(experiment, file.map(run_name).astype("str").where(repeated, ""))
    design = {
        "experiment": experiment,
        "run": file,
        "fraction": fraction,
        "condition": condition,
        "sample": sample,
        "exclude": source.str.fullmatch(r"(?i)(?:empty|blank)[\W_]*\d*").astype("str")
        * int(labelled),
    }
    individual = _one_case(column("characteristics[individual]"))
    if _are_subjects(individual, condition):
        design["sample"] = individual
    elif 1 < individual.nunique() < sample.nunique():
        design["individual"] = individual
    return replace(sheet, cells=pd.DataFrame(design))


def _plexes(file: pd.Series, label: pd.Series, sample: pd.Series) -> pd.Series:
    """Files with the same samples under the same labels are of one plex."""
    mixtures = (
        (label + "=" + sample).groupby(file).transform(lambda pairs: "\t".join(sorted(pairs)))
    )
    return "plex" + pd.Series(pd.factorize(mixtures)[0] + 1, file.index).astype("str")


def _one_case(values: pd.Series) -> pd.Series:
    """By the specification, letter case does not count."""
    return values.groupby(values.map(folded)).transform("first")


def _conditions(factors: pd.DataFrame) -> pd.Series:
    """Join the factor values. Where none applies, as in an untreated control, that is one too."""

    def joined(values: list[str]) -> str:
        given = "_".join(value for value in values if value.lower() not in _NOT_GIVEN)
        return given or _NOT_APPLICABLE * (_NOT_APPLICABLE in map(str.lower, values))

    return _one_case(
        pd.Series(list(map(joined, factors.to_numpy().tolist())), factors.index, "str")
    )


def _are_subjects(individuals: pd.Series, conditions: pd.Series) -> bool:
    """One individual for a whole condition is a cell line, whose cultures are the replicates."""
    several = individuals.groupby(conditions).nunique() > 1
    paired = conditions.groupby(individuals).nunique() > 1
    return bool((individuals != "").all() and several.all() and paired.any())


def _told_apart(names: pd.Series, details: pd.Series) -> pd.Series:
    """Add the detail to each name that has more than one."""
    return names.mask(details.groupby(names).transform("nunique") > 1, names + "_" + details)

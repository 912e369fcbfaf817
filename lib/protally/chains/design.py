"""From any input to the start of its design: the names of its experiments, and guesses."""

import logging
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import pandas as pd

from protally.abundance.channels import has_channels
from protally.abundance.inputs import read_ions
from protally.abundance.settings import IonCriteria
from protally.errors import DataError, examples
from protally.files.inputs import Input, Location, is_folder, visible_files
from protally.formats.ions import reading as ions
from protally.formats.ions.folders import tables_in
from protally.formats.ions.spectrum_reporters import holds_reporters, read_reporters
from protally.formats.matrices.reading import Request
from protally.formats.results.quantities import read_compact_quantities
from protally.formats.search import opening as searches
from protally.formats.search.folders import open_inputs
from protally.formats.search.psms import psms_in
from protally.formats.sites.reading import find_sites
from protally.formats.spectra.catalogue import holds_spectra
from protally.naming.experiments import channel_of, natural_order, run_name
from protally.naming.guessed_conditions import GUESSED, guess_conditions
from protally.runtime import logs
from protally.sites.quantify import read_sites
from protally.sites.settings import SiteCriteria
from protally.tables.identifications import PSMS
from protally.xic.inputs import find_runs

logger = logging.getLogger(__name__)


def start_design(inputs: Sequence[Location | Input]) -> pd.DataFrame:
    """Return a design with a row for each experiment of the `inputs`, for the user to finish.

    They are search results, runs, or tables of ions, reporters, sites or proteins, or folders.
    Conditions that the names suggest are filled in, and marked in the column `guessed`.
    """
    given = [one if isinstance(one, Input) else Input(Path(one)) for one in inputs]
    with logs.silenced():  # The tool that quantifies them will tell of their faults.
        found, are_channels = _experiments([file for one in given for file in _files(one)])
    names = natural_order(map(str, found))
    conditions = [""] * len(names) if are_channels else guess_conditions(names)
    design = pd.DataFrame({"experiment": names, "condition": conditions}, dtype="str")
    if not any(conditions):
        logger.info("%d experiments, whose names do not tell their conditions", len(names))
        return design
    logger.info("%d experiments, with the guessed conditions %s", len(names), examples(conditions))
    return design.assign(**{GUESSED: "check the conditions, then delete this column"})


def _files(given: Input) -> list[Input]:
    if not is_folder(given.path):
        return [given]
    inside = list(visible_files(given.path))
    if reporters := list(filter(holds_reporters, inside)):
        return list(map(Input, reporters))
    if results := open_inputs([given], PSMS):
        return [Input(file.path, file.experiment) for file in results]
    if any(map(holds_spectra, inside)):
        return find_runs([given])
    return list(map(Input, tables_in(given.path)))


def _experiments(files: list[Input]) -> tuple[list[str], bool]:
    """Return the names that the chains would give, and whether they are those of channels."""
    if reporters := [file.path for file in files if holds_reporters(file.path)]:
        pairs = pd.concat(read_reporters(path)[["run", "channel"]] for path in reporters)
        pairs = pairs.drop_duplicates().astype("str")
        return list(channel_of(pairs["run"], pairs["channel"])), True
    if tables := [file.path for file in files if ions.find_format(file.path)]:
        # A search result may have intensities too. Only its reporters would give other names.
        is_search = searches.find_format(tables[0]) is not None
        with suppress(*[DataError] * is_search):
            measured = read_ions(tables)
            if has_channels(measured) or not is_search:
                return list(measured["experiment"].unique()), has_channels(measured)
    return [name for file in files for name in _named_in(file)], False


def _named_in(file: Input) -> list[str]:
    if holds_spectra(file.path):
        return [run_name(file.experiment or file.path.name)]
    if found := searches.find_format(file.path):
        if not found.read_psms:
            return []
        table = psms_in(Input(file.path, file.experiment and run_name(file.experiment)))
    elif find_sites(file.path):
        table = read_sites(file.path, SiteCriteria(), IonCriteria(), None).ions
    else:
        table = read_compact_quantities(file.path, (), Request(any_rows=True))
    return list(table["experiment"].unique())

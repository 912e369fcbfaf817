"""Reading the files of the XIC steps, without holding more of them than is needed."""

import logging
from collections.abc import Iterator, Sequence
from functools import partial

import pandas as pd

from protally.errors import DataError
from protally.files.inputs import Input, refuse_copies, visible_files
from protally.files.sheets.long import read_compact
from protally.formats.spectra.catalogue import holds_spectra
from protally.naming.experiments import run_name
from protally.runtime.parallel import ONE_WORKER, Workers
from protally.runtime.progress import counted
from protally.tables.xics import XICS
from protally.xic.extraction.extract import extract_xics
from protally.xic.settings import Extraction

logger = logging.getLogger(__name__)


def find_runs(inputs: Sequence[Input]) -> list[Input]:
    """Replace each folder with the mzML and mzXML files in it."""
    files: list[Input] = []
    for given in inputs:
        if given.path.is_dir():
            runs = [Input(path) for path in visible_files(given.path) if holds_spectra(path)]
            if not runs:
                cause = "this folder has no mzML or mzXML files"
                raise DataError(cause, "name the files, or another folder", given.path)
            files += runs
        else:
            files.append(given)
    return files


def extract_runs(
    files: Sequence[Input], settings: Extraction = Extraction(), workers: Workers = ONE_WORKER
) -> Iterator[pd.DataFrame]:
    """Yield the XIC table of each mzML or mzXML file."""
    refuse_copies(file.path for file in files)
    return workers.map(partial(_extract, settings=settings), files)


def read_runs(files: Sequence[Input], shapes: bool = True) -> Iterator[pd.DataFrame]:
    """Yield each stored XIC table. A name given to a file replaces that of its one run."""
    columns = [name for name in XICS.names if shapes or name != "shape"]
    for file in counted(files, "reading XIC tables"):
        xics = read_compact(file.path, XICS, columns)
        if xics.empty:
            logger.warning("%s holds no XICs, and is left out", file.experiment or file.path)
        elif file.experiment and xics["run"].nunique() == 1:
            xics["run"] = run_name(file.experiment)
        yield xics


def _extract(file: Input, settings: Extraction) -> pd.DataFrame:
    return extract_xics(file.path, settings, run=file.experiment)

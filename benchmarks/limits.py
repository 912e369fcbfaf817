"""What it costs to refuse a file beyond each limit of the readers, with memory and time capped."""

import base64
import gzip
import io
import random
import re
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from benchmarks.measure import PROTALLY, Bench, Row, measure
from simulation.ion_studies import diann_report, simulate

CAPS = ("timeout", "60", "prlimit", "--data=3000000000")
TEST_DATA = Path(__file__).parent.parent / "test-data"
_HEADER = b"protein\texperiment\ttotal_spectra\n"


def rows(bench: Bench) -> Iterator[Row]:
    (folder := bench.folder / "limits").mkdir(exist_ok=True)
    for task, command, name, content in _files():
        tool, *options = command.split()
        (folder / name).write_bytes(content)
        log = folder / "messages.txt"
        cost = measure(*CAPS, PROTALLY, tool, name, *options, "-o", "out", cwd=folder, refusal=log)
        yield Row(f"{tool}, {task}", cost, result=log.read_text().partition("error: ")[2].strip())


def _files() -> Iterator[tuple[str, str, str, bytes]]:
    yield "XML 100,000 deep", "read-psms", "a.pep.xml", _pepxml(b"<a>" * 100_000)
    long_value = b'<a b="' + b"x" * 300_000_000 + b'"/>'
    yield "an element of 300 MB", "read-psms", "a.pep.xml", _pepxml(long_value)
    crowded = _mzml(b"<a/>" * 5_000_000)
    yield "a spectrum of 5 million tags", "xic-extract", "a.mzML", crowded
    zeros = base64.b64encode(zlib.compress(bytes(8 * 100_000_000)))
    declared = re.sub(rb'(?<=defaultArrayLength=")\d+', b"100000000", _mzml(zeros), count=1)
    yield "an array of 100 million values", "xic-extract", "a.mzML", declared
    rows = gzip.compress(b"P1\ta\t1\n" * 10_000_000)
    yield "7 GB in 10 MB of gzip", "matrix", "a.tsv.gz", gzip.compress(_HEADER) + rows * 100
    members = {f"{number}.tsv": _HEADER for number in range(100_000)}
    yield "100,000 files in a zip", "read-psms", "a.zip", _zipped(members)
    yield "a line of 300 MB", "matrix", "a.tsv", _HEADER + b"x" * 300_000_000
    yield "a million columns", "matrix", "a.tsv", b"\t".join(b"c%d" % n for n in range(1_000_000))
    cells = random.Random(1).randbytes(10_000).hex().encode() * 15_000
    yield "a workbook of 300 MB", "matrix", "a.xlsx", _zipped({"xl/workbook.xml": cells})
    scattered = _HEADER + b"".join(b"P%d\trun%d\t1\n" % (n, n) for n in range(50_000))
    for tool in ("report", "excel-export"):
        yield "50,000 proteins, each in a run of its own", tool, "a.tsv", scattered
    ions = diann_report(simulate(1, proteins=3_000)).assign(Run=lambda rows: rows.index * 7)
    ions = pd.concat(ions.assign(Run=ions["Run"] + shift) for shift in range(2))
    yield (
        "9,000 ions in 108,000 runs",
        "quantify",
        "a.tsv",
        ions.to_csv(sep="\t", index=False).encode(),
    )
    yield "100,000 XICs at one m/z", "xic-pair --label Lys8,Arg10", "a.tsv", _crowded(100_000)


def _crowded(count: int) -> bytes:
    """Repeat the first XIC of a sound table that has a charge."""
    xics = pd.read_csv(TEST_DATA / "xic_steps/labelled.tsv", sep="\t")
    crowd = xics.loc[[xics["charge"].first_valid_index()] * count].assign(xic=range(count))
    return crowd.to_csv(sep="\t", index=False).encode()


def _pepxml(inside: bytes) -> bytes:
    """Put something into the first spectrum of a sound file."""
    text = (TEST_DATA / "lcms/mix1_1.pep.xml").read_bytes()
    return text.replace(b"</spectrum_query>", inside + b"</spectrum_query>", 1)


def _mzml(array: bytes) -> bytes:
    """Put something in the place of the first array of a sound file."""
    text = (TEST_DATA / "lcms/mix1_1.mzML").read_bytes()
    return re.sub(rb"(?<=<binary>)[^<]*", array, text, count=1)


def _zipped(members: dict[str, bytes]) -> bytes:
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return packed.getvalue()

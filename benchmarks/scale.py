"""How time and memory grow with the study. The two large ones take 5 GB of disk each."""

from collections.abc import Iterator

from benchmarks.measure import PROTALLY, Bench, Row, measure
from benchmarks.studies import tpp_study, xml_megabytes

SIZES = ((12, 20_000), (120, 20_000), (472, 5_000))


def rows(bench: Bench) -> Iterator[Row]:
    for experiments, psms in SIZES:
        study = tpp_study(bench, experiments, psms)
        fasta, output = study / "proteins.fasta", bench.folder / "scale"
        commands = {
            "count": measure(PROTALLY, "count", study, "--fasta", fasta, "-o", output),
            "abacus": measure(PROTALLY, "abacus", "-p", "abacus.param", cwd=study),
        }
        gigabytes = xml_megabytes(study) / 1000
        for tool, cost in commands.items():
            result = f"{cost.seconds / gigabytes:.1f} s for each of {gigabytes:.1f} GB"
            yield Row(f"{tool}, {experiments} experiments of {psms:,} spectra", cost, result=result)

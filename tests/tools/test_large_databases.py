"""A FASTA file that is too large to hold gives every tool the same result, in a few readings."""

import pytest

from protally.files import text
from protally.formats.study import fasta

COMMANDS = {
    "ions": "quantify combined_ion.tsv --method ibaq --peptides",
    "phospho": "sites evidence.tsv",
    "tpp": "count . --infer --peptides --no-report --threads 1",
}
EXPORTS = {
    "qspec-export": "--design design.tsv -o {out}/qspec.tsv",
    "mztab-export": "--peptides {out}/../peptides.tsv -o {out}/study.mzTab",
}


def whole_and_in_part(run, tmp_path, monkeypatch):
    def files(name):
        (out := tmp_path / name).mkdir()
        run(out)
        return {path.name: path.read_bytes() for path in out.iterdir()}

    whole, readings, read = files("whole"), [], fasta.read_entries
    monkeypatch.setattr(text, "BLOCK_CHARACTERS", 2000)
    monkeypatch.setattr(fasta, "HELD_BYTES", 0)
    monkeypatch.setattr(fasta, "LEADING_RESIDUES", 2000)
    monkeypatch.setattr(fasta, "read_entries", lambda path: readings.append(path) or read(path))
    assert files("part") == whole
    return len(readings)


@pytest.mark.parametrize("study", COMMANDS)
def test_chains(protally, test_data, tmp_path, monkeypatch, study):
    def run(out):
        protally(*COMMANDS[study].split(), "--fasta", "proteins.fasta", "-o", out)

    monkeypatch.chdir(test_data / study)
    assert 2 <= whole_and_in_part(run, tmp_path, monkeypatch) <= 3


@pytest.mark.parametrize("tool", EXPORTS)
def test_exports(protally, test_data, tmp_path, monkeypatch, tool):
    def run(out):
        options = EXPORTS[tool].format(out=out).split()
        protally(tool, tmp_path / "counts.tsv", "--fasta", "proteins.fasta", *options)

    monkeypatch.chdir(test_data / "tpp")
    protally("count", ".", "--peptides", "--no-report", "-o", tmp_path)
    assert 2 <= whole_and_in_part(run, tmp_path, monkeypatch) <= 3

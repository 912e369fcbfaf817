"""What a script says and writes when a Galaxy wrapper runs it."""

import ast
import json
import re
import shutil
from pathlib import Path

import pytest

import protally as library
from protally.tables.provenance import Provenance
from protally_cli.galaxy import FORMS_FILE, GalaxyJob

FORMS = json.loads(FORMS_FILE.read_text())
LIBRARY = Path(__file__).parent.parent / "lib" / "protally"


@pytest.fixture
def job(tmp_path, monkeypatch):
    """Store files as Galaxy does, and tell the script their names."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PROTALLY_FORM", "form.json")

    def start(datasets, outputs=()):
        paths = {str(tmp_path / f"dataset_{n}.dat"): name for n, name in enumerate(datasets)}
        for path, file in zip(paths, datasets.values(), strict=True):
            shutil.copy(file, path)
        roles = {role: f"{role.title()} of KIN1" for role in outputs}
        Path("form.json").write_text(json.dumps({"paths": paths, "roles": roles}))
        return list(paths)

    return start


@pytest.mark.parametrize(
    ("message", "shown"),
    [
        (
            "name their tag with --decoy-tag",
            'name their tag with "Prefix or suffix of decoy names" (under Advanced options)',
        ),
        ("give --design too", 'give "Design table or SDRF file" too'),
        (
            "run compare with --normalisation none",
            'run compare with "What stays the same between experiments" (under Advanced options) '
            'set to "The scale, as it is"',
        ),
        (
            "try --min-fold-change 1.5",
            'try "Test for a change of more than this many fold" (in protally compare) '
            'set to "1.5"',
        ),
        ("run_a--b has --no-such-option", "run_a--b has --no-such-option"),
    ],
)
def test_an_option_becomes_its_field(message, shown):
    assert GalaxyJob("count", FORMS, {}, {}).worded(message) == shown


def test_every_option_that_the_library_names_has_a_field():
    job, left = GalaxyJob("count", FORMS, {}, {}), set()
    for file in LIBRARY.rglob("*.py"):
        tree = ast.parse(file.read_text())
        docstrings = {node.value for node in ast.walk(tree) if isinstance(node, ast.Expr)}
        for node in set(ast.walk(tree)) - docstrings:
            if isinstance(node, ast.Constant) and isinstance(node.value, str):
                left |= set(re.findall(r"(?<![\w!-])--[a-z][a-z-]+", job.worded(node.value)))
    assert left == {"--results-psms"}  # Percolator's own.


def test_an_error_names_the_dataset(protally, job, test_data):
    [path] = job({"Müller's proteins": test_data / "knockout/proteins.fasta"})
    error = protally.fails("count", f"--named=one={path}", "-o", ".")
    assert (
        """error: "Müller's proteins": this is a FASTA file; give it to "FASTA file" of""" in error
    )


def compared(protally, job, test_data, design):
    datasets = {"counts": test_data / "spike/counts.tsv", "my design": design}
    counts, design = job(datasets, ["changes", "called", "summary"])
    protally("compare", counts, "--design", design, "--condition=amount 8", "--summary=summary.txt")
    return json.loads(Path("galaxy.json").read_text())


def test_the_answers_are_named_for_their_contrast(protally, job, test_data):
    outputs = compared(protally, job, test_data, test_data / "spike/design.tsv")
    assert outputs["changes"]["name"] == "Changes of KIN1: amount 8 against amount 0"
    assert outputs["changes"]["info"].startswith("amount 8 against amount 0, by ")


def test_several_conditions_are_named_by_their_reference(protally, job, test_data):
    study = {name: test_data / f"spike/{name}.tsv" for name in ("counts", "design")}
    counts, design = job(study, ["changes"])
    protally("compare", counts, "--design", design)
    assert "Changes of KIN1: each against amount 0" in Path("galaxy.json").read_text()


def test_a_warning_marks_the_top_output_and_heads_the_summary(protally, job, test_data, tmp_path):
    header, *rows = (test_data / "spike/design.tsv").read_text().splitlines()
    lines = [f"{header}\tguessed", *(f"{row}\tyes" for row in rows)]
    (tmp_path / "design.tsv").write_text("\n".join(lines) + "\n")
    outputs = compared(protally, job, test_data, tmp_path / "design.tsv")
    warning = '"my design": the conditions are still marked as guesses'
    assert re.fullmatch(r"⚠ Summary of KIN1 \(\d warnings?\)", outputs["summary"]["name"])
    assert outputs["changes"]["info"].startswith(f"⚠ {warning}")
    assert Path("summary.txt").read_text().splitlines()[1].startswith(f"- {warning}")


def test_an_earlier_step_s_warning_marks_the_summary_too(protally, job, test_data, tmp_path):
    table = library.read_quantities(test_data / "spike/counts.tsv")
    library.write_table(Provenance(warning=("a run was lost",)).on(table), tmp_path / "counts.tsv")
    [counts] = job({"counts": tmp_path / "counts.tsv"}, ["summary"])
    protally("report", counts, "--summary=summary.txt", "-o", "report.html")
    summary = json.loads(Path("galaxy.json").read_text())["summary"]
    assert summary["name"].startswith("⚠ Summary")
    assert "⚠ a run was lost." in summary["info"]

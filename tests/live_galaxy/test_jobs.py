"""What a user types or names arrives as text, and a failure says why."""

from local_galaxy.client import read_rows, run_tool, upload

QUOTING = """Müller's "5%" a=b; $HOME `pwd` $(pwd) \\n #if <&> *"""


def column(site, job, output, name):
    return {row[name] for row in read_rows(site, job["outputs"][output]["id"])}


def file(path, **details):
    return {"class": "File", "path": path, **details}


def test_names_in_a_collection_stay_text(site, history, test_data):
    names = {"control_001": QUOTING, "control_002": "'; echo 1st\n--debug"}
    elements = [file(f"interact-{run}.pep.xml", identifier=name) for run, name in names.items()]
    job = {"results": {"class": "Collection", "elements": elements}}
    job = run_tool(site, history, "protally_count", upload(site, history, job, test_data / "tpp"))
    assert job["state"] == "ok", job["stderr"]
    assert column(site, job, "counts", "experiment") == {QUOTING, "'; echo 1st --debug"}
    assert "echo 1st" not in job["command_line"]


def test_a_dataset_name_and_typed_text_stay_text(site, history, test_data):
    dataset = upload(site, history, {QUOTING: file("tpp/interact-control_001.pep.xml")}, test_data)
    for typed, expected in {"": QUOTING, QUOTING[::-1]: QUOTING[::-1]}.items():
        inputs = {"file": dataset[QUOTING], "advanced|experiment": typed}
        job = run_tool(site, history, "protally_read_psms", inputs)
        assert job["state"] == "ok", job["stderr"]
        assert column(site, job, "psms", "experiment") == {expected}
        assert "#if" not in job["command_line"]


def test_the_error_panel_shows_the_cause(site, history, test_data, tmp_path):
    whole = (test_data / "tpp" / "interact-control_001.pep.xml").read_bytes()
    (tmp_path / "half.pep.xml").write_bytes(whole[: len(whole) // 2])
    inputs = upload(site, history, {"file": file("half.pep.xml", filetype="pepxml")}, tmp_path)
    job = run_tool(site, history, "protally_read_psms", inputs)
    assert job["state"] == "error"
    [line] = job["tool_stderr"].splitlines()
    cause = line.removeprefix("protally read-psms: error: ")
    assert cause.startswith('"file", line ')
    assert "cut off" in cause
    assert f"Fatal error: {cause}" in [message["desc"] for message in job["job_messages"]]


def test_a_warning_marks_the_history_and_the_name_tells_the_direction(
    site, galaxy, history, test_data, tmp_path
):
    design = (test_data / "knockout/design.tsv").read_text()
    design = design.replace("wildtype_1\twildtype", "wildtype_1\tknockout")
    (tmp_path / "design.tsv").write_text(
        design.replace("knockout_3\tknockout", "knockout_3\twildtype")
    )
    results = [file(path, identifier=path.stem) for path in test_data.glob("knockout/*_?.tsv")]
    job = {"results": {"class": "Collection", "elements": results}, "design": file("design.tsv")}
    job |= {"reference": "knockout", "study_name": QUOTING}
    job = run_tool(site, history, "protally_count", upload(site, history, job, tmp_path))
    summary, changes = (
        galaxy.datasets.show_dataset(job["outputs"][name]["id"]) for name in ("summary", "changes")
    )
    assert summary["name"].startswith(f"⚠ Summary of {QUOTING} (")
    assert changes["name"] == f"Changes of {QUOTING}: wildtype against knockout"
    assert b"wildtype_1 is labelled knockout" in galaxy.datasets.download_dataset(summary["id"])

"""What a user types or names arrives as text, and a failure says why."""

import csv
import io

from local_galaxy.client import upload

QUOTING = """Müller's "5%" a=b; $HOME `pwd` $(pwd) \\n #if <&> *"""


def run(galaxy, history, tool, inputs):
    """Return the finished job and its outputs' ids."""
    started = galaxy.tools.run_tool(history, f"protally_{tool}", inputs)
    job = galaxy.jobs.wait_for_job(started["jobs"][0]["id"], maxwait=900, interval=1, check=False)
    job = galaxy.jobs.show_job(job["id"], full_details=True)
    return job, {output["output_name"]: output["id"] for output in started["outputs"]}


def column(galaxy, dataset, name):
    text = galaxy.datasets.download_dataset(dataset).decode()
    rows = csv.DictReader(io.StringIO(text), delimiter="\t", quoting=csv.QUOTE_NONE)
    return {row[name] for row in rows}


def file(path, **details):
    return {"class": "File", "path": path, **details}


def test_names_in_a_collection_stay_text(site, galaxy, history, test_data):
    names = {"control_001": QUOTING, "control_002": "'; echo 1st\n--debug"}
    elements = [file(f"interact-{run}.pep.xml", identifier=name) for run, name in names.items()]
    job = {"results": {"class": "Collection", "elements": elements}}
    job, outputs = run(galaxy, history, "count", upload(site, history, job, test_data / "tpp"))
    assert job["state"] == "ok", job["stderr"]
    assert column(galaxy, outputs["counts"], "experiment") == {QUOTING, "'; echo 1st --debug"}
    assert "echo 1st" not in job["command_line"]


def test_a_dataset_name_and_typed_text_stay_text(site, galaxy, history, test_data):
    dataset = upload(site, history, {QUOTING: file("tpp/interact-control_001.pep.xml")}, test_data)
    for typed, expected in {"": QUOTING, QUOTING[::-1]: QUOTING[::-1]}.items():
        inputs = {"file": dataset[QUOTING], "advanced|experiment": typed}
        job, outputs = run(galaxy, history, "read_psms", inputs)
        assert job["state"] == "ok", job["stderr"]
        assert column(galaxy, outputs["psms"], "experiment") == {expected}
        assert "#if" not in job["command_line"]


def test_the_error_panel_shows_the_cause(site, galaxy, history, test_data, tmp_path):
    whole = (test_data / "tpp" / "interact-control_001.pep.xml").read_bytes()
    (tmp_path / "half.pep.xml").write_bytes(whole[: len(whole) // 2])
    inputs = upload(site, history, {"file": file("half.pep.xml", filetype="pepxml")}, tmp_path)
    job, _ = run(galaxy, history, "read_psms", inputs)
    assert job["state"] == "error"
    [line] = job["tool_stderr"].splitlines()
    cause = line.removeprefix("protally read-psms: error: ")
    assert "cut off" in cause
    assert f"Fatal error: {cause}" in [message["desc"] for message in job["job_messages"]]

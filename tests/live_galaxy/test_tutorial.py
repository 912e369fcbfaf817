"""Following docs/training/tutorial.md word for word gives its answers."""

import tutorial
from local_galaxy.client import run_tool, upload
from local_galaxy.workflows import Shed


def visible_fields(fields, prefix=""):
    """Yield the label, path and field of all that the form shows when it opens."""
    for field in fields:
        if field["type"] == "conditional":
            switch = field["test_param"]
            [case] = [case for case in field["cases"] if case["value"] == switch["value"]]
            yield from visible_fields([switch, *case["inputs"]], f"{prefix}{field['name']}|")
        elif "label" in field:
            yield field["label"], (prefix + field["name"], field)


def fill_in(form, datasets):
    fields, inputs = dict(visible_fields(form["inputs"])), {}
    for label, texts in tutorial.SETTINGS.items():
        path, field = fields[label]
        chosen = [datasets[text] for text in texts] if field["type"] == "data" else texts
        inputs[path] = chosen if field.get("multiple") else chosen[0]
    return inputs


def test_the_steps_give_the_answers(site, galaxy, history):
    files = {name: {"class": "File", "path": name} for name in tutorial.FILES}
    datasets = upload(site, history, files, tutorial.FOLDER)
    tool = tutorial.TOOL_ID.replace(Shed().host, Shed(site.shed_url).host)
    form = galaxy.tools.build(tool, history_id=history)
    assert (form["id"], form["name"]) == (tool, tutorial.TOOL_NAME)
    job = run_tool(site, history, tool, fill_in(form, datasets))
    assert job["state"] == "ok", job["stderr"]

    shown = galaxy.histories.show_history(history, contents=True, visible=True)
    names = [dataset["name"] for dataset in shown]
    assert names[-2:] == ["Called changes of KIN1: knockout against wildtype", "Summary of KIN1"]
    assert set(tutorial.VIEWED) <= {name.partition(" of KIN1")[0] for name in names}
    tutorial.check_summary(galaxy.datasets.download_dataset(shown[-1]["id"]).decode())

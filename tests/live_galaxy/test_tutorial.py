"""Following docs/training/tutorial.md word for word gives its answers."""

import re

from local_galaxy.client import read_rows, run_tool, upload
from local_galaxy.suite import CHECKOUT
from local_galaxy.workflows import Shed

TUTORIAL = (CHECKOUT / "docs/training/tutorial.md").read_text()
STEP = re.compile(r"\{% tool \[([^]]+)]\(([^)]+)\) %}.*\n((?:> +- .*\n)+)")
SETTING = re.compile(r'\*"([^"]+)"\*: `([^`]+)`')


def upload_the_study(site, history):
    folder = CHECKOUT / re.search(r"from the folder `([^`]+)`", TUTORIAL)[1]
    names = re.search(r"```\n(.*?)```", TUTORIAL, re.S)[1].replace(">", "").split()
    results = [{"path": name, "identifier": name.removesuffix(".tsv")} for name in names[:6]]
    job = {name: {"class": "File", "path": name} for name in names[6:]}
    listed = re.search(r"build a list called `([^`]+)`", TUTORIAL)[1]
    return upload(
        site, history, job | {listed: {"class": "Collection", "elements": results}}, folder
    )


def visible_fields(fields, prefix=""):
    """Yield the label, path and field of all that the form shows when it opens."""
    for field in fields:
        if field["type"] == "conditional":
            switch = field["test_param"]
            [case] = [case for case in field["cases"] if case["value"] == switch["value"]]
            yield from visible_fields([switch, *case["inputs"]], f"{prefix}{field['name']}|")
        elif "label" in field:
            yield field["label"], (prefix + field["name"], field)


def fill_in(form, settings, datasets):
    fields, inputs = dict(visible_fields(form["inputs"])), {}
    for label, text in SETTING.findall(settings):
        path, field = fields[label]
        if field["type"] == "data":
            inputs[path] = datasets[text]
        elif field["type"] == "select":
            [inputs[path]] = [value for shown, value, _ in field["options"] if shown == text]
        else:
            inputs[path] = text
    return inputs


def test_the_steps_give_the_answers(site, galaxy, history):
    datasets = upload_the_study(site, history)
    for name, tool, settings in STEP.findall(TUTORIAL):
        tool = tool.replace(Shed().host, Shed(site.shed_url).host)
        form = galaxy.tools.build(tool, history_id=history)
        assert (form["id"], form["name"]) == (tool, name)
        job = run_tool(site, history, tool, fill_in(form, settings, datasets))
        assert job["state"] == "ok", job["stderr"]
        for output in job["outputs"].values():
            label = galaxy.datasets.show_dataset(output["id"])["name"]
            datasets[re.sub(r" (of|on) (data|collection).*", "", label)] = output

    viewed = re.findall(r"\*([^*]+)\*", "".join(re.findall(r"View .*", TUTORIAL)))
    assert set(viewed) - datasets.keys() == set()
    assert galaxy.datasets.download_dataset(datasets["Volcano plot"]["id"]).startswith(b"\x89PNG")

    account = {
        row["experiment"]: row for row in read_rows(site, datasets["Account of spectra"]["id"])
    }
    assert "Of {read} spectra, {accepted} were accepted".format(**account["wildtype_1"]) in TUTORIAL

    called = {"Up": [], "Down": []}
    for row in read_rows(site, datasets["Filter"]["id"]):
        direction = "Up" if float(row["log2_fold_change"]) > 0 else "Down"
        called[direction].append(re.search(r"GN=(\w+)", row["description"])[1])
    for direction, genes in called.items():
        assert f"- {direction}: {', '.join(sorted(genes))}\n" in TUTORIAL

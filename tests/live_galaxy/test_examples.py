import pytest

from local_galaxy.serving import load_example
from local_galaxy.suite import workflow, workflows


@pytest.mark.parametrize("example", workflows(), ids=lambda example: example.name)
def test_a_workflow_opens_with_nothing_to_correct(galaxy, example):
    """planemo lets Galaxy fill in what a step lacks. A user is stopped and warned."""
    imported = galaxy.workflows.import_workflow_dict(example.definition())
    address = f"{galaxy.url}/workflows/{imported['id']}/download?style=editor"
    opened = galaxy.make_get_request(address).json()
    assert opened["upgrade_messages"] == {}
    assert not any(step.get("errors") for step in opened["steps"].values())


def test_make_galaxy_loads_a_workflow_and_its_data_once(site, galaxy):
    example = workflow("tpp-nsaf-matrix")
    for _ in range(2):
        load_example(site, example)
    label = example.definition()["label"]
    assert galaxy.workflows.get_workflows(name=label)
    [history] = galaxy.histories.get_histories(name=f"Example: {label}")
    shown = galaxy.histories.show_history(history["id"], contents=True, visible=True)
    assert [item["name"] for item in shown] == [
        "pepXML files",
        "Combined protXML",
        "Protein database",
    ]

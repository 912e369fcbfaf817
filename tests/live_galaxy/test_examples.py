import pytest

from local_galaxy.serving import load_example
from local_galaxy.suite import workflows


@pytest.mark.parametrize("name", [workflow.name for workflow in workflows()])
def test_a_workflow_opens_with_nothing_to_correct(galaxy, built, name):
    """planemo lets Galaxy fill in what a step lacks. A user is stopped and warned."""
    imported = galaxy.workflows.import_workflow_dict(built(name).definition())
    address = f"{galaxy.url}/workflows/{imported['id']}/download?style=editor"
    opened = galaxy.make_get_request(address).json()
    assert opened["upgrade_messages"] == {}
    assert not any(step.get("errors") for step in opened["steps"].values())


def test_make_galaxy_loads_a_workflow_and_its_data_once(site, galaxy, built):
    example = built("tpp-nsaf-matrix")
    for _ in range(2):
        load_example(site, example)
    label = example.definition()["name"]
    assert galaxy.workflows.get_workflows(name=label)
    [history] = galaxy.histories.get_histories(name=f"Example: {label}")
    shown = galaxy.histories.show_history(history["id"], contents=True, visible=True)
    assert [item["name"] for item in shown] == [
        "pepXML files",
        "Combined protXML",
        "Protein database",
    ]

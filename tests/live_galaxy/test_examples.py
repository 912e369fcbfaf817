from local_galaxy.serving import load_example
from local_galaxy.suite import workflow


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

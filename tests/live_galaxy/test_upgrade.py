"""A workflow that was saved with release 0.1.0 runs on a server that has only today's tools."""

import time
from pathlib import Path

import pytest

from local_galaxy.client import JOB_SECONDS, read_rows, upload
from local_galaxy.suite import Workflow, workflow
from local_galaxy.workflows import Shed

SAVED = Path(__file__).with_name("saved_with_0.1.0")


@pytest.fixture
def run_saved(site, galaxy, history):
    def run(name, output):
        saved, today = Workflow(SAVED / f"{name}.gxwf.yml").definition(), workflow(name)
        for step in saved["steps"].values():
            step["tool_id"] = Shed(site.shed_url).tool_id(step["tool_id"], step["tool_version"])
        invocation = galaxy.workflows.invoke_workflow(
            galaxy.workflows.import_workflow_dict(saved)["id"],
            inputs=upload(site, history, today.tests()[0]["job"], today.path.parent),
            inputs_by="name",
            history_id=history,
            # As in the browser: take the installed version, and the defaults of its new fields.
            require_exact_tool_versions=False,
            allow_tool_state_corrections=True,
        )
        deadline = time.monotonic() + JOB_SECONDS
        while output not in invocation.get("outputs", {}):
            assert invocation["state"] != "failed", invocation["messages"]
            assert time.monotonic() < deadline
            time.sleep(1)
            invocation = galaxy.invocations.show_invocation(invocation["id"])
        return {row["protein"]: row for row in read_rows(site, invocation["outputs"][output]["id"])}

    return run


def test_counts_are_compared(run_saved):
    knocked_out = run_saved("two-conditions", "Comparison")["P34203"]
    assert float(knocked_out["log2_fold_change"]) < -3
    assert float(knocked_out["q_value"]) < 0.05


def test_chromatograms_are_quantified(run_saved):
    spiked = run_saved("xic-label-free", "Abundance matrix")["SPIKE1"]
    assert float(spiked["mix2_1"]) / float(spiked["mix1_1"]) == pytest.approx(4, rel=0.2)

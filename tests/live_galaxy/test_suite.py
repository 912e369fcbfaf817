"""Every test that a workflow or a wrapper holds."""

import pytest

from local_galaxy.planemo import run_tests
from local_galaxy.suite import workflows, wrappers


@pytest.mark.parametrize("workflow", workflows(), ids=lambda workflow: workflow.name)
def test_workflow(site, workflow):
    assert len(run_tests(site, workflow)) == workflow.count_tests()


@pytest.mark.parametrize("wrapper", wrappers(), ids=lambda wrapper: wrapper.name)
def test_wrapper(site, wrapper):
    assert len(run_tests(site, wrapper.inside(site.tools))) == wrapper.count_tests()

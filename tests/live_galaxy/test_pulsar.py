from local_galaxy.planemo import run_tests
from local_galaxy.site import PULSAR_USER
from local_galaxy.suite import workflow


def test_a_workflow_runs_on_pulsar_with_staged_files(site, galaxy):
    [result] = run_tests(site, workflow("tpp-nsaf-matrix"), PULSAR_USER)
    steps = result["invocation_details"]["steps"].values()
    jobs = [galaxy.jobs.show_job(job["id"]) for step in steps for job in step["jobs"]]
    assert len(jobs) == 4 + 4 + 5
    listed = galaxy.make_get_request(f"{galaxy.url}/jobs?view=admin_job_list&limit=5000").json()
    runners = {job["id"]: job["job_runner_name"] for job in listed}
    for job in jobs:
        assert runners[job["id"]] == "pulsar"
        assert f"{site.folder}/pulsar/staging" in job["command_line"]
        assert f"{site.folder}/data" not in job["command_line"]
        assert str(site.tools) not in job["command_line"]
